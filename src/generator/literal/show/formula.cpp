#include "generator/literal/show/formula.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <sstream>
#include <tuple>

#include "text/words.hpp"

namespace amplgen::literal {
namespace {

bool is_ascii_alphanumeric(char c) {
  return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

std::string latex_parameter(const std::string& name) {
  if (name == "gs") return "g_s";
  if (name == "alpha_s") return R"(\alpha_s)";
  if (name.size() == 1 && is_ascii_alphanumeric(name[0])) return name;
  using Prefix = std::pair<std::string_view, const char*>;
  for (const auto& [prefix, letter] :
       {Prefix{"mass.", "m"}, Prefix{"complex_mass.", R"(\tilde m)"}, Prefix{"squared_mass.", R"(\tilde m^2)"}}) {
    if (name.starts_with(prefix)) return letter + ("_{" + latex_verbatim(name.substr(prefix.size())) + "}");
  }
  return latex_verbatim(name);
}

/// An identifier that differs from all that are `taken`, and holds no two underscores in a row.
std::string cpp_parameter(const std::string& name, std::set<std::string>& taken) {
  std::string identifier = "model_";
  for (const char c : name) {
    if (is_ascii_alphanumeric(c) || identifier.back() != '_') identifier += is_ascii_alphanumeric(c) ? c : '_';
  }
  while (!taken.insert(identifier).second) identifier += 'X';
  return identifier;
}

/// The masses, invariants and couplings that every term holds, unless all form factors share one coefficient anyway.
GiNaC::ex common_monomial(const GiNaC::ex& sum, const Symbols& symbols) {
  GiNaC::ex common = 1;
  const std::map<FormFactor, GiNaC::ex> parts = symbols.by_form_factor(sum);
  const auto like_the_first = [&](const auto& part) {
    return part.second.is_equal(parts.begin()->second) || part.second.is_equal(-parts.begin()->second);
  };
  if (std::ranges::all_of(parts, like_the_first)) return common;
  for (const GiNaC::ex& factor : factors_of(sum.op(0))) {
    const GiNaC::ex base = GiNaC::is_a<GiNaC::power>(factor) ? factor.op(0) : factor;
    if (GiNaC::is_a<GiNaC::symbol>(base)) common *= GiNaC::pow(base, std::max(0, sum.ldegree(base)));
  }
  return common;
}

/// For each character, the length of the innermost bracket around it, or of the whole text.
std::vector<std::size_t> bracket_lengths(const std::string& text) {
  std::vector<std::size_t> lengths(text.size(), text.size());
  std::vector<std::size_t> open;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '(' || text[at] == '[') open.push_back(at);
    if ((text[at] != ')' && text[at] != ']') || open.empty()) continue;
    for (std::size_t inner = open.back(); inner < at; ++inner)
      lengths[inner] = std::min(lengths[inner], at - open.back());
    open.pop_back();
  }
  return lengths;
}

}  // namespace

std::string Signed::as_factor() const {
  if (opposite.empty()) return text;
  return text.find(R"(\frac{)") == std::string::npos ? "(" + text + ")" : R"(\Bigl()" + text + R"(\Bigr))";
}

Signed sum_of(const std::vector<Signed>& terms) {
  if (terms.empty()) return {"0"};
  if (terms.size() == 1) return terms.front();
  Signed sum{terms.front().as_factor(), terms.front().negative, "-" + terms.front().as_factor()};
  for (std::size_t i = 1; i < terms.size(); ++i) {
    const bool same_sign = terms[i].negative == sum.negative;
    sum.text += (same_sign ? " + " : " - ") + terms[i].as_factor();
    sum.opposite += (same_sign ? " - " : " + ") + terms[i].as_factor();
  }
  return sum;
}

Signed product_of(const std::vector<Signed>& factors, std::string_view separator) {
  Signed product{"1"};
  std::vector<std::string> texts;
  for (const Signed& factor : factors) {
    product.negative = product.negative != factor.negative;
    if (factor.text == "1") continue;
    texts.push_back(factor.as_factor());
    product.text = texts.size() == 1 ? factor.text : join(texts, separator);
    product.opposite = texts.size() == 1 ? factor.opposite : "";
  }
  return product;
}

std::string latex_verbatim(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (is_ascii_alphanumeric(c) || std::string_view("+-.> ").find(c) != std::string_view::npos) {
      escaped += c;
    } else {
      escaped += fmt::format(R"({{\char{}}})", c > ' ' && c <= '~' ? static_cast<int>(c) : static_cast<int>('?'));
    }
  }
  return R"(\texttt{)" + escaped + "}";
}

