// Triangles and boxes with massless propagators, in real arithmetic as far as possible, since most integrals of a
// process are of this kind. The divergent ones are triangles 1 and 2 and boxes 1 to 5 of arXiv:0712.1851.
#include "runtime/integrals/scalar/form.hpp"

namespace amplgen {
namespace {

/// A real number that is not zero, on the Riemann surface of the logarithm.
template <class Real>
struct RealPhased {
  Real value;
  Real log_modulus;
  /// The phase in units of pi.
  double half_turns;

  /// x - i0.
  static RealPhased of(const Real& x) { return {x, real_log(abs(x)), x < 0.0 ? -1.0 : 0.0}; }

  [[nodiscard]] Complex<Real> log() const { return {log_modulus, half_turns * pi<Real>()}; }

  friend RealPhased operator*(const RealPhased& a, const RealPhased& b) {
    return {a.value * b.value, a.log_modulus + b.log_modulus, a.half_turns + b.half_turns};
  }
  friend RealPhased operator/(const RealPhased& a, const RealPhased& b) {
    return {a.value / b.value, a.log_modulus - b.log_modulus, a.half_turns - b.half_turns};
  }
};

/// Collects the terms of a divergent integral.
template <class Real>
class MasslessTerms {
 public:
  /// Adds weight * x^(-eps) / eps^2.
  void add_power(double weight, const RealPhased<Real>& x) {
    double_pole_ += weight;
    single_pole_ -= Complex<Real>{weight * x.log_modulus, weight * x.half_turns * pi<Real>()};
    add_squared_log(0.5 * weight, x);
  }

  void add_squared_log(double weight, const RealPhased<Real>& x) {
    const Complex<Real> l = x.log();
    finite_ += Complex<Real>{weight * (l.re * l.re - l.im * l.im), 2.0 * weight * (l.re * l.im)};
    const double size = magnitude(l) + 1.0;
    size_ += 0.5 * std::abs(weight) * size * size;
  }

  /// Adds weight * Li2(1 - x).
  void add_dilog(double weight, const RealPhased<Real>& x) { add(weight * dilog_term<Real>({x.value, x.log()})); }

  void add(const TermSum<Real>& finite) {
    finite_ += finite.value;
    size_ += finite.size;
  }

  /// The sum over (a - b).
  [[nodiscard]] EstimatedSeries<Real> over_difference(const Real& a, const Real& b) const {
    const Real inverse = 1.0 / (a - b);
    const double rounding = (magnitude(a) + magnitude(b)) * magnitude(inverse);
    const double size = size_ + rounding * std::max(magnitude(single_pole_), magnitude(finite_));
    return {{Real(double_pole_ * inverse), single_pole_ * inverse, finite_ * inverse}, size * magnitude(inverse)};
  }

