// Operations on polynomials in the loop momentum, stored in the order of monomials.hpp.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "amplgen/internal/monomials.hpp"
#include "runtime/integrals/tensor/tensor_entry.hpp"
#include "runtime/integrals/tensor/unrolled.hpp"
#include "runtime/kinematics/kinematics.hpp"

namespace amplgen {

/// The diagonal of the metric.
inline constexpr std::array<double, 4> metric_diagonal = {1.0, -1.0, -1.0, -1.0};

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

/// Coefficients that lie `stride` apart, such as one column of a table.
template <class Coefficient>
struct StridedPolynomial {
  const Coefficient* first;
  std::ptrdiff_t stride;

  const Coefficient& operator[](int c) const { return first[c * stride]; }
};

/// Adds P(q), or P(-q), to `sum`.
template <class Coefficient, class Polynomial, class Rank>
[[gnu::always_inline]] inline void add_polynomial(Coefficient* __restrict sum, const Polynomial& p, Rank rank,
                                                  bool reflect) {
  const double odd_sign = reflect ? -1.0 : 1.0;
  unroll_for(
      rank, [](int r) { return monomial_count(r); },
      [&](int c) {
        if (monomial_shape[c].degree % 2 == 0) {
          sum[c] += p[c];
        } else if constexpr (is_native<Coefficient>) {
          sum[c] += odd_sign * p[c];
        } else {
          sum[c] += reflect ? -p[c] : p[c];
        }
      });
}

/// Adds P(q - shift), or P(-q - shift), to `sum`. A null `shift` is zero.
template <class Coefficient, class Real>
void add_shifted(Coefficient* sum, StridedPolynomial<Coefficient> p, int any_rank, const FourVector<Real>* shift,
                 bool reflect) {
  with_rank<Coefficient, 0, std::is_same_v<Coefficient, double> ? 4 : 3>(any_rank, [&](auto rank) {
    if (shift == nullptr) return add_polynomial(sum, p, rank, reflect);
    std::array<Coefficient, monomial_count(max_rank)> shifted;
    unroll_for(
        rank, [](int r) { return monomial_count(r); }, [&](int c) { shifted[c] = p[c]; });
    const auto shift_component = [&](int mu) {
      const Real a = (*shift)[mu];
      unroll_for(
          rank, [](int r) { return shift_steps[r].count; },
          [&](int s) {
            const ShiftSteps::Step step = shift_steps[rank].step[s][mu];
            shifted[step.to] -= a * shifted[step.from];
          });
    };
    unroll_for(
        rank, [](int /*rank*/) { return 4; }, shift_component);
    add_polynomial(sum, shifted, rank, reflect);
  });
}

/// For each degree up to five, the sum of the magnitudes of a polynomial's coefficients.
using DegreeSums = std::array<double, 6>;

/// The typical size of a polynomial under an integral, where q^mu counts as `momentum` and a pair of components as
/// `momentum`^2 + `squared_mass`.
inline double polynomial_size(const DegreeSums& sums, double momentum, double squared_mass) {
  const double pair = momentum * momentum + squared_mass;
  return sums[0] + momentum * sums[1] + pair * (sums[2] + momentum * sums[3] + pair * (sums[4] + momentum * sums[5]));
}

/// The polynomials that an integral hands on: by monomial, and then by the propagator that they cancel.
template <class Coefficient, int Count>
using PinchedPolynomials = std::array<ShortVector<Coefficient, Count>, monomial_count(Count - 1)>;

/// The tensors of the pinched integrals: by the propagator that is left out, and then by monomial.
template <class Real>
using PinchedTensors = std::array<std::array<TensorEntry<Real>, monomial_count(max_rank - 1)>, 6>;

/// The sums of one degree, for each of the polynomials in the columns of `rows`.
template <class Coefficient, int Count>
[[gnu::always_inline]] inline ShortVector<double, Count> degree_sums(const ShortVector<Coefficient, Count>* rows,
                                                                     int degree) {
  ShortVector<double, Count> sums{};
  for (int c = monomial_count(degree - 1); c < monomial_count(degree); ++c) {
    unroll<double, Count>([&](int i) { sums[i] += magnitude(rows[c][i]); });
  }
  return sums;
}

}  // namespace amplgen
