#include "generator/model/values.hpp"

#include <limits>
#include <numbers>

namespace amplgen {
namespace {

/// CLN throws where a double would overflow.
double rational_as_double(const GiNaC::numeric& number) {
  const int bits = number.numer().int_length() - number.denom().int_length();
  if (bits > 1000) return std::numeric_limits<double>::infinity();
  return bits < -1000 ? 0.0 : number.to_double();
}

}  // namespace

ParameterValues::ParameterValues(const std::vector<Parameter>& parameters) {
  for (const Parameter& parameter : parameters) {
    const std::complex<double> value = parameter.definition ? (*this)(*parameter.definition) : parameter.value;
    values_[parameter.symbol] = value;
  }
}

std::complex<double> ParameterValues::operator()(const GiNaC::ex& expression) const {
  if (GiNaC::is_a<GiNaC::symbol>(expression)) return values_.at(expression);
  if (GiNaC::is_a<GiNaC::constant>(expression)) return std::numbers::pi;
  if (GiNaC::is_a<GiNaC::numeric>(expression)) {
    const auto& number = GiNaC::ex_to<GiNaC::numeric>(expression);
    return {rational_as_double(number.real()), rational_as_double(number.imag())};
  }
  if (GiNaC::is_a<GiNaC::function>(expression)) return std::conj((*this)(expression.op(0)));
  if (GiNaC::is_a<GiNaC::power>(expression)) {
    const int twice = GiNaC::ex_to<GiNaC::numeric>(2 * expression.op(1)).to_int();
    const std::complex<double> base = (*this)(expression.op(0)) + std::complex<double>(0.0, 0.0);  // Turns -0 into +0.
    const std::complex<double> factor = twice % 2 == 0 ? base : std::sqrt(base);
    std::complex<double> result = 1.0;
    for (int k = std::abs(twice % 2 == 0 ? twice / 2 : twice); k > 0; --k) result *= factor;
    return twice < 0 ? 1.0 / result : result;
  }
  const bool is_sum = GiNaC::is_a<GiNaC::add>(expression);
  std::complex<double> result = is_sum ? 0.0 : 1.0;
  for (const GiNaC::ex& operand : expression) result = is_sum ? result + (*this)(operand) : result * (*this)(operand);
  return result;
}

}  // namespace amplgen
