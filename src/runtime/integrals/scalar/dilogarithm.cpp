#include "runtime/integrals/scalar/dilogarithm.hpp"

#include <array>

namespace amplgen {
namespace {

// The series runs in u = -log(1 - z) with |u| <= pi / 3, where each term gains a factor 36.
template <class Real>
constexpr int kDilogTerms = std::is_same_v<Real, double>    ? 10
                            : std::is_same_v<Real, dd_real> ? 20
                                                            : 40;

/// B_2k / (2k + 1)! for k = 1, 2, ..., from Euler's recurrence for the Bernoulli numbers, which has no cancellation.
template <class Real, class Wide>
constexpr std::array<Real, kDilogTerms<Real>> make_dilog_coefficients() {
  std::array<Wide, kDilogTerms<Real>> b{};
  std::array<Real, kDilogTerms<Real>> coefficients{};
  for (int k = 0; k < kDilogTerms<Real>; ++k) {
    Wide sum = k == 0 ? -0.25 : 0.0;
    for (int j = 0; j < k; ++j) sum += b[j] * b[k - 1 - j];
    b[k] = -sum / (2.0 * k + 3.0);
    if constexpr (std::is_same_v<Real, double>) {
      coefficients[k] = static_cast<double>(b[k] / (2.0 * k + 3.0));
    } else {
      coefficients[k] = real_cast<Real>(b[k] / (2.0 * k + 3.0));
    }
  }
  return coefficients;
}

template <class Real>
const std::array<Real, kDilogTerms<Real>>& dilog_coefficients() {
  using Wide = std::conditional_t<std::is_same_v<Real, double>, long double, qd_real>;
  static const auto coefficients = make_dilog_coefficients<Real, Wide>();
  return coefficients;
}

/// The terms from this one on are small enough to be summed in double.
template <class Real>
constexpr int kFirstDilogTailTerm = kDilogTerms<Real> - kDilogTerms<double>;

/// Li2(1 - exp(-u)) = u - u^2 / 4 + sum of B_2k u^(2k + 1) / (2k + 1)!.
template <class Real>
Real bernoulli_series(const Real& u) {
  const auto& c = dilog_coefficients<Real>();
  const Real t = u * u;
  const double t1 = real_cast<double>(t);
  double tail = 0.0;
  for (int k = kDilogTerms<Real> - 2; k >= kFirstDilogTailTerm<Real>; k -= 2) {
    tail = tail * (t1 * t1) + (real_cast<double>(c[k]) + t1 * real_cast<double>(c[k + 1]));
  }
  Real sum = tail;
  for (int k = kFirstDilogTailTerm<Real> - 1; k >= 0; --k) sum = sum * t + c[k];
  return u + t * (u * sum - 0.25);
}

/// As above. The coefficients are real, so the polynomial is reduced modulo (x - t)(x - conj t) in real arithmetic.
template <class Real>
Complex<Real> bernoulli_series(const Complex<Real>& u) {
  const auto& c = dilog_coefficients<Real>();
  const Complex<Real> t = u * u;
  const Real trace = t.re + t.re;
  const Real determinant = norm(t);
  std::array<double, 2> tail{};
  for (int k = kDilogTerms<Real> - 1; k >= kFirstDilogTailTerm<Real>; --k) {
    tail = {tail[1] + real_cast<double>(trace) * tail[0],
            real_cast<double>(c[k]) - real_cast<double>(determinant) * tail[0]};
  }
  std::array<Real, 2> rest{tail[0], tail[1]};
  for (int k = kFirstDilogTailTerm<Real> - 1; k >= 0; --k) {
    rest = {rest[1] + trace * rest[0], c[k] - determinant * rest[0]};
  }
  return u + t * (u * (rest[0] * t + rest[1]) - Real(0.25));
}

/// The number of whole turns in the phase of a number with positive real part.
template <class Real>
double whole_turns(const Real& phase) {
  const double estimate = real_cast<double>(phase);
  if (std::abs(estimate) < std::numbers::pi) return 0.0;
  return std::copysign(1.0, estimate);
}

/// Li2(1 - z) for -1 <= z <= 1.
template <class Real>
Complex<Real> dilog_in_interval(const Real& z, const Complex<Real>& log_z) {
  if (z > 0.5) {
    const Real principal = bernoulli_series<Real>(-log_z.re);
    if (whole_turns(log_z.im) == 0.0) return principal;
    return {principal, -log_z.im * real_log(abs(1.0 - z))};
  }
  const Real u = -real_log(1.0 - z);
  return u * log_z + (zeta2<Real>() - bernoulli_series(u));
}

/// Li2(1 - z) for |z| <= 1.
template <class Real>
Complex<Real> dilog_in_disc(const Complex<Real>& z, const Complex<Real>& log_z) {
  if (z.re > 0.5) {
    const double turns = whole_turns(log_z.im);
    if (turns == 0.0) return bernoulli_series(-log_z);
    const Complex<Real> winding{0.0, 2.0 * turns * pi<Real>()};
    return bernoulli_series(winding - log_z) - winding * complex_log(Real(1.0) - z);
  }
  const Complex<Real> u = -complex_log(Real(1.0) - z);
  return u * log_z + zeta2<Real>() - bernoulli_series(u);
}

}  // namespace

template <class Real>
Complex<Real> dilog_one_minus(const Phased<Real>& z) {
  const bool real = z.value.im == 0.0;
  if (z.log.re <= 0.0) return real ? dilog_in_interval(z.value.re, z.log) : dilog_in_disc(z.value, z.log);
  const Complex<Real> inverted =
      real ? dilog_in_interval<Real>(1.0 / z.value.re, -z.log) : dilog_in_disc(Real(1.0) / z.value, -z.log);
  return -inverted - Real(0.5) * (z.log * z.log);
}

template <class Real>
Complex<Real> dilog(const Complex<Real>& z) {
  const Complex<Real> w = Real(1.0) - z;
  if (is_zero(w)) return zeta2<Real>();
  if (magnitude(z) > 0.25) return dilog_one_minus(phased(w));
  const Complex<Real> rounding = (Real(1.0) - w) - z;
  return bernoulli_series(-complex_log(w) - rounding / w);
}

template Complex<double> dilog_one_minus(const Phased<double>&);
template Complex<dd_real> dilog_one_minus(const Phased<dd_real>&);
template Complex<qd_real> dilog_one_minus(const Phased<qd_real>&);
template Complex<double> dilog(const Complex<double>&);
template Complex<dd_real> dilog(const Complex<dd_real>&);
template Complex<qd_real> dilog(const Complex<qd_real>&);

}  // namespace amplgen
