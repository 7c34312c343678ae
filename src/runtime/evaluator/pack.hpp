// Lets one source serve a real type and a pack of doubles, one for each SIMD lane.
#pragma once

#include <type_traits>

#include "runtime/program/kernels.hpp"
#include "runtime/real.hpp"

namespace amplgen {

template <class Real>
inline constexpr bool is_pack = false;
template <int Width>
inline constexpr bool is_pack<Pack<Width>> = true;

/// The type of what all lanes share, such as couplings.
template <class Real>
using Shared = std::conditional_t<is_pack<Real>, double, Real>;

/// The type of a `magnitude`.
template <class Real>
using Size = std::conditional_t<is_pack<Real>, Real, double>;

/// The same number in every lane.
template <class Real>
Complex<Real> spread(const Complex<Shared<Real>>& z) {
  return {z.re, z.im};
}

template <int Width>
Pack<Width> magnitude(const Complex<Pack<Width>>& z) {
  const auto absolute = [](const auto& x) { return Pack<Width>(x < 0 ? -x : x); };
  return absolute(z.re.lanes) + absolute(z.im.lanes);
}

template <class Real>
Size<Real> squared_magnitude(const Complex<Real>& z) {
  if constexpr (is_pack<Real>) {
    return z.re * z.re + z.im * z.im;
  } else {
    const Complex<double> rounded = complex_cast<double>(z);
    return rounded.re * rounded.re + rounded.im * rounded.im;
  }
}

}  // namespace amplgen