std::string broken_into_lines(const std::string& text, Breaks breaks, std::size_t first_indent, std::size_t indent) {
  constexpr std::size_t width = 110;
  const std::vector<std::size_t> brackets = bracket_lengths(text);
  const auto may_break = [&](std::size_t at) {
    if (text[at] != ' ' || breaks == Breaks::between_words) return text[at] == ' ';
    const std::string_view rest = std::string_view(text).substr(at + 1);
    return brackets[at] > width / 2 && (rest.starts_with("+ ") || rest.starts_with("- ") || rest.starts_with("* "));
  };
  std::string lines;
  std::string line(first_indent, ' ');
  for (std::size_t begin = 0, end = 1; begin < text.size(); ++end) {
    if (end < text.size() && !may_break(end)) continue;
    if (begin > 0 && line.size() + end - begin > width) {
      lines += line + "\n";
      line.assign(indent, ' ');
      ++begin;
    }
    line += text.substr(begin, end - begin);
    begin = end;
  }
  return lines + line + "\n";
}

FormulaWriter::FormulaWriter(const Symbols& symbols, Format format) : symbols_(&symbols), format_(format) {
  if (format == Format::text) return;
  std::set<std::string> taken;
  for (const Parameter& parameter : symbols.model().parameters) {
    names_[parameter.symbol] =
        format == Format::latex ? latex_parameter(parameter.name) : cpp_parameter(parameter.name, taken);
  }
  if (format == Format::latex) {
    names_[symbols.eps()] = R"(\epsilon)";
    names_[symbols.colours()] = "N_c";
  }
}

std::string FormulaWriter::form_factor(const FormFactor& form_factor) const {
  const std::string name = form_factor.name();
  return format_ == Format::latex && name.size() > 1 ? name.substr(0, 1) + "_{" + name.substr(1) + "}" : name;
}

std::string FormulaWriter::symbol(const GiNaC::ex& symbol) const {
  if (const auto found = names_.find(symbol); found != names_.end()) return found->second;
  // All others are a letter and digits.
  const std::string name = GiNaC::ex_to<GiNaC::symbol>(symbol).get_name();
  return format_ == Format::latex ? name.substr(0, 1) + "_{" + name.substr(1) + "}" : name;
}

std::string FormulaWriter::integer(const GiNaC::numeric& number) const {
  std::ostringstream text;
  text << GiNaC::abs(number) << (format_ == Format::cpp ? ".0" : "");
  return text.str();
}

Signed FormulaWriter::sum(const GiNaC::ex& expression) const {
  // By powers of eps, and within one power by what follows the number, with a plain number last.
  using Key = std::tuple<int, bool, std::string>;
  std::multimap<Key, Signed> sorted;
  for (const GiNaC::ex& term : expression) {
    GiNaC::ex rest = 1;
    for (const GiNaC::ex& factor : factors_of(term)) rest *= GiNaC::is_a<GiNaC::numeric>(factor) ? 1 : factor;
    const int order = term.has(symbols_->eps()) ? term.ldegree(symbols_->eps()) : 0;
    sorted.emplace(Key{order, rest.is_equal(1), (*this)(rest).text}, (*this)(term));
  }
  std::vector<Signed> terms;
  for (const auto& entry : sorted) terms.push_back(entry.second);
  return sum_of(terms);
}

/// For an exponent above zero, which is whole or half of a whole number.
Signed FormulaWriter::power(const GiNaC::ex& base, const GiNaC::numeric& exponent) const {
  Signed inner = (*this)(base);
  if (!exponent.is_integer()) {
    inner = {format_ == Format::latex ? R"(\sqrt{)" + inner.whole() + "}"
                                      : (format_ == Format::cpp ? "root(" : "sqrt(") + inner.whole() + ")"};
  }
  const int whole = exponent.numer().to_int();
  if (whole == 1) return inner;
  const bool negative = inner.negative && whole % 2 == 1;
  if (format_ == Format::cpp) return {fmt::format("power({}, {})", inner.text, whole), negative};
  if (format_ == Format::text) return {fmt::format("{}^{}", inner.as_factor(), whole), negative};
  const bool has_superscript = inner.text.find('^') != std::string::npos;
  return {fmt::format("{}^{{{}}}", has_superscript ? "(" + inner.text + ")" : inner.as_factor(), whole), negative};
}

