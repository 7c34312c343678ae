// Integrals of logarithms along an edge of the Feynman simplex, which is parametrised by 0 < x < infinity.
// Coefficients carry their i0 (`with_i0`).
#pragma once

#include <array>

#include "runtime/integrals/scalar/estimate.hpp"

namespace amplgen {

/// a + b x + c x^2 = (a + h x)(h + c x) / h, with h the larger of (b +- sqrt(b^2 - 4 a c)) / 2.
template <class Real>
struct QuadraticFactors {
  Complex<Real> h;
  /// 2 h - b.
  Complex<Real> root;
  /// The error of `root` in units of epsilon, for exact coefficients.
  double root_size;

  QuadraticFactors(const Complex<Real>& a, const Complex<Real>& b, const Complex<Real>& c)
      : root(complex_sqrt(b * b - Real(4.0) * (a * c))) {
    if (b.re * root.re + b.im * root.im < 0.0) root = -root;
    h = Real(0.5) * (b + root);
    const double scale = magnitude(b) + magnitude(root);
    root_size = 0.5 * scale * scale / (magnitude(root) + std::sqrt(epsilon<Real>) * scale);
  }
};

/// A sum of logarithms of polynomials, kept as constant + power * log x + sum of weight * log(1 + slope * x).
/// No polynomial may vanish identically or cross the negative real axis for x > 0.
template <class Real>
class EdgeLogarithm {
 public:
  void add_constant(const TermSum<Real>& constant) { constant_ += constant; }
  /// Adds weight * log(a + b x).
  void add(double weight, const Complex<Real>& a, const Complex<Real>& b);
  /// Adds weight * log(a + b x + c x^2).
  void add(double weight, const Complex<Real>& a, const Complex<Real>& b, const Complex<Real>& c);

  /// The integral of the sum times 1 / (x + y), up to a divergent constant that does not depend on y.
  [[nodiscard]] TermSum<Real> over_pole(const Phased<Real>& y) const;
  /// The integral of the sum times 1 / (a + b x + c x^2).
  [[nodiscard]] TermSum<Real> over_quadratic(const Complex<Real>& a, const Complex<Real>& b,
                                             const Complex<Real>& c) const;

 private:
  struct Factor {
    double weight;
    Phased<Real> slope;
  };

  TermSum<Real> constant_;
  double power_ = 0.0;
  std::array<Factor, 4> factors_;
  int count_ = 0;
};

}  // namespace amplgen
