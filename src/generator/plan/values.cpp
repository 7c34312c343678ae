#include "generator/plan/values.hpp"

#include <cln/integer.h>

#include <algorithm>
#include <sstream>
#include <stdexcept>

namespace amplgen {
namespace {

using program::Operation;

/// The same text for equal expressions. GiNaC's own order of terms changes from run to run.
std::string spelling(const GiNaC::ex& expression) {
  std::ostringstream text;
  if (expression.nops() == 0) text << expression;
  std::vector<std::string> parts;
  for (const GiNaC::ex& operand : expression) parts.push_back(spelling(operand));
  std::ranges::sort(parts);
  for (const std::string& part : parts)
    text << GiNaC::ex_to<GiNaC::basic>(expression).class_name() << '(' << part << ')';
  return text.str();
}

}  // namespace

ValueCompiler::ValueCompiler(const Model& model) {
  for (const Parameter& parameter : model.parameters) {
    const Index step = parameter.definition ? value(*parameter.definition)
                                            : operation(Operation::input, next_index(formulas_.parameters));
    values_[parameter.symbol] = step;
    formulas_.parameters.push_back({parameter.name, step, parameter.definition.has_value(), parameter.value,
                                    static_cast<Index>(parameter.range), parameter.fixed_because, parameter.slha});
  }
  for (const Requirement& requirement : model.requirements) {
    formulas_.requirements.push_back({value(requirement.positive), requirement.text});
  }
}

Index ValueCompiler::value(const GiNaC::ex& expression) {
  const auto known = values_.find(expression);
  if (known != values_.end()) return known->second;
  const Index step = compile(expression);
  values_.emplace(expression, step);
  return step;
}

Index ValueCompiler::rational(const cln::cl_RA& number) {
  return builder_.rational({cln::cl_I_to_long(cln::numerator(number)), cln::cl_I_to_long(cln::denominator(number))});
}

Index ValueCompiler::mass(const Particle& particle) {
  if (!particle.mass || !particle.squared_mass) return 0;
  const auto [entry, is_new] = masses_.try_emplace(*particle.squared_mass, next_index(formulas_.masses));
  if (is_new) {
    formulas_.masses.push_back(
        {formulas_.parameters[*particle.mass].value, formulas_.parameters[*particle.squared_mass].value});
  }
  return entry->second;
}

Index ValueCompiler::compile(const GiNaC::ex& expression) {
  using GiNaC::is_a;
  if (is_a<GiNaC::numeric>(expression)) return compile_number(GiNaC::ex_to<GiNaC::numeric>(expression));
  if (expression.is_equal(GiNaC::Pi)) return operation(Operation::pi);
  if (is_a<GiNaC::power>(expression)) {
    return compile_power(expression.op(0), GiNaC::ex_to<GiNaC::numeric>(expression.op(1)));
  }
  if (is_a<GiNaC::add>(expression) || is_a<GiNaC::mul>(expression)) {
    std::multimap<std::string, GiNaC::ex, std::greater<>> operands;  // numbers come last, so that the rest is shared
    for (const GiNaC::ex& operand : expression) {
      operands.emplace(is_a<GiNaC::numeric>(operand) ? "" : spelling(operand), operand);
    }
    const Index kind = is_a<GiNaC::add>(expression) ? Operation::add : Operation::multiply;
    Index result = no_index;
    for (const auto& entry : operands) {
      const Index operand = value(entry.second);
      result = result == no_index ? operand : operation(kind, result, operand);
    }
    return result;
  }
  if (is_a<GiNaC::function>(expression)) {
    const std::string name = GiNaC::ex_to<GiNaC::function>(expression).get_name();
    const Index argument = value(expression.op(0));
    const Index conjugate = operation(Operation::conjugate, argument);
    if (name == "conjugate") return conjugate;
    const auto times = [&](const GiNaC::ex& factor, Index x) {
      return operation(Operation::multiply, value(factor), x);
    };
    if (name == "real_part") return times(GiNaC::numeric(1, 2), operation(Operation::add, argument, conjugate));
    if (name == "imag_part") return times(-GiNaC::I / 2, operation(Operation::add, argument, times(-1, conjugate)));
  }
  throw std::logic_error("a coupling holds an expression that cannot be compiled: " + spelling(expression));
}

Index ValueCompiler::compile_number(const GiNaC::numeric& number) {
  if (!number.is_real()) {
    const Index imaginary = operation(Operation::multiply, operation(Operation::imaginary_unit), value(number.imag()));
    return number.real().is_zero() ? imaginary : operation(Operation::add, value(number.real()), imaginary);
  }
  // Only integers that a double holds exactly go into the table; longer ones are built from digits.
  const GiNaC::numeric base = GiNaC::numeric(2).power(52);
  if (abs(number.numer()) <= base && number.denom() <= base) {
    return operation(Operation::rational, rational(cln::the<cln::cl_RA>(number.to_cl_N())));
  }
  if (!number.is_integer()) {
    const Index numerator = value(number.numer());
    return operation(Operation::multiply, numerator, operation(Operation::invert, value(number.denom())));
  }
  const Index leading_digits = value(iquo(number, base));
  const Index leading = operation(Operation::multiply, leading_digits, value(base));
  return operation(Operation::add, leading, value(irem(number, base)));
}

Index ValueCompiler::compile_power(const GiNaC::ex& base, const GiNaC::numeric& exponent) {
  const long roots = exponent.denom().to_long();
  if ((roots & (roots - 1)) != 0) throw std::logic_error("a coupling holds a root that is no square root");
  Index factor = value(base);
  for (long root = roots; root > 1; root /= 2) factor = operation(Operation::square_root, factor);
  Index result = factor;
  for (long power = abs(exponent.numer()).to_long(); power > 1; --power) {
    result = operation(Operation::multiply, result, factor);
  }
  return exponent.is_negative() ? operation(Operation::invert, result) : result;
}

}  // namespace amplgen
