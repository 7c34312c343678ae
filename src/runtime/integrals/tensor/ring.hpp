// The denominators of one integral at one phase-space point.
#pragma once

#include <algorithm>
#include <span>
#include <type_traits>

#include "runtime/integrals/form_factors/moments.hpp"
#include "runtime/integrals/form_factors/simplex.hpp"
#include "runtime/integrals/tensor/reduction.hpp"

namespace amplgen {

/// A view of D_i = (q + r_i)^2 - m_i^2, with r_0 = 0. `Mass` is Real or Complex<Real>.
template <class Real, class Mass>
struct LoopRing {
  const Denominators& loop;
  const Kinematics<Real>& kinematics;
  std::span<const Complex<Real>> squared_masses;

  [[nodiscard]] const FourVector<Real>& r(int i) const { return kinematics.momentum[loop.legs[i]]; }
  /// r_j - r_i, for i < j, with no cancellation.
  [[nodiscard]] const FourVector<Real>& edge(int i, int j) const {
    return kinematics.momentum[loop.legs[i] ^ loop.legs[j]];
  }
  /// (r_i - r_j)^2, for i != j.
  [[nodiscard]] const Real& p2(int i, int j) const { return kinematics.invariant[loop.legs[i] ^ loop.legs[j]]; }
  [[nodiscard]] const Complex<Real>& complex_m2(int i) const { return squared_masses[loop.mass[i]]; }
  [[nodiscard]] const Mass& m2(int i) const {
    if constexpr (std::is_same_v<Mass, Real>) {
      return complex_m2(i).re;
    } else {
      return complex_m2(i);
    }
  }
  /// The constant in D_i - D_0 = 2 q.r_i + f_i.
  [[nodiscard]] Mass f(int i) const { return p2(0, i) - (m2(i) - m2(0)); }

  [[nodiscard]] Simplex<Real> simplex(const Real& mu2) const {
    Simplex<Real> result{.count = loop.count, .mu2 = mu2};
    for (int i = 0; i < loop.count; ++i) {
      result.m2[i] = complex_m2(i);
      for (int j = 0; j < i; ++j) result.p2[i][j] = result.p2[j][i] = p2(i, j);
    }
    return result;
  }
};

template <class Component>
double largest_component(const std::array<Component, 4>& v) {
  return std::max(std::max(magnitude(v[0]), magnitude(v[1])), std::max(magnitude(v[2]), magnitude(v[3])));
}

/// Zero, for a real or a complex type.
template <class Number>
Number zero_of() {
  if constexpr (requires(Number z) { z.im; }) {
    return Number(0.0, 0.0);
  } else {
    return Number(0.0);
  }
}

}  // namespace amplgen
