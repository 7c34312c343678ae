// Results that carry an estimate of their rounding error, in units of epsilon<Real>.
#pragma once

#include <algorithm>

#include "runtime/integrals/scalar/dilogarithm.hpp"
#include "runtime/integrals/series.hpp"

namespace amplgen {

/// A sum, and the sum of the sizes of its terms.
template <class Real>
struct TermSum {
  Complex<Real> value{};
  double size = 0.0;

  friend TermSum operator+(const TermSum& a, const TermSum& b) { return {a.value + b.value, a.size + b.size}; }
  friend TermSum operator-(const TermSum& a, const TermSum& b) { return {a.value - b.value, a.size + b.size}; }
  friend TermSum operator-(const TermSum& a) { return {-a.value, a.size}; }
  friend TermSum operator*(double c, const TermSum& a) {
    return {{a.value.re * c, a.value.im * c}, std::abs(c) * a.size};
  }
  friend TermSum operator*(const Complex<Real>& c, const TermSum& a) { return {c * a.value, magnitude(c) * a.size}; }
  friend TermSum operator*(const TermSum& a, const TermSum& b) {
    return {a.value * b.value, 0.5 * (a.size * magnitude(b.value) + magnitude(a.value) * b.size)};
  }
  TermSum& operator+=(const TermSum& b) { return *this = *this + b; }
  TermSum& operator-=(const TermSum& b) { return *this = *this - b; }
};

template <class Real>
TermSum<Real> term(const Complex<Real>& z) {
  return {z, magnitude(z)};
}

/// log z. The rounding of z adds one unit to its error.
template <class Real>
TermSum<Real> log_term(const Phased<Real>& z) {
  return {z.log, magnitude(z.log) + 1.0};
}

/// Li2(1 - z), for a z whose relative error is `z_size`.
template <class Real>
TermSum<Real> dilog_term(const Phased<Real>& z, double z_size = 1.0) {
  const Complex<Real> value = dilog_one_minus(z);
  // Off the principal sheet, z = 1 is a logarithmic singularity that magnifies the rounding of z.
  const double slope = magnitude(z.log.im) > 4.0 ? 1.0 + 3.0 / magnitude(z.value - Real(1.0)) : 1.0;
  return {value, magnitude(value) + slope * z_size};
}

template <class Real>
TermSum<Real> zeta2_term() {
  return term<Real>(zeta2<Real>());
}

/// a / b, with the errors of both.
template <class Real>
TermSum<Real> operator/(const TermSum<Real>& a, const TermSum<Real>& b) {
  const Complex<Real> inverse = Real(1.0) / b.value;
  const Complex<Real> value = a.value * inverse;
  return {value, (a.size + magnitude(value) * b.size) * magnitude(inverse)};
}

/// A Laurent series whose coefficients are sums.
template <class Real>
struct TermSeries {
  double double_pole = 0.0;
  TermSum<Real> single_pole;
  TermSum<Real> finite;

  friend TermSeries operator+(const TermSeries& a, const TermSeries& b) {
    return {a.double_pole + b.double_pole, a.single_pole + b.single_pole, a.finite + b.finite};
  }
  friend TermSeries operator-(const TermSeries& a, const TermSeries& b) {
    return {a.double_pole - b.double_pole, a.single_pole - b.single_pole, a.finite - b.finite};
  }
};

/// An integral at mu^2 = 1, and the largest error among its coefficients.
template <class Real>
struct EstimatedSeries {
  Series<Real> value;
  double size = 0.0;
};

template <class Real>
EstimatedSeries<Real> finite_series(const TermSum<Real>& finite) {
  return {{{}, {}, finite.value}, finite.size};
}

/// (double_pole / eps^2 + single_pole / eps + finite) / denominator.
template <class Real>
EstimatedSeries<Real> divided_series(double double_pole, const TermSum<Real>& single_pole, const TermSum<Real>& finite,
                                     const TermSum<Real>& denominator) {
  const Complex<Real> inverse = Real(1.0) / denominator.value;
  const double largest = std::max(magnitude(single_pole.value), magnitude(finite.value));
  const double size = std::max(single_pole.size, finite.size) + largest * denominator.size * magnitude(inverse);
  return {{Real(double_pole) * inverse, single_pole.value * inverse, finite.value * inverse},
          size * magnitude(inverse)};
}

template <class Real>
EstimatedSeries<Real> operator/(const TermSeries<Real>& s, const TermSum<Real>& denominator) {
  return divided_series(s.double_pole, s.single_pole, s.finite, denominator);
}

/// What an integral that does not exist evaluates to.
template <class Real>
EstimatedSeries<Real> undefined_series() {
  const Real nan = std::numeric_limits<double>::quiet_NaN();
  return {{{nan, nan}, {nan, nan}, {nan, nan}}, 0.0};
}

}  // namespace amplgen
