#include "runtime/evaluator/i_operator.hpp"

#include <algorithm>

#include "runtime/integrals/scalar/dilogarithm.hpp"
#include "runtime/integrals/scalar/logarithm.hpp"

namespace amplgen {
namespace {

constexpr double pi_squared = std::numbers::pi * std::numbers::pi;

/// An emitter j and a spectator k.
template <class Real>
struct PartonPair {
  PartonPair(const Kinematics<Real>& kinematics, std::size_t j, std::size_t k)
      : mj2(kinematics.invariant[1U << j]),
        mk2(kinematics.invariant[1U << k]),
        s(abs(kinematics.invariant[1U << j | 1U << k] - mj2 - mk2)) {}

  [[nodiscard]] int massless() const { return static_cast<int>(mj2 == 0.0) + static_cast<int>(mk2 == 0.0); }
  /// Their relative velocity. At the threshold, rounding can make its square negative.
  [[nodiscard]] Real v() const { return sqrt(std::max(Real(1.0 - 4.0 * mj2 * mk2 / (s * s)), Real(0.0))); }
  /// 1 - v, without its cancellation.
  [[nodiscard]] Real slowness() const { return 4.0 * mj2 * mk2 / (s * s * (1.0 + v())); }
  [[nodiscard]] Real log_rho() const { return 0.5 * real_log(slowness() / (1.0 + v())); }

  /// The poles of V^(S), hep-ph/0201036 (6.20).
  [[nodiscard]] Poles<Real> singular() const {
    if (massless() == 2) return {1.0, 0.0};
    if (massless() == 1) return {0.5, 0.5 * real_log((mj2 + mk2) / s)};
    return {0.0, log_rho() / v()};
  }

  Real mj2;
  Real mk2;
  Real s;  // 2 pj.pk
};

double real_dilog(double x) { return dilog(Complex<double>(x)).re; }

/// The finite part of V^(S) and all of V^(NS), hep-ph/0201036 (6.20) to (6.26). `g` is gamma_j / T_j^2.
double finite_v(const PartonPair<double>& pair, double g) {
  if (pair.massless() == 2) return 0;
  const double s = pair.s;
  const double q2 = s + pair.mj2 + pair.mk2;
  const double q = std::sqrt(q2);
  const double mk = std::sqrt(pair.mk2);
  const double log_s = std::log(s / q2);
  if (pair.massless() == 1) {
    const double m2 = pair.mj2 + pair.mk2;
    const double log_m = std::log(m2 / s);
    const double both = -log_m * log_m / 4 - pi_squared / 12 - (log_m + std::log(m2 / q2)) * log_s / 2 + g * log_s +
                        pi_squared / 6 - real_dilog(s / q2);
    if (pair.mj2 != 0) return both - 2 * log_s - m2 / s * std::log(m2 / q2);
    return both - 2 * g * (std::log((q - mk) / q) + mk / (q + mk));
  }
  const double v = pair.v();
  const double log_rho = pair.log_rho();
  const double rho2 = std::exp(2 * log_rho);
  double over_v = log_rho * (2 * std::log1p(rho2) - log_s) + 2 * real_dilog(rho2) - pi_squared / 3;
  for (const double m2 : {pair.mj2, pair.mk2}) {
    const double rho_n2 = (pair.slowness() + 2 * m2 / s) / (1 + v + 2 * m2 / s);
    over_v -= std::pow(std::log(rho_n2), 2) / 4 + real_dilog(1 - rho_n2);
  }
  return over_v / v + g * log_s + std::log((q - mk) / q) - 2 * std::log(((q - mk) * (q - mk) - pair.mj2) / q2) -
         2 * pair.mj2 / s * std::log(std::sqrt(pair.mj2) / (q - mk)) - mk / (q - mk) + 2 * mk * (2 * mk - q) / s +
         pi_squared / 2;
}

}  // namespace

template <class Real>
Poles<Real> i_operator_poles(const Partons<Real>& partons, const CorrelatedBorn<Real>& born) {
  const std::span<const program::Leg> legs = partons.plan.legs;
  Poles<Real> sum;
  for (std::size_t j = 0; j < legs.size(); ++j) {
    if (legs[j].colours == 1) continue;
    sum.single_pole += born.born * partons.values[legs[j].mass == 0 ? legs[j].gamma : legs[j].casimir].re;
    for (std::size_t k = 0; k < j; ++k) {
      if (legs[k].colours == 1) continue;
      const PartonPair<Real> pair(partons.kinematics, j, k);
      const Poles<Real> v = pair.singular();
      const Real weight = 2.0 * born.charges[j][k];
      sum.double_pole -= weight * v.double_pole;
      sum.single_pole -= weight * (v.single_pole + v.double_pole * real_log(partons.mu2 / pair.s));
    }
  }
  return sum;
}

double i_operator_finite(const Partons<double>& partons, const CorrelatedBorn<double>& born) {
  const std::span<const program::Leg> legs = partons.plan.legs;
  double sum = 0;
  for (std::size_t j = 0; j < legs.size(); ++j) {
    if (legs[j].colours == 1) continue;
    const bool massive = legs[j].mass != 0;
    if (massive && partons.kinematics.momentum[1U << j][0] > 0) return std::numeric_limits<double>::quiet_NaN();
    const double charge = partons.values[legs[j].casimir].re;
    const double gamma = partons.values[legs[j].gamma].re;
    const double k_constant = partons.values[legs[j].k_constant].re;
    sum += born.born * (gamma + k_constant - charge * pi_squared / 3);
    if (massive) sum += born.born * charge * (std::log(partons.kinematics.invariant[1U << j] / partons.mu2) / 2 - 2);
    for (std::size_t k = 0; k < legs.size(); ++k) {
      if (k == j || legs[k].colours == 1) continue;
      const PartonPair<double> pair(partons.kinematics, j, k);
      const Poles<double> v = pair.singular();
      const double log_mu = std::log(partons.mu2 / pair.s);
      sum -= born.charges[j][k] *
             ((v.double_pole * log_mu / 2 + v.single_pole + gamma / charge) * log_mu + finite_v(pair, gamma / charge));
    }
  }
  return sum;
}

template Poles<double> i_operator_poles(const Partons<double>&, const CorrelatedBorn<double>&);
template Poles<dd_real> i_operator_poles(const Partons<dd_real>&, const CorrelatedBorn<dd_real>&);
template Poles<qd_real> i_operator_poles(const Partons<qd_real>&, const CorrelatedBorn<qd_real>&);

}  // namespace amplgen