Signed FormulaWriter::product(const GiNaC::ex& expression) const {
  GiNaC::numeric number = 1;
  std::vector<Signed> above;
  std::vector<Signed> sums;
  std::vector<Signed> below;
  for (const GiNaC::ex& factor : factors_of(expression)) {
    if (GiNaC::is_a<GiNaC::numeric>(factor)) {
      number = GiNaC::ex_to<GiNaC::numeric>(factor);
      continue;
    }
    const bool is_power = GiNaC::is_a<GiNaC::power>(factor);
    const GiNaC::ex base = is_power ? factor.op(0) : factor;
    const GiNaC::numeric exponent = is_power ? GiNaC::ex_to<GiNaC::numeric>(factor.op(1)) : 1;
    (exponent.is_negative() ? below : (GiNaC::is_a<GiNaC::add>(base) ? sums : above))
        .push_back(power(base, GiNaC::abs(exponent)));
  }
  for (std::vector<Signed>* group : {&above, &sums, &below}) std::ranges::sort(*group, {}, &Signed::text);

  const std::string i = format_ == Format::latex ? "i" : "I";
  if (!number.real().is_zero() && !number.imag().is_zero()) {
    sums.insert(sums.begin(), sum_of({product(number.real()), product(number.imag() * GiNaC::I)}));
    number = 1;
  } else if (!number.is_real()) {
    above.insert(above.begin(), {i});
    number = number.imag();
  }
  const bool bare = above.empty() && sums.empty();
  above.insert(above.begin(), {GiNaC::abs(number.numer()) == 1 && !bare ? "1" : integer(number.numer()), number < 0});
  if (number.denom() != 1) below.insert(below.begin(), {integer(number.denom())});
  if (format_ != Format::latex || below.empty()) above.insert(above.end(), sums.begin(), sums.end());
  Signed top = product_of(above, times());
  if (below.empty()) return top;
  const Signed bottom = product_of(below, times());
  const bool negative = top.negative != bottom.negative;
  if (format_ != Format::latex) {
    return {top.as_factor() + "/" + (below.size() > 1 ? "(" + bottom.text + ")" : bottom.as_factor()), negative};
  }
  // Sums stay outside the fraction, where lines can be broken.
  sums.insert(sums.begin(), {R"(\frac{)" + top.text + "}{" + bottom.text + "}", negative});
  return product_of(sums, times());
}

Signed FormulaWriter::operator()(const GiNaC::ex& expression) const {
  if (GiNaC::is_a<GiNaC::symbol>(expression)) return {symbol(expression)};
  if (GiNaC::is_a<GiNaC::constant>(expression)) return {format_ == Format::latex ? R"(\pi)" : "pi"};
  if (GiNaC::is_a<GiNaC::add>(expression)) return sum(expression);
  if (!GiNaC::is_a<GiNaC::function>(expression)) return product(expression);
  const std::string argument = (*this)(expression.op(0)).whole();
  return {format_ == Format::latex ? "(" + argument + ")^*" : "conj(" + argument + ")"};
}

Signed FormulaWriter::factored(const GiNaC::ex& expression) const {
  if (term_count(expression) == 1) return (*this)(expression);
  const GiNaC::symbol& eps = symbols_->eps();
  std::map<GiNaC::ex, GiNaC::ex, GiNaC::ex_is_less> by_monomial;
  for (const GiNaC::ex& term : expression) {
    GiNaC::ex monomial = 1;
    for (const GiNaC::ex& f : factors_of(term)) monomial *= GiNaC::is_a<GiNaC::numeric>(f) || f.has(eps) ? 1 : f;
    by_monomial[monomial] += term / monomial;
  }
  if (!expression.info(GiNaC::info_flags::rational_polynomial)) {
    return (*this)(by_monomial.size() == 1 ? by_monomial.begin()->first * by_monomial.begin()->second : expression);
  }
  GiNaC::ex common = 0;
  for (const auto& entry : by_monomial) common = GiNaC::gcd(common, entry.second);
  common = common.expand();
  common = common.has(eps) ? common.primpart(eps) : 1;
  const GiNaC::ex result =
      GiNaC::factor(common) * GiNaC::collect_common_factors(GiNaC::quo(expression, common, eps).expand());
  if (term_count(result) == 1) return (*this)(result);
  // GiNaC multiplies a number into a lone sum.
  const GiNaC::ex number = result.integer_content();
  return number.is_equal(1) ? sum(result) : product_of({product(number), sum(result / number)}, times());
}

Signed FormulaWriter::coefficient(const GiNaC::ex& expression) const {
  const GiNaC::ex common = common_monomial(expression, *symbols_);
  const std::map<FormFactor, GiNaC::ex> parts = symbols_->by_form_factor((expression / common).expand());
  if (parts.empty()) return factored(expression);
  // Form factors whose coefficients differ at most in sign share them.
  std::vector<std::pair<Signed, std::vector<Signed>>> groups;
  std::map<GiNaC::ex, std::pair<std::size_t, bool>, GiNaC::ex_is_less> known;
  for (const auto& [name, factor] : parts) {
    if (known.try_emplace(factor, groups.size(), false).second) {
      known.try_emplace(-factor, groups.size(), true);
      groups.emplace_back(factored(factor), std::vector<Signed>{});
    }
    const auto [group, opposite] = known.at(factor);
    groups[group].second.push_back({form_factor(name), opposite});
  }
  std::vector<Signed> terms;
  for (auto& [factor, names] : groups) {
    if (factor.text != "1" && factor.text != "1.0") {
      terms.push_back(product_of({factor, sum_of(names)}, times()));
      continue;
    }
    for (const Signed& name : names) terms.push_back({name.text, name.negative != factor.negative});
  }
  return common.is_equal(1) ? sum_of(terms) : product_of({product(common), sum_of(terms)}, times());
}

}  // namespace amplgen::literal
