// Triangles and boxes whose only divergences are soft: triangle 6 and boxes 14 to 16 of arXiv:0712.1851.
// Q(x) is the Feynman polynomial on the edge between the massive vertices 0 and 2.
#include "runtime/integrals/scalar/edge.hpp"
#include "runtime/integrals/scalar/form.hpp"

namespace amplgen {
namespace {

/// (pole / eps + logs) / Q, integrated over the edge.
template <class Real, std::size_t N>
TermSeries<Real> over_massive_edge(const FeynmanForm<Real, N>& y, double pole, const EdgeLogarithm<Real>& logs) {
  const PartialFractions<Real> fractions(term(y[0][0]), term(y[0][2]), term(y[2][2]));
  return {0.0, fractions.combine([&](const EdgePole<Real>& p) { return -pole * log_term(p.y); }), logs.over(fractions)};
}

/// The root of x + 1 / x = y / (m m') in the unit disc.
template <class Real>
struct ThresholdVariable {
  QuadraticFactors<Real> factors;
  Phased<Real> x;

  ThresholdVariable(const FeynmanForm<Real, 4>& y, int i, int j)
      : factors(y[i][i], y[i][j], y[j][j]), x(phased(complex_sqrt(y[i][i]) * complex_sqrt(y[j][j]) / factors.h)) {}
};

/// Box 16.
template <class Real>
EstimatedSeries<Real> soft_box_with_three_masses(const FeynmanForm<Real, 4>& y) {
  const ThresholdVariable<Real> s(y, 0, 2);
  const ThresholdVariable<Real> left(y, 0, 1);
  const ThresholdVariable<Real> right(y, 1, 2);
  const TermSum<Real> log_s = log_term(s.x);
  TermSum<Real> finite = log_s * (2.0 * log_term(phased(y[1][3])) - log_term(phased(y[1][1]))) - dilog_term(s.x * s.x) +
                         log_term(left.x) * log_term(left.x) + log_term(right.x) * log_term(right.x);
  for (const Phased<Real>& x : {left.x * right.x, left.x / right.x})
    finite += dilog_term(s.x * x) + dilog_term(s.x / x);
  finite.size += 4.0 * (left.factors.threshold_size() + right.factors.threshold_size());
  const TermSum<Real> root{s.factors.root, s.factors.threshold_size() * magnitude(s.factors.h)};
  return divided_series(0.0, log_s, -finite, y[1][3] * root);
}

}  // namespace

template <class Real>
EstimatedSeries<Real> soft_triangle(const FeynmanForm<Real, 3>& form) {
  const auto y = with_i0(form);
  EdgeLogarithm<Real> logs;
  logs.add(-1.0, y[0][0], y[0][2], y[2][2]);
  logs.add(2.0, Real(1.0), Real(1.0));
  return over_massive_edge(y, 1.0, logs) / term<Real>(Real(2.0));
}

template <class Real>
EstimatedSeries<Real> soft_box(const FeynmanForm<Real, 4>& form) {
  const auto y = with_i0(form);
  if (!is_zero(y[1][1])) return soft_box_with_three_masses(y);
  EdgeLogarithm<Real> logs;
  logs.add_constant(log_term(phased(y[1][3])));
  const bool both_soft = is_zero(y[0][1]) && is_zero(y[1][2]);
  if (!both_soft) {
    logs.add(0.5, y[0][0], y[0][2], y[2][2]);
    logs.add(-1.0, y[0][1], y[1][2]);
  }
  return over_massive_edge(y, both_soft ? -1.0 : -0.5, logs) / term(y[1][3]);
}

template EstimatedSeries<double> soft_triangle(const FeynmanForm<double, 3>&);
template EstimatedSeries<dd_real> soft_triangle(const FeynmanForm<dd_real, 3>&);
template EstimatedSeries<qd_real> soft_triangle(const FeynmanForm<qd_real, 3>&);
template EstimatedSeries<double> soft_box(const FeynmanForm<double, 4>&);
template EstimatedSeries<dd_real> soft_box(const FeynmanForm<dd_real, 4>&);
template EstimatedSeries<qd_real> soft_box(const FeynmanForm<qd_real, 4>&);

}  // namespace amplgen
