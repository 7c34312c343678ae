// The bubble and its derivative. With the heavier mass first, F = m^2 (1 - a_1 x)(1 - a_2 x) for 0 < x < 1.
#include <utility>

#include "runtime/integrals/scalar/edge.hpp"
#include "runtime/integrals/scalar/form.hpp"

namespace amplgen {
namespace {

template <class Real>
struct BubbleFactors {
  Complex<Real> heavy;
  /// 1 - a_1 and 1 - a_2.
  std::array<Complex<Real>, 2> ends;
  /// The error of their difference, where it matters: near the threshold.
  double threshold_size = 0.0;

  explicit BubbleFactors(const FeynmanForm<Real, 2>& form) {
    const FeynmanForm<Real, 2> y = with_i0(form);
    const int first = magnitude(y[0][0]) >= magnitude(y[1][1]) ? 0 : 1;
    const Complex<Real>& light = y[1 - first][1 - first];
    heavy = y[first][first];
    if (is_zero(light)) {
      ends = {y[0][1] / heavy, Complex<Real>{}};
      return;
    }
    const QuadraticFactors<Real> q(heavy, y[0][1], light);
    ends = {q.h / heavy, light / q.h};
    threshold_size = q.threshold_size();
  }
};

/// The integral of -log(1 - a x), for end = 1 - a.
template <class Real>
Complex<Real> mean_negative_log(const Complex<Real>& end) {
  if (is_zero(end)) return Real(1.0);
  const Complex<Real> a = Real(1.0) - end;
  if (magnitude(a) < epsilon<Real>) return {};
  return Real(1.0) + end * complex_log(end) / a;
}

/// The integral of x^k (1 - x) / (1 - sum x + product x^2), as a series for roots beyond |x| = 4.
template <class Real>
TermSum<Real> small_root_series(int k, const Complex<Real>& sum, const Complex<Real>& product) {
  Complex<Real> total{};
  Complex<Real> previous{};
  Complex<Real> current = Real(1.0);
  for (int n = k + 1; magnitude(current) + magnitude(previous) > epsilon<Real>; ++n) {
    total += current / Real(n * (n + 1.0));
    previous = std::exchange(current, sum * current - product * previous);
  }
  return term(total);
}

constexpr double kSmallBubbleRoot = 0.25;

/// The integral of (1 - x) / (1 - a x), for end = 1 - a.
template <class Real>
TermSum<Real> weighted_inverse(const Complex<Real>& end) {
  const Complex<Real> a = Real(1.0) - end;
  if (magnitude(a) < kSmallBubbleRoot) return small_root_series<Real>(0, a, {});
  return term(mean_negative_log(end) / a);
}

}  // namespace

template <class Real>
EstimatedSeries<Real> ScalarFormulas<Real>::bubble(const FeynmanForm<Real, 2>& y) {
  const Complex<Real> one = Real(1.0);
  if (is_zero(y[0][0]) && is_zero(y[1][1])) return {{{}, one, Real(2.0) - complex_log(y[0][1])}, 1.0};
  const BubbleFactors<Real> f(y);
  const Complex<Real> finite = mean_negative_log(f.ends[0]) + mean_negative_log(f.ends[1]) - complex_log(f.heavy);
  return {{{}, one, finite}, 1.0 + f.threshold_size};
}

template <class Real>
EstimatedSeries<Real> ScalarFormulas<Real>::bubble_derivative(const FeynmanForm<Real, 2>& y) {
  if (is_zero(y[0][0]) && is_zero(y[1][1])) return finite_series(term(Real(1.0) / y[0][1]));
  const BubbleFactors<Real> f(y);
  const TermSum<Real> one = term<Real>(Real(1.0));
  if (is_zero(f.ends[0])) return divided_series(0.0, one, 2.0 * one - log_term(phased(f.heavy)), -2.0 * term(f.heavy));
  const Complex<Real> a1 = Real(1.0) - f.ends[0];
  const Complex<Real> a2 = Real(1.0) - f.ends[1];
  if (std::max(magnitude(a1), magnitude(a2)) < kSmallBubbleRoot) {
    return finite_series(small_root_series(1, a1 + a2, a1 * a2) / term(f.heavy));
  }
  const TermSum<Real> distance{f.ends[1] - f.ends[0], f.threshold_size};
  return finite_series((weighted_inverse(f.ends[0]) - weighted_inverse(f.ends[1])) / (f.heavy * distance));
}

template EstimatedSeries<double> ScalarFormulas<double>::bubble(const FeynmanForm<double, 2>&);
template EstimatedSeries<dd_real> ScalarFormulas<dd_real>::bubble(const FeynmanForm<dd_real, 2>&);
template EstimatedSeries<qd_real> ScalarFormulas<qd_real>::bubble(const FeynmanForm<qd_real, 2>&);
template EstimatedSeries<double> ScalarFormulas<double>::bubble_derivative(const FeynmanForm<double, 2>&);
template EstimatedSeries<dd_real> ScalarFormulas<dd_real>::bubble_derivative(const FeynmanForm<dd_real, 2>&);
template EstimatedSeries<qd_real> ScalarFormulas<qd_real>::bubble_derivative(const FeynmanForm<qd_real, 2>&);

}  // namespace amplgen
