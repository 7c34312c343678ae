// The dilogarithm for double, dd_real and qd_real.
#pragma once

#include "runtime/integrals/scalar/logarithm.hpp"

namespace amplgen {

/// pi^2 / 6.
template <class Real>
Real zeta2() {
  if constexpr (std::is_same_v<Real, double>) {
    return std::numbers::pi * std::numbers::pi / 6.0;
  } else {
    static const Real value = pi<Real>() * pi<Real>() / 6.0;
    return value;
  }
}

/// Li2(1 - z) as an analytic function of log z in the strip |Im log z| <= 2 pi, which leaves no cut to choose a side
/// of. A real z costs at most one real logarithm. The error is absolute: that of `z.log`.
template <class Real>
Complex<Real> dilog_one_minus(const Phased<Real>& z);

/// Li2(z), cut along z > 1. A number on the cut belongs to its upper side, so that 1 - z is on the lower side.
template <class Real>
Complex<Real> dilog(const Complex<Real>& z);

}  // namespace amplgen
