// The divergent boxes with massless propagators: boxes 1 to 5 of arXiv:0712.1851.
#include "runtime/integrals/scalar/form.hpp"

namespace amplgen {
namespace {

/// Minus the invariants: s and t, which are not zero, and the legs in order around the box.
template <class Real>
class MasslessBox {
 public:
  MasslessBox(const Real& s, const Real& t, const std::array<Real, 4>& legs)
      : s_(phased<Real>(s)), t_(phased<Real>(t)), legs_(legs) {
    add_power(2.0, s_);
    add_power(2.0, t_);
    const TermSum<Real> log_ratio = log_term(s_) - log_term(t_);
    finite_ -= log_ratio * log_ratio;
    denominator_ = term<Real>(s * t);
  }

  /// Leg 1 is lightlike, and so is leg 2 unless legs 2 and 4 are both massive.
  EstimatedSeries<Real> evaluate() {
    if (legs_[1] != 0.0) {
      add_opposite_legs();
    } else if (legs_[2] != 0.0) {
      add_adjacent_legs();
    } else if (legs_[3] != 0.0) {
      const Phased<Real> p4 = massive_leg(3);
      finite_ -= 2.0 * (dilog_term(p4 / s_) + dilog_term(p4 / t_) + zeta2_term<Real>());
    } else {
      finite_ -= 6.0 * zeta2_term<Real>();
    }
    return divided_series(double_pole_, single_pole_, finite_, denominator_);
  }

 private:
  /// Adds weight * x^(-eps) / eps^2.
  void add_power(double weight, const Phased<Real>& x) {
    const TermSum<Real> log_x = log_term(x);
    double_pole_ += weight;
    single_pole_ -= weight * log_x;
    finite_ += 0.5 * weight * (log_x * log_x);
  }

  Phased<Real> massive_leg(int i) {
    const Phased<Real> leg = phased<Real>(legs_[i]);
    add_power(-2.0, leg);
    return leg;
  }

  void add_adjacent_legs() {
    const Phased<Real> p3 = massive_leg(2);
    const Phased<Real> p4 = massive_leg(3);
    add_power(1.0, p3 * p4 / s_);
    finite_ -= 2.0 * (dilog_term(p3 / t_) + dilog_term(p4 / t_));
  }

  void add_opposite_legs() {
    const Phased<Real> p2 = massive_leg(1);
    const Phased<Real> p4 = massive_leg(3);
    const Phased<Real> p2_over_s = p2 / s_;
    const Phased<Real> p4_over_t = p4 / t_;
    denominator_ -= term<Real>(legs_[1] * legs_[3]);
    finite_ += 2.0 * (dilog_term(p2_over_s * p4_over_t) - dilog_term(p2_over_s) - dilog_term(p4_over_t));
    if (legs_[2] == 0.0) {
      finite_ -= 2.0 * (dilog_term(p2 / t_) + dilog_term(p4 / s_));
      return;
    }
    const Phased<Real> p3 = massive_leg(2);
    add_power(1.0, p2 * p3 / t_);
    add_power(1.0, p3 * p4 / s_);
  }

  Phased<Real> s_;
  Phased<Real> t_;
  std::array<Real, 4> legs_;
  double double_pole_ = 0.0;
  TermSum<Real> single_pole_;
  TermSum<Real> finite_;
  TermSum<Real> denominator_;
};

}  // namespace

template <class Real>
EstimatedSeries<Real> massless_divergent_box(const FeynmanForm<Real, 4>& y) {
  std::array<int, 4> v{0, 1, 2, 3};
  const auto massive = [&](int i, int j) { return y[v[i]][v[j]].re != 0.0; };
  do {
    if (massive(0, 1) || !massive(0, 2) || !massive(1, 3)) continue;
    if (!massive(3, 0) && (massive(1, 2) || massive(2, 3))) continue;
    const auto at = [&](int i, int j) { return y[v[i]][v[j]].re; };
    return MasslessBox<Real>(at(0, 2), at(1, 3), {at(0, 1), at(1, 2), at(2, 3), at(3, 0)}).evaluate();
  } while (std::next_permutation(v.begin(), v.end()));
  return undefined_series<Real>();
}

template EstimatedSeries<double> massless_divergent_box<double>(const FeynmanForm<double, 4>&);
template EstimatedSeries<dd_real> massless_divergent_box<dd_real>(const FeynmanForm<dd_real, 4>&);
template EstimatedSeries<qd_real> massless_divergent_box<qd_real>(const FeynmanForm<qd_real, 4>&);

}  // namespace amplgen
