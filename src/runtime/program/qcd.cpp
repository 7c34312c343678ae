#include "runtime/program/qcd.hpp"

#include <algorithm>
#include <stdexcept>

namespace amplgen::program {
namespace {

Index value_of(FormulaBuilder& builder, const Rational& number) {
  return builder.number(number.numerator, number.denominator);
}

Index alpha_s_over_two_pi(FormulaBuilder& builder) {
  const std::vector<Parameter>& parameters = builder.formulas().parameters;
  const auto alpha_s = std::ranges::find(parameters, "alpha_s", &Parameter::name);
  if (alpha_s == parameters.end()) throw std::invalid_argument("the library has no parameter alpha_s");
  const Index two_pi = builder.product(builder.number(2), builder.operation(Operation::pi));
  return builder.product(alpha_s->value, builder.operation(Operation::invert, two_pi));
}

/// A sum of terms that is to be multiplied by alpha_s / (2 pi).
class ConstantSum {
 public:
  explicit ConstantSum(FormulaBuilder& builder)
      : builder_(builder), sum_{builder.number(0), builder.number(0), builder.number(0)} {}

  void add_pole(Index value) { sum_.pole = builder_.sum(sum_.pole, value); }
  void add_finite(Index value) { sum_.finite = builder_.sum(sum_.finite, value); }

  /// Adds factor * (1 / eps + ln(mu^2 / squared_mass)).
  void add_massive_pole(const Rational& factor, Index squared_mass) {
    add_pole(value_of(builder_, factor));
    sum_.logarithm = builder_.sum(sum_.logarithm, value_of(builder_, factor));
    const Index logarithm = builder_.operation(Operation::logarithm, squared_mass);
    add_finite(builder_.product(builder_.number(-factor.numerator, factor.denominator), logarithm));
  }

  /// Adds -(C_F / 2) (3 / eps + 3 ln(mu^2 / m^2) + 4), which is both delta m / m and delta Z of a quark on shell.
  void add_on_shell_quark(Index mass) {
    const Index m = builder_.formulas().masses[mass].mass;
    add_massive_pole({-2, 1}, builder_.product(m, m));
    add_finite(builder_.number(-8, 3));
  }

  Index constant() {
    const Index factor = alpha_s_over_two_pi(builder_);
    return builder_.constant({builder_.product(factor, sum_.pole), builder_.product(factor, sum_.logarithm),
                              builder_.product(factor, sum_.finite)});
  }

 private:
  FormulaBuilder& builder_;
  Constant sum_;
};

void set_parton_constants(FormulaBuilder& builder, Index light_flavours, Leg& leg) {
  const PartonConstants constants(leg.colours == 8, light_flavours);
  const Index pi = builder.operation(Operation::pi);
  const Index minus_zeta_two = builder.product(builder.number(-1, 6), builder.product(pi, pi));
  leg.casimir = value_of(builder, constants.casimir);
  leg.gamma = value_of(builder, constants.gamma);
  leg.k_constant =
      builder.sum(value_of(builder, constants.rational_part_of_k), builder.product(minus_zeta_two, leg.casimir));
}

/// C_F / 2 for each massless quark and C_A / 6 for each gluon, with alpha_s in MS-bar in both schemes.
Rational shift_to_dimensional_reduction(const Plan& plan) {
  Rational shift{0, 6};
  for (const Leg& leg : plan.legs) shift.numerator += leg.colours == 1 || leg.mass != 0 ? 0 : leg.colours == 3 ? 4 : 3;
  return shift;
}

}  // namespace

Index quark_mass_constant(FormulaBuilder& builder, Index mass) {
  ConstantSum sum(builder);
  sum.add_on_shell_quark(mass);
  return sum.constant();
}

void add_qcd_constants(FormulaBuilder& builder, const QcdContent& content, Plan& plan) {
  for (Leg& leg : plan.legs) {
    if (leg.colours != 1) set_parton_constants(builder, content.light_flavours, leg);
  }
  const std::int64_t power = plan.alpha_s_power();
  const Rational beta = PartonConstants(true, content.light_flavours).gamma;
  plan.light_flavours = content.light_flavours;
  plan.loop_factor = alpha_s_over_two_pi(builder);
  plan.running = builder.number(power * beta.numerator, beta.denominator);
  plan.scheme_shift =
      value_of(builder, content.dimensional_reduction ? shift_to_dimensional_reduction(plan) : Rational{});
  if (plan.order != Order::nlo) return;

  ConstantSum sum(builder);
  sum.add_pole(builder.number(-power * beta.numerator, beta.denominator));
  sum.add_finite(plan.scheme_shift);
  // A heavy quark's loop cancels between the coupling and the field of each external gluon.
  const std::int64_t uncancelled = power - std::ranges::count(plan.legs, Index{8}, &Leg::colours);
  for (const Index mass : content.heavy_flavours) {
    if (uncancelled != 0) sum.add_massive_pole({uncancelled, 3}, builder.formulas().masses[mass].squared);
  }
  for (const Leg& leg : plan.legs) {
    if (leg.colours == 3 && leg.mass != 0) sum.add_on_shell_quark(leg.mass);
  }
  plan.born_constant = sum.constant();
}

}  // namespace amplgen::program
