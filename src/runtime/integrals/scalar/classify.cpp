// Chooses the formula for a triangle or box from the zeros of its Feynman polynomial.
#include "runtime/integrals/scalar/edge.hpp"
#include "runtime/integrals/scalar/form.hpp"

namespace amplgen {

template <class Real>
TermSum<Real> finite_box(const FeynmanForm<Real, 4>& form) {
  const auto y = with_i0(form);
  EdgeLogarithm<Real> logs;
  logs.add(1.0, y[1][3], y[0][3]);
  logs.add(1.0, y[1][2], y[0][2]);
  logs.add_constant(-log_term(phased(y[2][3])));
  logs.add(-1.0, y[1][1], y[0][1], y[0][0]);
  return logs.over_quadratic(y[1][3] * y[1][2], y[1][3] * y[0][2] + y[0][3] * y[1][2] - y[2][3] * y[0][1],
                             y[0][3] * y[0][2]);
}

template <class Real>
EstimatedSeries<Real> ScalarFormulas<Real>::triangle(const FeynmanForm<Real, 3>& y) {
  if (!is_zero(y[0][0]) || !is_zero(y[1][1]) || !is_zero(y[2][2])) return undefined_series<Real>();
  for (int i = 0; i < 3; ++i) {
    if (!is_zero(y[(i + 1) % 3][(i + 2) % 3])) continue;
    const Complex<Real>& a = y[i][(i + 1) % 3];
    const Complex<Real>& b = y[i][(i + 2) % 3];
    if (is_zero(a) || is_zero(b)) {
      const TermSum<Real> l = log_term(phased(a + b));
      return divided_series(1.0, -l, 0.5 * (l * l), -term(a + b));
    }
    const TermSum<Real> la = log_term(phased(a));
    const TermSum<Real> lb = log_term(phased(b));
    return divided_series(0.0, lb - la, 0.5 * (la * la - lb * lb), term(b - a));
  }
  FeynmanForm<Real, 4> box{};
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) box[i][j] = y[i][j];
    box[i][3] = box[3][i] = Real(1.0);
  }
  return finite_series(-finite_box<Real>(box));
}

template <class Real>
EstimatedSeries<Real> ScalarFormulas<Real>::box(const FeynmanForm<Real, 4>& y) {
  int zeros = 0;
  for (int i = 0; i < 4; ++i) {
    if (!is_zero(y[i][i])) return undefined_series<Real>();
    for (int j = 0; j < i; ++j) zeros += is_zero(y[i][j]) ? 1 : 0;
  }
  return zeros > 0 ? massless_divergent_box<Real>(y) : finite_series(finite_box<Real>(y));
}

template struct ScalarFormulas<double>;
template struct ScalarFormulas<dd_real>;
template struct ScalarFormulas<qd_real>;

}  // namespace amplgen
