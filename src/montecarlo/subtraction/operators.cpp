#include "montecarlo/subtraction/operators.hpp"

#include "montecarlo/subtraction/dipoles.hpp"
#include "runtime/program/qcd.hpp"

// The terms in alpha are the integrals of the dipoles over the region that alpha cuts away, which is finite:
//   outgoing emitter, incoming spectator   theta(1 - x > alpha) [2 T^2 ln((2 - x) / (1 - x)) - gamma] / (1 - x)
//   incoming emitter, outgoing spectator   -P_reg ln(alpha) + 2 T^2 ln((1 - x + alpha) / (alpha (2 - x))) / (1 - x)
//   incoming emitter, incoming spectator   theta(1 - x > alpha) [P_reg + 2 T^2 / (1 - x)] ln((1 - x) / alpha)
// I(alpha) treats every pair as outgoing, so K takes that back at x = 1 for the pairs with an incoming parton.

namespace amplgen::mc {
namespace {

constexpr double zeta_two = std::numbers::pi * std::numbers::pi / 6;

double casimir_of(bool gluon) { return gluon ? gluon_casimir : quark_casimir; }

double gamma_of(bool gluon, int flavours) { return program::PartonConstants(gluon, flavours).gamma.value(); }
double k_constant_of(bool gluon, int flavours) { return program::PartonConstants(gluon, flavours).k(); }

double k_shift_of(bool gluon, const SubtractionScheme& scheme) {
  const double log = std::log(scheme.alpha);
  return -casimir_of(gluon) * log * log + gamma_of(gluon, scheme.flavours) * (scheme.alpha - 1 - log);
}

}  // namespace

double i_operator_shift(std::span<const Species> legs, const SubtractionScheme& scheme) {
  double sum = 0;
  for (const Species& leg : legs) sum += leg.is_parton() ? k_shift_of(leg.is_gluon(), scheme) : 0.0;
  return sum;
}

CollinearOperator::CollinearOperator(std::span<const Species> legs, std::span<const Momentum> momenta,
                                     std::span<const double> correlations, std::size_t side,
                                     const SubtractionScheme& scheme)
    : scheme_(scheme),
      gluon_(legs[side].is_gluon()),
      casimir_(casimir_of(gluon_)),
      born_(correlations[side * legs.size() + side] / casimir_) {
  for (std::size_t i = 0; i < legs.size(); ++i) {
    if (i == side || !legs[i].is_parton()) continue;
    const double charge = -correlations[side * legs.size() + i];
    (i < 2 ? beam_ : outgoing_) += charge / casimir_;
    logarithms_ += charge / casimir_ * std::log(2 * dot(momenta[i], momenta[side]));
    if (i < 2) continue;
    const bool gluon = legs[i].is_gluon();
    gammas_ += charge / casimir_of(gluon) * gamma_of(gluon, scheme.flavours);
    shifts_ += charge / casimir_of(gluon) * k_shift_of(gluon, scheme);
  }
}

CollinearOperator::Term CollinearOperator::from_regular_part(double x, double regular, double order_epsilon) const {
  const double logs = born_ * std::log((1 - x) / x) + beam_ * std::log(std::min(1 - x, scheme_.alpha)) +
                      outgoing_ * std::log(scheme_.alpha) + logarithms_;
  return {regular * logs + born_ * order_epsilon, -regular * born_};
}

CollinearOperator::Term CollinearOperator::other_flavour(double x) const {
  if (gluon_) return from_regular_part(x, quark_casimir * (1 + square(1 - x)) / x, quark_casimir * x);
  return from_regular_part(x, quark_trace * (x * x + square(1 - x)), 2 * quark_trace * x * (1 - x));
}

CollinearOperator::Term CollinearOperator::same_flavour(double x) const {
  Term term = gluon_ ? from_regular_part(x, 2 * gluon_casimir * ((1 - x) / x - 1 + x * (1 - x)), 0)
                     : from_regular_part(x, -quark_casimir * (1 + x), quark_casimir * (1 - x));
  const double alpha = scheme_.alpha;
  double soft = -born_ * std::log(x) - outgoing_ * std::log((1 - x + alpha) / (alpha * (2 - x)));
  if (1 - x > alpha) {
    soft -= beam_ * std::log((1 - x) / alpha) + outgoing_ * std::log((2 - x) / (1 - x));
    term.constant += gammas_ / (1 - x);
  }
  const Term singular = at_one(x);
  return {term.constant + 2 * casimir_ * soft / (1 - x) + singular.constant, term.slope + singular.slope};
}

CollinearOperator::Term CollinearOperator::at_one(double x) const {
  return {(2 * casimir_ * ((born_ + beam_) * std::log(1 - x) + logarithms_) - gammas_) / (1 - x),
          -2 * casimir_ * born_ / (1 - x)};
}

CollinearOperator::Term CollinearOperator::endpoint(double least) const {
  const double gamma = gamma_of(gluon_, scheme_.flavours);
  // (2 ln(x) / (1 - x))_+ is taken apart, which turns the 5 pi^2 / 6 of (8.32) into pi^2 / 2.
  const double delta = -born_ * (gamma + k_constant_of(gluon_, scheme_.flavours) - 3 * zeta_two * casimir_) -
                       2 * zeta_two * casimir_ * beam_ - gammas_ + gamma * logarithms_ -
                       born_ * k_shift_of(gluon_, scheme_) - shifts_;
  // Less the integral of `at_one` from 0 to `least`.
  const double log = std::log1p(-least);
  return {delta + casimir_ * (born_ + beam_) * log * log + (2 * casimir_ * logarithms_ - gammas_) * log,
          -born_ * (gamma + 2 * casimir_ * log)};
}

}  // namespace amplgen::mc
