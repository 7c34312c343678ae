// Presents one integral to the Reducer as a process with one leg between each two propagators.
#include <algorithm>
#include <stdexcept>
#include <string>

#include "runtime/integrals/api/arguments.hpp"
#include "runtime/integrals/tensor/polynomial.hpp"
#include "runtime/integrals/tensor/reduction.hpp"

namespace amplgen::integrals {
namespace {

using LoopMomenta = std::vector<std::array<double, 4>>;

FourVector<double> momentum_between(const LoopMomenta& r, int from, int to) {
  return {r[to][0] - r[from][0], r[to][1] - r[from][1], r[to][2] - r[from][2], r[to][3] - r[from][3]};
}

void check_momenta(const Simplex<double>& simplex, const LoopMomenta& r) {
  if (r.size() != static_cast<std::size_t>(simplex.count)) {
    throw std::invalid_argument("there must be one momentum for each row of S");
  }
  double scale = simplex.largest_entry();
  for (int i = 0; i < simplex.count; ++i) {
    for (const double component : r[i]) {
      if (!std::isfinite(component)) throw std::invalid_argument("r[" + std::to_string(i) + "] is not finite");
      scale = std::max(scale, component * component);
    }
  }
  for (int i = 0; i < simplex.count; ++i) {
    for (int j = 0; j < i; ++j) {
      const FourVector<double> p = momentum_between(r, j, i);
      if (std::abs(minkowski_dot(p, p) - simplex.p2[i][j]) > 1e-10 * scale) {
        throw std::invalid_argument("S[" + std::to_string(i) + "][" + std::to_string(j) +
                                    "] does not agree with the momenta");
      }
    }
  }
}

/// Fills in the sets of neighbouring legs, which are all that one ring needs.
void fill_ring_kinematics(Kinematics<double>& kinematics, const Simplex<double>& simplex, const LoopMomenta& r) {
  kinematics.legs = simplex.count;
  const unsigned all = (1U << simplex.count) - 1;
  for (int to = 0; to < simplex.count; ++to) {
    for (int from = 0; from < to; ++from) {
      const unsigned legs = (1U << to) - (1U << from);
      kinematics.momentum[legs] = momentum_between(r, from, to);
      kinematics.momentum[all ^ legs] = momentum_between(r, to, from);
      kinematics.invariant[legs] = kinematics.invariant[all ^ legs] = simplex.p2[from][to];
    }
  }
}

/// Expands the product in q = k + origin.
void expand_factors(const std::vector<Factor>& factors, const std::array<double, 4>& origin,
                    std::span<Complex<double>> p) {
  std::ranges::fill(p, Complex<double>{});
  p[0] = 1.0;
  int rank = 0;
  for (const Factor& factor : factors) {
    Complex<double> constant(factor.constant.real(), factor.constant.imag());
    std::array<Complex<double>, 4> lowered;
    for (int mu = 0; mu < 4; ++mu) {
      lowered[mu] = metric_diagonal[mu] * Complex<double>(factor.v[mu].real(), factor.v[mu].imag());
      constant -= lowered[mu] * origin[mu];
    }
    if (!std::isfinite(magnitude(constant))) throw std::invalid_argument("a factor of the numerator is not finite");
    for (int c = monomial_count(rank++) - 1; c >= 0; --c) {
      for (int mu = 0; mu < 4; ++mu) p[raised_monomial[c][mu]] += lowered[mu] * p[c];
      p[c] *= constant;
    }
  }
}

}  // namespace

Laurent tensor_integral(const KinematicMatrix& s, const LoopMomenta& r, double mu2,
                        const std::vector<Factor>& numerator) {
  const Simplex<double> simplex = checked_simplex(s, mu2, 2);
  check_momenta(simplex, r);
  if (numerator.size() > s.size()) throw std::invalid_argument("the numerator has more factors than S has rows");

  Denominators loop{.count = simplex.count, .rank = static_cast<int>(numerator.size())};
  std::vector<Complex<double>> squared_masses(1, Complex<double>{});
  std::vector<std::uint8_t> leg_mass;  // the plan only asks whether a leg is light-like
  for (int i = 0; i < simplex.count; ++i) {
    loop.legs[i] = static_cast<std::uint8_t>((1U << i) - 1);
    const auto known = std::ranges::find(squared_masses, simplex.m2[i]);
    loop.mass[i] = static_cast<std::uint8_t>(known - squared_masses.begin());
    if (known == squared_masses.end()) squared_masses.push_back(simplex.m2[i]);
    leg_mass.push_back(simplex.p2[i][(i + 1) % simplex.count] == 0.0 ? 0 : 1);
  }
  Kinematics<double> kinematics{};
  fill_ring_kinematics(kinematics, simplex, r);

  const auto reducer =
      make_reducer<double, Complex<double>>(plan_reduction({&loop, 1}, leg_mass), Reduction::numerator);
  expand_factors(numerator, r[0], reducer->numerator(0));
  reducer->set_point(kinematics, squared_masses, mu2);
  const Integrated<double> result = reducer->integrate();
  return checked_result(result.value, result.error);
}

}  // namespace amplgen::integrals
