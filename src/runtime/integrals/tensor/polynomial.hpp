// Operations on polynomials in the loop momentum, stored in the order of monomials.hpp.
#pragma once

#include <array>
#include <cstdint>

#include "amplgen/internal/monomials.hpp"
#include "runtime/kinematics/kinematics.hpp"

namespace amplgen {

/// The diagonal of the metric.
inline constexpr std::array<double, 4> metric = {1.0, -1.0, -1.0, -1.0};

struct MonomialShape {
  std::uint8_t degree;
  /// The lowest mu whose q^mu divides the monomial, and 3 for the monomial 1. Multiplying each monomial by q^0 up to
  /// q^first gives each one of the next degree exactly once.
  std::uint8_t first;
  /// The position of the monomial divided by q^mu, where that is one.
  std::array<std::uint8_t, 4> lowered;
};

inline constexpr auto monomial_shape = [] {
  std::array<MonomialShape, monomial_count(max_rank)> shapes{};
  for (int c = 0; c < monomial_count(max_rank); ++c) {
    shapes[c].first = 3;
    for (int mu = 3; mu >= 0; --mu) {
      auto n = monomial_powers[c];
      shapes[c].degree += n[mu];
      if (n[mu]-- == 0) continue;
      shapes[c].first = mu;
      shapes[c].lowered[mu] = monomial_index(n[0], n[1], n[2], n[3]);
    }
  }
  return shapes;
}();

/// The steps p[to] += a * p[from] of Horner's scheme for a shift of one component of q by a.
struct ShiftSteps {
  struct Step {
    std::uint8_t to;
    std::uint8_t from;
  };
  int count;
  std::array<std::array<Step, 4>, 252> step;  ///< by step, then by component
};

inline constexpr auto shift_steps = [] {
  std::array<ShiftSteps, max_rank + 1> all{};
  for (int rank = 0; rank <= max_rank; ++rank) {
    for (int mu = 0; mu < 4; ++mu) {
      int count = 0;
      for (int pass = 0; pass < rank; ++pass) {
        for (int c = monomial_count(rank - 1) - 1; c >= 0; --c) {
          if (monomial_powers[c][mu] < pass) continue;
          all[rank].step[count++][mu] = {static_cast<std::uint8_t>(c), raised_monomial[c][mu]};
        }
      }
      all[rank].count = count;
    }
  }
  return all;
}();

/// Replaces P(q) by P(q - r).
template <class Coefficient, class Real>
void shift_polynomial(Coefficient* p, int rank, const FourVector<Real>& r) {
  const ShiftSteps& steps = shift_steps[rank];
  for (int mu = 0; mu < 4; ++mu) {
    const Real a = r[mu];
    if (a == 0.0) continue;
    for (int s = 0; s < steps.count; ++s) p[steps.step[s][mu].to] -= a * p[steps.step[s][mu].from];
  }
}

/// Adds P(q), or P(-q), to `sum`.
template <class Coefficient>
void add_polynomial(Coefficient* sum, const Coefficient* p, int rank, bool reflect) {
  for (int degree = 0; degree <= rank; ++degree) {
    const int end = monomial_count(degree);
    if (reflect && degree % 2 == 1) {
      for (int c = monomial_count(degree - 1); c < end; ++c) sum[c] -= p[c];
    } else {
      for (int c = monomial_count(degree - 1); c < end; ++c) sum[c] += p[c];
    }
  }
}

/// The typical size of a polynomial under an integral, where q^mu counts as `momentum` and a pair of components as
/// `momentum`^2 + `squared_mass`.
template <class Coefficient>
double polynomial_size(const Coefficient* p, int rank, double momentum, double squared_mass) {
  const double pair = momentum * momentum + squared_mass;
  double size = 0.0;
  double even_weight = 1.0;
  for (int degree = 0; degree <= rank; ++degree) {
    double sum = 0.0;
    for (int c = monomial_count(degree - 1); c < monomial_count(degree); ++c) sum += magnitude(p[c]);
    size += sum * (degree % 2 == 0 ? even_weight : even_weight * momentum);
    if (degree % 2 == 1) even_weight *= pair;
  }
  return size;
}

/// The polynomials that an integral hands on, by the propagator that they cancel.
template <class Coefficient>
using PinchedPolynomials = std::array<std::array<Coefficient, monomial_count(max_rank - 1)>, 6>;

}  // namespace amplgen
