// Integrals of logarithms along an edge of the Feynman simplex, which is parametrised by 0 < x < infinity.
// Coefficients carry their i0 (`with_i0`).
#pragma once

#include <array>
#include <cstdint>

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

  /// The error of h / |h| where it matters: at a threshold, where the roots pinch the edge.
  [[nodiscard]] double threshold_size() const { return h.re < 0.0 ? root_size / magnitude(h) : 0.0; }
};

/// The pole of 1 / (x + y).
template <class Real>
struct EdgePole {
  /// A pole at an end of the edge stands for the limit. Its log y cancels from a finite integral, and is left out.
  enum class Place : std::uint8_t { kInside, kAtZero, kAtInfinity };

  Place place = Place::kInside;
  /// y with its infinitesimal part.
  Complex<Real> exact = Real(1.0);
  Phased<Real> y{Real(1.0), {}};
  /// The turns that `times` has taken off the phase to keep it principal.
  int turns = 0;

  EdgePole() = default;
  explicit EdgePole(Place end) : place(end) {}
  explicit EdgePole(const Complex<Real>& position) : exact(position), y(phased(position)) {}

  [[nodiscard]] EdgePole times(const EdgePole& factor) const;
  [[nodiscard]] EdgePole inverse() const;
};

/// 1 / (a + b x + c x^2) = (1 / (x + poles[0]) - 1 / (x + poles[1])) / root.
template <class Real>
class PartialFractions {
 public:
  PartialFractions(const TermSum<Real>& a, const TermSum<Real>& b, const TermSum<Real>& c);

  /// Sums the two terms, given the integral for one pole.
  template <class Integral>
  [[nodiscard]] TermSum<Real> combine(const Integral& integral) const {
    const TermSum<Real> difference = integral(poles_[0]) - integral(poles_[1]);
    // Where the poles meet, either the difference vanishes too, or it stays of order one and the integral is singular.
    const double pinch = std::min(1.0, magnitude(difference.value));
    return difference / TermSum<Real>{root_, root_size_ * std::max(pinch, separation_)};
  }

 private:
  std::array<EdgePole<Real>, 2> poles_;
  Complex<Real> root_;
  double root_size_;
  /// The squared relative distance of the poles.
  double separation_;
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
  [[nodiscard]] TermSum<Real> over(const EdgePole<Real>& pole) const;
  [[nodiscard]] TermSum<Real> over(const PartialFractions<Real>& fractions) const;

 private:
  struct Factor {
    double weight;
    Phased<Real> slope;
  };

  TermSum<Real> constant_;
  double power_ = 0.0;
  std::array<Factor, 4> factors_;
  int count_ = 0;
  double threshold_size_ = 0.0;
};

}  // namespace amplgen
