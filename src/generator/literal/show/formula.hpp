// Writes GiNaC's expressions as text, LaTeX or C++, the same in every run.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "generator/literal/symbols.hpp"

namespace amplgen::literal {

enum class Format { text, latex, cpp };

/// A formula with its sign kept apart, since the sign that GiNaC takes out of a sum changes from run to run.
struct Signed {
  std::string text;
  bool negative = false;
  std::string opposite = {};  ///< set for a sum: the same with each term's sign reversed

  [[nodiscard]] std::string as_factor() const;
  [[nodiscard]] std::string whole() const { return !negative ? text : (opposite.empty() ? "-" + text : opposite); }
};

/// "0" if there are no terms.
Signed sum_of(const std::vector<Signed>& terms);
/// Factors that are 1 are left out.
Signed product_of(const std::vector<Signed>& factors, std::string_view separator);

/// A user's text for LaTeX, in or outside a formula. What is not printable ASCII becomes a question mark.
std::string latex_verbatim(std::string_view text);

/// Breaks a formula into lines before its operators, or a paragraph between its words. Each line ends in a newline.
enum class Breaks { before_operators, between_words };
std::string broken_into_lines(const std::string& text, Breaks breaks, std::size_t first_indent, std::size_t indent);

class FormulaWriter {
 public:
  FormulaWriter(const Symbols& symbols, Format format);

  [[nodiscard]] Signed operator()(const GiNaC::ex& expression) const;

  /// The coefficient of a structure, by form factors and with common factors taken out.
  [[nodiscard]] Signed coefficient(const GiNaC::ex& expression) const;

  [[nodiscard]] std::string form_factor(const FormFactor& form_factor) const;

 private:
  [[nodiscard]] std::string symbol(const GiNaC::ex& symbol) const;
  [[nodiscard]] std::string integer(const GiNaC::numeric& number) const;
  [[nodiscard]] Signed sum(const GiNaC::ex& expression) const;
  [[nodiscard]] Signed power(const GiNaC::ex& base, const GiNaC::numeric& exponent) const;
  [[nodiscard]] Signed product(const GiNaC::ex& expression) const;
  [[nodiscard]] Signed factored(const GiNaC::ex& expression) const;
  [[nodiscard]] const char* times() const { return format_ == Format::latex ? R"(\,)" : "*"; }

  const Symbols* symbols_;
  Format format_;
  std::map<GiNaC::ex, std::string, GiNaC::ex_is_less> names_;
};

}  // namespace amplgen::literal
