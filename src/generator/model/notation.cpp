#include "generator/model/notation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>
#include <string_view>
#include <vector>

#include "text/words.hpp"

namespace amplgen {
namespace {

/// GiNaC's order of terms, and with it the sign that it takes out of a sum, changes from run to run. So terms and
/// factors are sorted by their text, and a sum is written with its first term positive and the sign kept apart.
struct SignedText {
  std::string text;
  bool negative = false;
  bool is_sum = false;

  [[nodiscard]] std::string as_factor() const { return is_sum ? "(" + text + ")" : text; }
  [[nodiscard]] std::string whole() const { return negative ? "-" + as_factor() : text; }
};

SignedText signed_text(const GiNaC::ex& expression);

std::string ginac_text(const GiNaC::ex& atom) {
  std::ostringstream text;
  text << atom;
  return text.str();
}

SignedText number_as_signed_text(const GiNaC::numeric& number) {
  const bool negative = number.csgn() < 0;
  return {ginac_text(negative ? -number : number), negative, !number.real().is_zero() && !number.imag().is_zero()};
}

SignedText sum_as_signed_text(const GiNaC::ex& sum) {
  std::vector<SignedText> terms;
  for (const GiNaC::ex& term : sum) terms.push_back(signed_text(term));
  std::ranges::sort(terms, {}, &SignedText::text);
  SignedText result{terms.front().as_factor(), terms.front().negative, true};
  for (std::size_t i = 1; i < terms.size(); ++i) {
    result.text += (terms[i].negative == result.negative ? " + " : " - ") + terms[i].as_factor();
  }
  return result;
}

/// For an exponent above zero.
SignedText power_as_signed_text(const GiNaC::ex& base, const GiNaC::numeric& exponent) {
  SignedText inner = signed_text(base);
  if (exponent == 1) return inner;
  const std::string suffix = exponent.numer() == 1 ? "" : "^" + ginac_text(exponent.numer());
  if (!exponent.is_integer()) return {"sqrt(" + inner.whole() + ")" + suffix};
  return {inner.as_factor() + suffix, inner.negative && exponent.is_odd()};
}

SignedText product_as_signed_text(const GiNaC::exvector& factors) {
  SignedText result;
  std::vector<std::string> numbers;
  std::vector<std::string> above;
  std::vector<std::string> below;
  for (const GiNaC::ex& factor : factors) {
    const bool is_power = GiNaC::is_a<GiNaC::power>(factor);
    const GiNaC::numeric exponent = is_power ? GiNaC::ex_to<GiNaC::numeric>(factor.op(1)) : 1;
    const SignedText text = power_as_signed_text(is_power ? factor.op(0) : factor, GiNaC::abs(exponent));
    result.negative = result.negative != text.negative;
    if (text.text == "1") continue;
    (GiNaC::is_a<GiNaC::numeric>(factor) ? numbers : (exponent.is_negative() ? below : above))
        .push_back(text.as_factor());
  }
  std::ranges::sort(above);
  std::ranges::sort(below);
  above.insert(above.begin(), numbers.begin(), numbers.end());
  result.text = above.empty() ? "1" : join(above, "*");
  for (const std::string& factor : below) result.text += "/" + factor;
  return result;
}

SignedText signed_text(const GiNaC::ex& expression) {
  if (GiNaC::is_a<GiNaC::numeric>(expression)) return number_as_signed_text(GiNaC::ex_to<GiNaC::numeric>(expression));
  if (GiNaC::is_a<GiNaC::add>(expression)) return sum_as_signed_text(expression);
  if (GiNaC::is_a<GiNaC::mul>(expression)) return product_as_signed_text({expression.begin(), expression.end()});
  if (GiNaC::is_a<GiNaC::power>(expression)) return product_as_signed_text({expression});
  if (GiNaC::is_a<GiNaC::function>(expression)) return {"conj(" + formula_text(expression.op(0)) + ")"};
  return {GiNaC::is_a<GiNaC::constant>(expression) ? "pi" : ginac_text(expression)};
}

std::string index_text(int index) { return index >= 0 ? std::to_string(index + 1) : "x" + std::to_string(-index); }

std::string tensor_text(const ColourTensor& tensor) {
  const std::string pair = index_text(tensor.index[0]) + "," + index_text(tensor.index[1]);
  if (tensor.kind < ColourTensor::Kind::generator) return "delta(" + pair + ")";
  return (tensor.kind == ColourTensor::Kind::generator ? "T(" : "f(") + pair + "," + index_text(tensor.index[2]) + ")";
}

}  // namespace

std::string formula_text(const GiNaC::ex& expression) { return signed_text(expression).whole(); }

std::vector<std::string> lorentz_factors(const LorentzMonomial& monomial) {
  const auto is_momentum = [](const LorentzVector& vector) { return vector.kind == LorentzVector::Kind::momentum; };
  std::vector<std::string> factors;
  for (const auto& [first, second] : monomial.dots) {
    const auto [a, b] = std::minmax(first, second);  // an index comes before a momentum
    const char* form = is_momentum(a) ? "p{}.p{}" : is_momentum(b) ? "p{1}({0})" : "g({},{})";
    factors.push_back(fmt::format(fmt::runtime(form), index_text(a.leg), index_text(b.leg)));
  }
  for (const LorentzVector& slashed : monomial.slashes) {
    factors.push_back((is_momentum(slashed) ? "slash(p" : "gamma(") + index_text(slashed.leg) + ")");
  }
  if (monomial.projector != Chirality::both) factors.emplace_back(monomial.projector == Chirality::left ? "PL" : "PR");
  return factors;
}

std::string term_text(const VertexTerm& term) {
  const SignedText coupling = signed_text(term.coupling);
  std::vector<std::string> factors{(coupling.negative ? "-" : "") + coupling.as_factor()};
  for (const ColourTensor& tensor : term.colour) factors.push_back(tensor_text(tensor));
  for (const std::string& factor : lorentz_factors(term.lorentz)) factors.push_back(factor);
  return join(factors, " * ");
}

}  // namespace amplgen
