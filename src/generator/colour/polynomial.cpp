#include "generator/colour/polynomial.hpp"

#include <cln/integer.h>
#include <cln/rational_io.h>

#include <algorithm>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "text/words.hpp"

namespace amplgen::colour {
namespace {

/// By Euclid's algorithm, with a leading coefficient of 1. Zero if both are.
Polynomial common_divisor(Polynomial a, Polynomial b) {
  while (!b.is_zero()) {
    b = b * cln::recip(b.coefficients().back());
    a.reduce_by(b);
    std::swap(a, b);
  }
  return a.is_zero() ? a : a * cln::recip(a.coefficients().back());
}

/// For whole coefficients, of which the leading one is positive.
std::string sum_text(const Polynomial& polynomial) {
  std::string text;
  for (int power = polynomial.degree(); power >= 0; --power) {
    const cln::cl_RA& coefficient = polynomial.coefficients()[power];
    if (cln::zerop(coefficient)) continue;
    if (!text.empty()) text += cln::minusp(coefficient) ? "-" : "+";
    if (power == 0 || cln::abs(coefficient) != 1) text += fraction_text(cln::abs(coefficient)) + (power > 0 ? "*" : "");
    if (power > 0) text += power == 1 ? "Nc" : "Nc^" + std::to_string(power);
  }
  return text;
}

/// The factors of a polynomial that is not zero. It is their product times `constant`.
std::vector<std::string> factor_texts(const Polynomial& polynomial, cln::cl_RA& constant) {
  constexpr int largest_root = 16;
  std::vector<Polynomial> whole{polynomial, Polynomial({1})};
  remove_common_factor(whole);
  cln::cl_I content = 0;
  for (const cln::cl_RA& coefficient : whole[0].coefficients())
    content = cln::gcd(content, cln::numerator(coefficient));
  Polynomial rest = whole[0] * cln::recip(content);
  constant = polynomial.coefficients().back() / rest.coefficients().back();

  std::vector<std::string> factors;
  const auto take_out = [&](const Polynomial& factor, const std::vector<int>& roots) {
    int power = 0;
    for (; std::ranges::all_of(roots, [&](int root) { return cln::zerop(rest.at(root)); }); ++power)
      rest = rest / factor;
    if (power == 0) return;
    factors.push_back((roots[0] == 0 ? "Nc" : "(" + sum_text(factor) + ")") +
                      (power > 1 ? "^" + std::to_string(power) : ""));
  };
  take_out(Polynomial({0, 1}), {0});
  for (int k = 1; k <= largest_root && rest.degree() > 0; ++k) {
    take_out(Polynomial({-k * k, 0, 1}), {k, -k});
    take_out(Polynomial({-k, 1}), {k});
    take_out(Polynomial({k, 1}), {-k});
  }
  if (rest.degree() > 0) factors.push_back("(" + sum_text(rest) + ")");
  return factors;
}

}  // namespace

Polynomial::Polynomial(std::vector<cln::cl_RA> coefficients) : coefficients_(std::move(coefficients)) { trim(); }

Polynomial Polynomial::monomial(const cln::cl_RA& coefficient, int power) {
  std::vector<cln::cl_RA> coefficients(power, 0);
  coefficients.push_back(coefficient);
  return Polynomial(std::move(coefficients));
}

void Polynomial::trim() {
  while (!coefficients_.empty() && cln::zerop(coefficients_.back())) coefficients_.pop_back();
}

cln::cl_RA Polynomial::at(int colours) const {
  cln::cl_RA sum = 0;
  for (int power = degree(); power >= 0; --power) sum = sum * colours + coefficients_[power];
  return sum;
}

void Polynomial::add(const Polynomial& other, const cln::cl_RA& factor, int shift) {
  if (other.is_zero() || cln::zerop(factor)) return;
  if (degree() < other.degree() + shift) coefficients_.resize(other.coefficients_.size() + shift, 0);
  cln::cl_RA* sum = coefficients_.data() + shift;
  for (const cln::cl_RA& coefficient : other.coefficients_) {
    *sum = *sum + factor * coefficient;
    ++sum;
  }
  trim();
}

void Polynomial::add_product(const Polynomial& a, const Polynomial& b) {
  for (int power = a.degree(); power >= 0 && !b.is_zero(); --power) add(b, a.coefficients_[power], power);
}

Polynomial Polynomial::reduce_by(const Polynomial& divisor) {
  std::vector<cln::cl_RA> quotient(std::max(degree() - divisor.degree() + 1, 0), 0);
  while (degree() >= divisor.degree()) {
    const int shift = degree() - divisor.degree();
    quotient[shift] = coefficients_.back() / divisor.coefficients_.back();
    add(divisor, -quotient[shift], shift);
  }
  return Polynomial(std::move(quotient));
}

bool operator<(const Polynomial& a, const Polynomial& b) {
  return std::lexicographical_compare(a.coefficients_.begin(), a.coefficients_.end(), b.coefficients_.begin(),
                                      b.coefficients_.end());
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  Polynomial product;
  product.add_product(a, b);
  return product;
}

Polynomial operator*(const Polynomial& a, const cln::cl_RA& factor) {
  Polynomial product;
  product.add(a, factor);
  return product;
}

Polynomial operator/(Polynomial a, const Polynomial& divisor) {
  Polynomial quotient = a.reduce_by(divisor);
  if (!a.is_zero()) throw std::logic_error("a division of polynomials in Nc leaves a remainder");
  return quotient;
}

void remove_common_factor(std::vector<Polynomial>& entries) {
  Polynomial divisor;
  for (std::size_t k = 0; k < entries.size() && divisor.degree() != 0; ++k)
    divisor = common_divisor(entries[k], divisor);
  if (divisor.is_zero()) return;
  cln::cl_I numerators = 0;
  cln::cl_I denominators = 1;
  cln::cl_RA sign = 0;
  for (Polynomial& entry : entries) {
    if (entry.is_zero()) continue;
    if (divisor.degree() > 0) entry = entry / divisor;
    if (cln::zerop(sign)) sign = cln::signum(entry.coefficients().back());
    for (const cln::cl_RA& coefficient : entry.coefficients()) {
      numerators = cln::gcd(numerators, cln::numerator(coefficient));
      denominators = cln::lcm(denominators, cln::denominator(coefficient));
    }
  }
  const cln::cl_RA factor = sign * denominators / numerators;
  if (factor == 1) return;
  for (Polynomial& entry : entries) entry = entry * factor;
}

Ratio::Ratio(const Polynomial& numerator, const Polynomial& denominator) {
  if (denominator.is_zero()) throw std::domain_error("a function of Nc has the denominator zero");
  std::vector<Polynomial> parts{denominator, numerator};
  remove_common_factor(parts);
  denominator_ = std::move(parts[0]);
  numerator_ = std::move(parts[1]);
}

cln::cl_RA Ratio::at(int colours) const {
  const cln::cl_RA below = denominator_.at(colours);
  if (cln::zerop(below)) throw std::domain_error(text() + " has a pole at Nc = " + std::to_string(colours));
  return numerator_.at(colours) / below;
}

std::string Ratio::text() const {
  if (is_zero()) return "0";
  cln::cl_RA upper;
  cln::cl_RA lower;
  std::vector<std::string> above = factor_texts(numerator_, upper);
  std::vector<std::string> below = factor_texts(denominator_, lower);
  const cln::cl_RA size = cln::abs(upper / lower);
  if (above.empty() || cln::numerator(size) != 1) above.insert(above.begin(), fraction_text(cln::numerator(size)));
  if (cln::denominator(size) != 1) below.insert(below.begin(), fraction_text(cln::denominator(size)));
  std::string text = (cln::minusp(upper / lower) ? "-" : "") + join(above, "*");
  if (below.empty()) return text;
  return text + (below.size() == 1 ? "/" + below[0] : "/(" + join(below, "*") + ")");
}

std::string fraction_text(const cln::cl_RA& number) {
  std::ostringstream text;
  cln::print_rational(text, 10, number);
  return text.str();
}

}  // namespace amplgen::colour