 private:
  double double_pole_ = 0.0;
  Complex<Real> single_pole_{};
  Complex<Real> finite_{};
  double size_ = 0.0;
};

/// Leg 1 is lightlike, and so is leg 2 unless legs 2 and 4 are both massive. s and t are not zero.
template <class Real>
EstimatedSeries<Real> ordered_massless_box(const Real& leg2, const Real& leg3, const Real& leg4, const Real& minus_s,
                                           const Real& minus_t) {
  MasslessTerms<Real> terms;
  const auto power = [&terms](double weight, const Real& x) {
    const auto result = RealPhased<Real>::of(x);
    terms.add_power(weight, result);
    return result;
  };
  const auto s = power(2.0, minus_s);
  const auto t = power(2.0, minus_t);
  terms.add_squared_log(-1.0, s / t);
  if (leg4 == 0.0) {
    terms.add(-6.0 * zeta2_term<Real>());
    return terms.over_difference(minus_s * minus_t, 0.0);
  }
  const auto p4 = power(-2.0, leg4);
  const auto p4_over_t = p4 / t;
  terms.add_dilog(-2.0, p4_over_t);
  if (leg3 == 0.0) terms.add_dilog(-2.0, p4 / s);
  const auto p3 = leg3 == 0.0 ? p4 : power(-2.0, leg3);
  if (leg3 != 0.0) terms.add_power(1.0, p3 * p4 / s);
  if (leg2 == 0.0) {
    if (leg3 == 0.0) {
      terms.add(-2.0 * zeta2_term<Real>());
    } else {
      terms.add_dilog(-2.0, p3 / t);
    }
    return terms.over_difference(minus_s * minus_t, 0.0);
  }
  const auto p2 = power(-2.0, leg2);
  const auto p2_over_s = p2 / s;
  terms.add_dilog(-2.0, p2_over_s);
  terms.add_dilog(2.0, p2_over_s * p4_over_t);
  if (leg3 == 0.0) {
    terms.add_dilog(-2.0, p2 / t);
  } else {
    terms.add_power(1.0, p2 * p3 / t);
  }
  return terms.over_difference(minus_s * minus_t, leg2 * leg4);
}

/// The finite triangle, where a and b have the same sign, and c the other sign or the smallest size. The roots
/// -y of a x^2 + (a + b - c) x + b then lie in the left half plane.
template <class Real>
EstimatedSeries<Real> three_mass_triangle(const Real& a, const Real& b, const Real& c) {
  const Real middle = (a + b - c) / a;
  const Real kallen = ((a - b) * (a - b) + c * (c - 2.0 * (a + b))) / (a * a);
  const TermSum<Real> log_ratio = term((RealPhased<Real>::of(c) / RealPhased<Real>::of(a)).log());
  const Real root = sqrt(abs(kallen));
  if (kallen < 0.0) {
    const Phased<Real> y = phased<Real>({0.5 * middle, 0.5 * root});
    const Complex<Real> dilog = dilog_one_minus(y);
    const TermSum<Real> sum =
        TermSum<Real>{Real(2.0 * dilog.im), 2.0 * magnitude(dilog) + 2.0} + Complex<Real>(y.log.im) * log_ratio;
    return finite_series(Complex<Real>(2.0 / (a * root)) * sum);
  }
  const Phased<Real> far = phased<Real>(Real(0.5 * (middle + root)));
  const Phased<Real> near = phased<Real>(Real(b / (a * far.value.re)));
  const TermSum<Real> sum = 2.0 * (dilog_term(far) - dilog_term(near)) + (log_term(far) - log_term(near)) * log_ratio;
  return finite_series(Complex<Real>(1.0 / (a * root)) * sum);
}

}  // namespace

template <class Real>
EstimatedSeries<Real> massless_triangle(const std::array<Real, 3>& y) {
  int third = 0;
  for (int i = 1; i < 3; ++i) {
    if (magnitude(y[i]) < magnitude(y[third])) third = i;
  }
  if (y[third] != 0.0) {
    if ((y[(third + 1) % 3] < 0.0) != (y[(third + 2) % 3] < 0.0)) {
      third = (third + ((y[third] < 0.0) == (y[(third + 1) % 3] < 0.0) ? 2 : 1)) % 3;
    }
    return three_mass_triangle(y[(third + 1) % 3], y[(third + 2) % 3], y[third]);
  }
  const Real& a = y[(third + 1) % 3];
  const Real& b = y[(third + 2) % 3];
  if (a == b) return {Real(1.0 / a) * Series<Real>{{}, Real(1.0), -RealPhased<Real>::of(a).log()}, 1.0 / magnitude(a)};
  MasslessTerms<Real> terms;
  if (a != 0.0) terms.add_power(1.0, RealPhased<Real>::of(a));
  if (b != 0.0) terms.add_power(-1.0, RealPhased<Real>::of(b));
  return terms.over_difference(b - a, 0.0);
}

template <class Real>
EstimatedSeries<Real> massless_box(const std::array<Real, 6>& y) {
  // Each row is a ring of legs and its two diagonals: a box does not know which of its six invariants are legs.
  constexpr std::array<std::array<int, 6>, 3> kRings{{{0, 1, 2, 3, 4, 5}, {4, 1, 5, 3, 0, 2}, {0, 5, 2, 4, 3, 1}}};
  for (const auto& ring : kRings) {
    if (y[ring[4]] == 0.0 || y[ring[5]] == 0.0) continue;
    for (int first = 0; first < 4; ++first) {
      const auto leg = [&](int i) -> const Real& { return y[ring[(first + i) % 4]]; };
      if (leg(0) != 0.0 || (leg(3) == 0.0 && (leg(1) != 0.0 || leg(2) != 0.0))) continue;
      return ordered_massless_box(leg(1), leg(2), leg(3), y[ring[4 + first % 2]], y[ring[5 - first % 2]]);
    }
    const Complex<Real> zero{};
    return finite_series(
        face_integral<Real>({y[3], y[5], y[2]}, {{{zero, y[0], y[4]}, {y[0], zero, y[1]}, {y[4], y[1], zero}}}));
  }
  return undefined_series<Real>();
}

template EstimatedSeries<double> massless_triangle(const std::array<double, 3>&);
template EstimatedSeries<dd_real> massless_triangle(const std::array<dd_real, 3>&);
template EstimatedSeries<qd_real> massless_triangle(const std::array<qd_real, 3>&);
template EstimatedSeries<double> massless_box(const std::array<double, 6>&);
template EstimatedSeries<dd_real> massless_box(const std::array<dd_real, 6>&);
template EstimatedSeries<qd_real> massless_box(const std::array<qd_real, 6>&);

}  // namespace amplgen
