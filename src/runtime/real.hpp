// The three real types of the runtime (double, and QD's double-double and quad-double) behind common names.
#pragma once

#include <qd/dd_real.h>
#include <qd/qd_real.h>

#include <cmath>
#include <limits>
#include <numbers>
#include <type_traits>

#include "amplgen/internal/complex.hpp"

namespace amplgen {

// QD declares its overloads in the global namespace; these make one unqualified call serve all three types.
using ::abs;
using ::atan2;
using ::log;
using ::sqrt;
using std::abs;
using std::atan2;
using std::log;
using std::sqrt;

/// Rounds, or widens exactly, from one of the real types to another.
template <class To, class From>
To real_cast(const From& x) {
  if constexpr (std::is_same_v<To, From>) {
    return x;
  } else if constexpr (std::is_same_v<To, double>) {
    return ::to_double(x);
  } else if constexpr (std::is_same_v<To, dd_real> && std::is_same_v<From, qd_real>) {
    return ::to_dd_real(x);
  } else {
    return To(x);
  }
}

template <class To, class From>
Complex<To> complex_cast(const Complex<From>& z) {
  return {real_cast<To>(z.re), real_cast<To>(z.im)};
}

/// The relative spacing of the numbers of a real type.
template <class Real>
inline constexpr double epsilon = std::is_same_v<Real, double>    ? 0x1p-52
                                  : std::is_same_v<Real, dd_real> ? 0x1p-104
                                                                  : 0x1p-209;

template <class Real>
Real pi() {
  if constexpr (std::is_same_v<Real, double>) {
    return std::numbers::pi;
  } else {
    return Real::_pi;
  }
}

/// A cheap measure of size for error estimates: within a factor sqrt(2) of the modulus.
template <class Real>
double magnitude(const Real& x) {
  return std::abs(real_cast<double>(x));
}
template <class Real>
double magnitude(const Complex<Real>& z) {
  return magnitude(z.re) + magnitude(z.im);
}

}  // namespace amplgen
