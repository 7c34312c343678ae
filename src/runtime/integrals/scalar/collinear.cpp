// Triangles and boxes with a collinear divergence: triangles 3 to 5 and boxes 6 to 13 of arXiv:0712.1851.
//
// A box less its divergent triangles is continuous as a leg goes on shell. So the on-shell cases differ from the
// off-shell ones only in `leg_logarithms`, as the triangles do.
#include "runtime/integrals/scalar/edge.hpp"
#include "runtime/integrals/scalar/form.hpp"

namespace amplgen {
namespace {

/// As `phased`, and for zero a stand-in that is good in the numerator of a dilogarithm's argument.
template <class Real>
Phased<Real> phased_or_zero(const Complex<Real>& z) {
  constexpr double kBelowEveryLog = -1e5;
  return is_zero(z) ? Phased<Real>{z, Real(kBelowEveryLog)} : phased(z);
}

/// The terms that are singular as leg = m^2 - p^2 goes to zero, or what replaces them there.
template <class Real>
TermSeries<Real> leg_logarithms(const Phased<Real>& leg, const TermSum<Real>& log_m2) {
  if (is_zero(leg.value)) return {-0.5, -0.5 * log_m2, -0.25 * (log_m2 * log_m2) - 1.5 * zeta2_term<Real>()};
  const TermSum<Real> log_leg = log_term(leg);
  return {0.0, -log_leg, log_leg * (log_leg - log_m2)};
}

/// The triangle is the divided difference of this function at its two legs.
template <class Real>
TermSeries<Real> triangle_primitive(const Complex<Real>& leg, const Phased<Real>& m2) {
  const Phased<Real> phased_leg = phased_or_zero(leg);
  return leg_logarithms(phased_leg, log_term(m2)) + TermSeries<Real>{0.0, {}, dilog_term(phased_leg / m2)};
}

template <class Real>
EstimatedSeries<Real> equal_leg_triangle(const Complex<Real>& leg, const Phased<Real>& m2) {
  const TermSum<Real> one = term<Real>(Real(1.0));
  if (is_zero(leg)) return divided_series(0.0, -0.5 * one, one + 0.5 * log_term(m2), term(m2.value));
  const TermSum<Real> log_leg = log_term(phased(leg));

  const Complex<Real> ratio = leg / m2.value;
  const Complex<Real> distance = Real(1.0) - ratio;
  // Near 1 the logarithm must share the rounding of the ratio.
  const Complex<Real> log_ratio = magnitude(distance) < 0.5 ? complex_log(ratio) : log_leg.value - m2.log;
  const TermSum<Real> slope = is_zero(distance) ? -one : term(ratio * log_ratio / distance);
  return divided_series(0.0, one, log_term(m2) - 2.0 * log_leg - slope, term(leg));
}

/// The terms of `collinear_box` that depend on the roots of F on the edge from vertex 0 to vertex 1.
template <class Real>
TermSum<Real> opposite_edge_terms(const FeynmanForm<Real, 4>& y, const Phased<Real>& left, const Phased<Real>& right) {
  const auto root_terms = [&](const Phased<Real>& slope) {
    return dilog_term(slope * left) + dilog_term(right / slope) + 0.5 * (log_term(slope) * log_term(slope));
  };
  if (!is_zero(y[0][0])) {
    const auto edge = with_i0(restricted(y, std::array{0, 1}));
    const QuadraticFactors<Real> q(edge[0][0], edge[0][1], edge[1][1]);
    const TermSum<Real> threshold{{}, 4.0 * q.threshold_size()};
    return root_terms(phased(q.h / edge[0][0])) + root_terms(phased(edge[1][1] / q.h)) + threshold;
  }
  const TermSum<Real> log_left = log_term(left);
  const Phased<Real> m2 = phased(y[1][1]);
  if (is_zero(y[0][1])) return -(log_left * (log_term(m2) + log_left));
  const Phased<Real> leg = phased(y[0][1]);
  return root_terms(m2 / leg) - log_left * (log_term(leg) + 0.5 * log_left);
}

}  // namespace

template <class Real>
EstimatedSeries<Real> collinear_triangle(const FeynmanForm<Real, 3>& y) {
  const Phased<Real> m2 = phased(y[0][0]);
  if (y[0][1] == y[0][2]) return equal_leg_triangle(y[0][1], m2);
  return (triangle_primitive(y[0][1], m2) - triangle_primitive(y[0][2], m2)) / term(y[0][2] - y[0][1]);
}

template <class Real>
EstimatedSeries<Real> collinear_box(const FeynmanForm<Real, 4>& y) {
  const Phased<Real> s = phased(y[0][2]);
  const Phased<Real> t = phased(y[1][3]);
  const Phased<Real> leg0 = phased_or_zero(y[0][3]);
  const Phased<Real> leg1 = phased_or_zero(y[1][2]);
  const TermSum<Real> log_s = log_term(s);
  const TermSum<Real> log_t = log_term(t);
  // The logarithm of a vanishing mass cancels.
  const TermSum<Real> log_m0 = is_zero(y[0][0]) ? TermSum<Real>{} : log_term(phased(y[0][0]));
  const TermSum<Real> log_m1 = log_term(phased(y[1][1]));
  const Phased<Real> left = leg0 / t;
  const Phased<Real> right = leg1 / s;
  const TermSum<Real> finite = log_s * (log_m1 - 2.0 * log_t) + log_t * log_m0 + opposite_edge_terms(y, left, right) +
                               2.0 * (dilog_term(leg1 / t) + dilog_term(leg0 / s) - dilog_term(left * right));
  return (leg_logarithms(leg0, log_m0) + leg_logarithms(leg1, log_m1) + TermSeries<Real>{0.0, log_s + log_t, finite}) /
         (term(y[0][3] * y[1][2]) - term(y[0][2] * y[1][3]));
}

template <class Real>
EstimatedSeries<Real> doubly_collinear_box(const FeynmanForm<Real, 4>& y) {
  const Phased<Real> s = phased(y[0][2]);
  const Phased<Real> t = phased(y[1][3]);
  const Phased<Real> m2 = phased(y[1][1]);
  const Phased<Real> leg0 = phased_or_zero(y[0][1]);
  const Phased<Real> leg2 = phased_or_zero(y[1][2]);
  const TermSum<Real> log_s = log_term(s);
  const TermSum<Real> log_t = log_term(t);
  const TermSum<Real> log_m2 = log_term(m2);
  const TermSum<Real> finite = log_s * (2.0 * log_t - log_m2) - 0.5 * (log_m2 * log_m2) - zeta2_term<Real>() -
                               2.0 * (dilog_term(leg0 / t) + dilog_term(leg2 / t)) - dilog_term(leg0 * leg2 / (s * m2));
  return (TermSeries<Real>{1.0, -log_s - 2.0 * log_t, finite} - leg_logarithms(leg0, log_m2) -
          leg_logarithms(leg2, log_m2)) /
         term(y[0][2] * y[1][3]);
}

template EstimatedSeries<double> collinear_triangle(const FeynmanForm<double, 3>&);
template EstimatedSeries<dd_real> collinear_triangle(const FeynmanForm<dd_real, 3>&);
template EstimatedSeries<qd_real> collinear_triangle(const FeynmanForm<qd_real, 3>&);
template EstimatedSeries<double> collinear_box(const FeynmanForm<double, 4>&);
template EstimatedSeries<dd_real> collinear_box(const FeynmanForm<dd_real, 4>&);
template EstimatedSeries<qd_real> collinear_box(const FeynmanForm<qd_real, 4>&);
template EstimatedSeries<double> doubly_collinear_box(const FeynmanForm<double, 4>&);
template EstimatedSeries<dd_real> doubly_collinear_box(const FeynmanForm<dd_real, 4>&);
template EstimatedSeries<qd_real> doubly_collinear_box(const FeynmanForm<qd_real, 4>&);

}  // namespace amplgen
