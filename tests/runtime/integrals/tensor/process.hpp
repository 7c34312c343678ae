// Points and loops like those of a real process, with seeded random numerators.
#pragma once

#include <algorithm>
#include <bit>
#include <numeric>
#include <random>
#include <set>
#include <vector>

#include "amplgen/internal/monomials.hpp"
#include "runtime/integrals/tensor/reduction.hpp"

namespace amplgen::tensor_test {

using Spatial = std::array<double, 3>;

/// Legs 0 and 1 come in along z. The others go out with the given three-momenta, and the last takes the recoil.
struct TestPoint {
  std::vector<Complex<double>> squared_masses;  ///< the first is zero
  std::vector<std::uint8_t> leg_mass;
  std::vector<Spatial> outgoing;

  template <class Real>
  [[nodiscard]] Kinematics<Real> kinematics() const {
    const int legs = static_cast<int>(leg_mass.size());
    std::vector<FourVector<qd_real>> p(legs);
    for (int i = 2; i < legs; ++i) {
      qd_real square = squared_masses[leg_mass[i]].re;
      for (int k = 1; k < 4; ++k) {
        if (i + 1 < legs) p[i][k] = -outgoing[i - 2][k - 1];
        if (i + 1 < legs) p[legs - 1][k] -= p[i][k];
        square += p[i][k] * p[i][k];
      }
      p[i][0] = -sqrt(square);
      p[0][0] -= 0.5 * p[i][0];
    }
    p[1][0] = p[0][3] = p[0][0];
    p[1][3] = -p[0][0];
    Kinematics<Real> result{};
    result.legs = legs;
    const unsigned all = (1U << legs) - 1;
    for (unsigned set = 1; 2 * set < all; ++set) {
      FourVector<qd_real> sum{};
      for (int mu = 0; mu < 4; ++mu) {
        for (int i = 0; i < legs; ++i) sum[mu] += (set >> i & 1U) != 0 ? p[i][mu] : qd_real(0.0);
        result.momentum[set][mu] = real_cast<Real>(sum[mu]);
        result.momentum[all ^ set][mu] = -result.momentum[set][mu];
      }
      result.invariant[set] = result.invariant[all ^ set] = real_cast<Real>(minkowski_dot(sum, sum));
    }
    for (int i = 0; i < legs; ++i) {
      result.invariant[1U << i] = result.invariant[all ^ 1U << i] = squared_masses[leg_mass[i]].re;
    }
    return result;
  }
};

inline std::vector<Spatial> random_outgoing(int legs, std::mt19937_64& random) {
  std::normal_distribution<double> component(0.0, 150.0);
  std::vector<Spatial> outgoing(legs - 3);
  for (Spatial& p : outgoing) p = {component(random), component(random), component(random)};
  return outgoing;
}

/// Every ring of `fewest` to `most` propagators, of rank `count - deficit`. Its first propagator has `first_mass`;
/// a massive leg toggles that mass on the next one, as a quark line does.
inline std::vector<Denominators> all_rings(const std::vector<std::uint8_t>& leg_mass, int fewest, int most, int deficit,
                                           std::uint8_t first_mass = 0) {
  const int legs = static_cast<int>(leg_mass.size());
  std::vector<Denominators> loops;
  const auto extend = [&](const auto& self, Denominators loop) -> void {
    const unsigned used = loop.legs[loop.count - 1];
    loop.rank = loop.count - deficit;
    // The last leg closes the ring; of a ring and its mirror image, one is enough.
    if (loop.count >= fewest && (loop.count == 2 || loop.legs[1] < (used ^ loop.legs[loop.count - 2]))) {
      loops.push_back(loop);
    }
    for (unsigned next = 1; loop.count < most && next < 1U << (legs - 1); ++next) {
      if ((next & used) != 0) continue;
      Denominators longer = loop;
      longer.legs[longer.count] = static_cast<std::uint8_t>(used | next);
      longer.mass[longer.count] = loop.mass[loop.count - 1];
      for (int i = 0; i < legs; ++i) longer.mass[longer.count] ^= (next >> i & 1U) != 0 ? leg_mass[i] : 0;
      ++longer.count;
      self(self, longer);
    }
  };
  extend(extend, {.count = 1, .rank = 0, .legs = {}, .mass = {first_mass}});
  return loops;
}

using Polynomial = std::vector<double>;

/// Each loop then contributes about 1 at momenta of about `scale`.
inline std::vector<Polynomial> random_numerators(const std::vector<Denominators>& loops, std::mt19937_64& random,
                                                 double scale = 256.0) {
  std::uniform_real_distribution<double> coefficient(-1.0, 1.0);
  std::vector<Polynomial> numerators;
  for (const Denominators& loop : loops) {
    Polynomial& p = numerators.emplace_back();
    for (int degree = 0; degree <= loop.rank; ++degree) {
      const double weight = std::pow(scale, 2 * loop.count - 4 - degree);
      while (static_cast<int>(p.size()) < monomial_count(degree)) p.push_back(weight * coefficient(random));
    }
  }
  return numerators;
}

template <class Real, class Coefficient = Real>
Integrated<Real> integrate_with(Reducer<Real, Coefficient>& reducer, const TestPoint& point,
                                const std::vector<Polynomial>& numerators) {
  const Kinematics<Real> kinematics = point.kinematics<Real>();
  std::vector<Complex<Real>> squared_masses;
  for (const Complex<double>& m2 : point.squared_masses) squared_masses.push_back(complex_cast<Real>(m2));
  reducer.set_point(kinematics, squared_masses, Real(8315.0));
  for (std::size_t i = 0; i < numerators.size(); ++i) {
    std::ranges::transform(numerators[i], reducer.numerator(i).begin(), [](double c) { return Real(c); });
  }
  return reducer.integrate();
}

template <class Real, class Coefficient = Real>
Integrated<Real> integrate_at(const TestPoint& point, const std::vector<Denominators>& loops,
                              const std::vector<Polynomial>& numerators, Reduction route = Reduction::numerator) {
  return integrate_with(*make_reducer<Real, Coefficient>(plan_reduction(loops, point.leg_mass), route), point,
                        numerators);
}

/// The absolute difference of the finite parts.
template <class Real, class Wide>
double finite_difference(const Integrated<Real>& value, const Integrated<Wide>& exact) {
  return magnitude(complex_cast<Wide>(value.value.finite) - exact.value.finite);
}

}  // namespace amplgen::tensor_test
