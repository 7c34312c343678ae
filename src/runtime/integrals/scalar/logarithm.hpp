// Logarithms and square roots for double, dd_real and qd_real. Every cut lies on the negative real axis, and a number
// on the cut belongs to its lower side, as m^2 - p^2 - i0 does.
#pragma once

#include "runtime/real.hpp"

namespace amplgen {

/// log x for x > 0. The high precisions use a table and a short series, and are much faster than QD's own.
inline double real_log(double x) { return std::log(x); }
dd_real real_log(const dd_real& x);
qd_real real_log(const qd_real& x);

/// The angle of (x, y), in [-pi, pi).
double polar_angle(double x, double y);
dd_real polar_angle(const dd_real& x, const dd_real& y);
qd_real polar_angle(const qd_real& x, const qd_real& y);

/// log z, with its imaginary part in [-pi, pi). It keeps its relative accuracy near z = 1.
template <class Real>
Complex<Real> complex_log(const Complex<Real>& z);

/// The square root with Re >= 0.
template <class Real>
Complex<Real> complex_sqrt(const Complex<Real>& z);

template <class Real>
bool is_zero(const Complex<Real>& z) {
  return magnitude(z) == 0.0;
}

/// A number on the Riemann surface of the logarithm: products and quotients add and subtract the phases.
template <class Real>
struct Phased {
  Complex<Real> value;
  Complex<Real> log;

  friend Phased operator*(const Phased& a, const Phased& b) { return {a.value * b.value, a.log + b.log}; }
  friend Phased operator/(const Phased& a, const Phased& b) { return {a.value / b.value, a.log - b.log}; }
};

/// z on the principal sheet. An imaginary part below the rounding of the real part only chooses the side of the cut.
template <class Real>
Phased<Real> phased(const Complex<Real>& z) {
  if (magnitude(z.im) > 0.25 * epsilon<Real> * magnitude(z.re)) return {z, complex_log(z)};
  if (z.re > 0.0) return {z.re, real_log(z.re)};
  return {z.re, {real_log(-z.re), z.im > 0.0 ? pi<Real>() : -pi<Real>()}};
}

}  // namespace amplgen
