#include "generator/model/expression.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <utility>

#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr std::size_t max_formula_size = 5000;
constexpr std::size_t max_formula_terms = 100;
constexpr std::size_t max_factors_of_a_kind = 4;
constexpr int max_formula_depth = 50;
constexpr int max_formula_exponent = 16;
constexpr int max_decimal_exponent = 300;

struct Formula {
  std::vector<VertexTerm> terms;
  std::size_t size = 1;
};

Formula scalar_formula(const GiNaC::ex& value, std::size_t size = 1) {
  Formula formula{{}, size};
  add_term(formula.terms, {value, {}, {}});
  return formula;
}

Formula structure_formula(ColourGraph colour, LorentzMonomial lorentz) {
  return {{VertexTerm{1, std::move(colour), std::move(lorentz)}}};
}

/// Moves the projector of `a` to the right of the Dirac matrices of `b`. Nothing if two projectors annihilate.
std::optional<VertexTerm> term_product(VertexTerm a, const VertexTerm& b) {
  Chirality& projector = a.lorentz.projector;
  if (projector != Chirality::both && b.lorentz.slashes.size() % 2 == 1) {
    projector = projector == Chirality::left ? Chirality::right : Chirality::left;
  }
  if (projector == Chirality::both) projector = b.lorentz.projector;
  if (b.lorentz.projector != Chirality::both && b.lorentz.projector != projector) return std::nullopt;
  a.coupling *= b.coupling;
  a.colour.insert(a.colour.end(), b.colour.begin(), b.colour.end());
  a.lorentz.dots.insert(a.lorentz.dots.end(), b.lorentz.dots.begin(), b.lorentz.dots.end());
  a.lorentz.slashes.insert(a.lorentz.slashes.end(), b.lorentz.slashes.begin(), b.lorentz.slashes.end());
  std::sort(a.lorentz.dots.begin(), a.lorentz.dots.end());
  return a;
}

bool has_only_square_roots(const GiNaC::ex& value) {
  if (GiNaC::is_a<GiNaC::power>(value) && !(2 * value.op(1)).info(GiNaC::info_flags::integer)) return false;
  return std::all_of(value.begin(), value.end(), has_only_square_roots);
}

class FormulaParser {
 public:
  FormulaParser(std::string_view text, const ExpressionNames& names, const Location& where)
      : rest_(text), names_(names), where_(where) {}

  Formula whole() {
    Formula formula = sum();
    if (peek() != '\0' || !rest_.empty()) expected(peek() == ')' ? "no further ')'" : "an operator such as '*'");
    for (const VertexTerm& term : formula.terms) {
      if (!has_only_square_roots(term.coupling)) fail("a root of a root needs a derived parameter for the inner one");
    }
    return formula;
  }

  [[nodiscard]] GiNaC::ex scalar(const Formula& formula, const std::string& role) const {
    if (formula.terms.empty()) return 0;
    const VertexTerm& term = formula.terms.front();
    if (formula.terms.size() > 1 || !term.colour.empty() || term.lorentz != LorentzMonomial{}) {
      fail(role + " cannot hold a colour or Lorentz structure");
    }
    return term.coupling;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { throw InputError(where_, cause); }

  [[noreturn]] void expected(const std::string& what) const {
    fail("expected " + what + (rest_.empty() ? " at the end of the formula" : " before " + in_quotes(rest_)));
  }

  char peek() {
    rest_ = trim(rest_);
    return rest_.empty() ? '\0' : rest_.front();
  }

  bool accept(std::string_view token) {
    peek();
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  void expect(std::string_view token) {
    if (!accept(token)) expected(in_quotes(token));
  }

  std::string take_while(std::string_view characters) {
    std::string taken(rest_.substr(0, rest_.find_first_not_of(characters)));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string word() {
    peek();
    return take_while("abcdefghijklmnopqrstuvwxyz0123456789_.");
  }

  void check_size(std::size_t size, std::size_t terms = 1) const {
    if (size > max_formula_size) fail("written out, the formula is past the limit of 5000 symbols and digits");
    if (terms > max_formula_terms) fail("the formula is past the limit of 100 colour and Lorentz structures");
  }

  Formula sum() {
    Formula total = product();
    while (peek() == '+' || peek() == '-') {
      const Formula next = product();  // It takes the sign.
      total.size += next.size;
      for (const VertexTerm& term : next.terms) add_term(total.terms, term);
      check_size(total.size, total.terms.size());
    }
    return total;
  }

  Formula product() {
    Formula total = signed_power();
    while (peek() == '*' || peek() == '/') {
      const bool divide = peek() == '/';
      rest_.remove_prefix(1);
      const Formula next = signed_power();
      total = multiply(total, divide ? raise(next, -1, "a denominator") : next);
    }
    return total;
  }

  [[nodiscard]] Formula multiply(const Formula& a, const Formula& b) const {
    const auto count = [](const Formula& formula) { return std::max<std::size_t>(formula.terms.size(), 1); };
    Formula result{{}, a.size * count(b) + b.size * count(a)};
    check_size(result.size, count(a) * count(b));
    for (const VertexTerm& left : a.terms) {
      for (const VertexTerm& right : b.terms) {
        const auto term = term_product(left, right);
        if (!term) continue;
        if (std::max({term->colour.size(), term->lorentz.dots.size(), term->lorentz.slashes.size()}) >
            max_factors_of_a_kind) {
          fail("a term is past the limit of 4 colour tensors, 4 Lorentz tensors or 4 Dirac matrices");
        }
        add_term(result.terms, *term);
      }
    }
    return result;
  }

  Formula signed_power() {
    if (++depth_ > max_formula_depth) fail("the formula is nested deeper than the limit of 50 levels");
    Formula result;
    if (accept("-")) {
      result = signed_power();
      for (VertexTerm& term : result.terms) term.coupling = -term.coupling;
    } else if (accept("+")) {
      result = signed_power();
    } else {
      result = primary();
      if (accept("^") || accept("**")) result = raise(result, scalar(signed_power(), "an exponent"), "a power");
    }
    --depth_;
    return result;
  }

  [[nodiscard]] Formula raise(const Formula& base, const GiNaC::ex& exponent, const std::string& role) const {
    if (!(2 * exponent).info(GiNaC::info_flags::integer)) fail("an exponent must be a whole number or half of one");
    const GiNaC::numeric power = GiNaC::ex_to<GiNaC::numeric>(exponent);
    if (GiNaC::abs(power) > max_formula_exponent) fail("an exponent is past the limit of 16");
    const std::size_t size = base.size * static_cast<std::size_t>(std::abs((2 * power).to_int()) + 1) / 2 + 1;
    const bool grows = GiNaC::abs(power) > 1;
    check_size(grows ? size : base.size);
    const GiNaC::ex value = scalar(base, role);
    if (value.is_zero() && !power.is_positive()) fail("division by zero");
    return scalar_formula(GiNaC::pow(value, power), grows ? size : base.size + 1);
  }

  Formula primary() {
    if (accept("(")) {
      Formula inner = sum();
      expect(")");
      return inner;
    }
    const char first = peek();
    if (first == '.' || (first >= '0' && first <= '9')) return number();
    const std::string name = word();
    if (name.empty()) expected("a number, a name or '('");
    if (!accept("(")) return named(name);
    Formula result = call(name);
    expect(")");
    return result;
  }

  Formula number() {
    constexpr std::string_view decimal_digits = "0123456789";
    std::string digits = take_while(decimal_digits);
    int exponent = 0;
    if (rest_.starts_with('.')) {
      rest_.remove_prefix(1);
      const std::string fraction = take_while(decimal_digits);
      digits += fraction;
      exponent = -static_cast<int>(fraction.size());
    }
    if (digits.empty()) expected("a digit");
    if (rest_.starts_with('e') || rest_.starts_with('d')) {
      rest_.remove_prefix(1);
      std::string written = take_while("+-");
      written += take_while(decimal_digits);
      const std::optional<int> power = parse_integer(written);
      if (!power || *power > max_decimal_exponent || *power < -max_decimal_exponent) {
        fail("a number's exponent must be a whole number from -300 to 300; a product needs its '*'");
      }
      exponent += *power;
    }
    const std::size_t size = digits.size() + static_cast<std::size_t>(std::abs(exponent));
    check_size(size);
    return scalar_formula(GiNaC::numeric(digits.c_str()) * GiNaC::numeric(10).power(exponent), size);
  }

  [[nodiscard]] Formula named(const std::string& name) const {
    if (name == "i") return scalar_formula(GiNaC::I);
    if (name == "pi") return scalar_formula(GiNaC::Pi);
    if (name == "pl") return structure_formula({}, {{}, {}, Chirality::left});
    if (name == "pr") return structure_formula({}, {{}, {}, Chirality::right});
    if (name == "gamma5") return {{{1, {}, {{}, {}, Chirality::right}}, {-1, {}, {{}, {}, Chirality::left}}}, 2};
    if (const auto known = names_.find(name); known != names_.end()) {
      return scalar_formula(known->second.value, known->second.size);
    }
    std::vector<std::string> candidates{"gamma5"};
    for (const auto& known : names_) candidates.push_back(known.first);
    fail("unknown parameter " + in_quotes(name) + " (a parameter is declared before its use)" +
         did_you_mean(name, candidates));
  }

  Formula call(const std::string& name) {
    using Kind = ColourTensor::Kind;
    if (name == "sqrt") return raise(sum(), GiNaC::numeric(1, 2), "a root");
    if (name == "conj" || name == "conjugate") {
      const Formula argument = sum();
      return scalar_formula(scalar(argument, "conj()").conjugate(), 2 * argument.size);
    }
    if (name == "t") return colour_tensor(Kind::generator, 3);
    if (name == "f") return colour_tensor(Kind::structure, 3);
    if (name == "delta") return colour_tensor(Kind::triplet_delta, 2);
    if (name == "gamma") return structure_formula({}, {{}, {lorentz_index()}, Chirality::both});
    if (name == "g") {
      const LorentzVector first = lorentz_index();
      expect(",");
      return dot(first, lorentz_index());
    }
    if (name.size() == 2 && name[0] == 'p' && name[1] >= '1' && name[1] <= '4') {
      return dot({LorentzVector::Kind::momentum, name[1] - '1'}, lorentz_index());
    }
    fail("unknown function " + in_quotes(name) +
         "; there are sqrt, conj, T, f, delta, gamma, g and p1 to p4, and a product needs its '*'");
  }

  static Formula dot(const LorentzVector& a, const LorentzVector& b) {
    return structure_formula({}, {{{std::min(a, b), std::max(a, b)}}, {}, Chirality::both});
  }

  [[nodiscard]] int leg(const std::string& written) const {
    if (written.size() != 1 || written[0] < '1' || written[0] > '4') {
      fail("expected the number of a leg, 1 to 4, as an index, but found " +
           in_quotes(written.empty() ? rest_ : written));
    }
    return written[0] - '1';
  }

  LorentzVector lorentz_index() { return {LorentzVector::Kind::index, leg(word())}; }

  Formula colour_tensor(ColourTensor::Kind kind, std::size_t rank) {
    ColourTensor tensor{kind, {}};
    for (std::size_t k = 0; k < rank; ++k) {
      if (k > 0) expect(",");
      const std::string index = word();
      const bool summed = !index.empty() && index[0] >= 'a';
      const int next_summed = -1 - static_cast<int>(summed_.size());
      tensor.index[k] = summed ? summed_.try_emplace(index, next_summed).first->second : leg(index);
    }
    return structure_formula({tensor}, {});
  }

  std::string_view rest_;
  const ExpressionNames& names_;
  const Location& where_;
  std::map<std::string, int> summed_;
  int depth_ = 0;
};

}  // namespace

bool is_built_in_name(std::string_view name) {
  return name == "i" || name == "pi" || name == "pl" || name == "pr" || name == "gamma5";
}

SizedExpression parse_scalar(std::string_view text, const ExpressionNames& names, const Location& where) {
  FormulaParser parser(text, names, where);
  const Formula formula = parser.whole();
  return {parser.scalar(formula, "a parameter"), formula.size};
}

std::vector<VertexTerm> parse_terms(std::string_view text, const ExpressionNames& names, const Location& where) {
  return FormulaParser(text, names, where).whole().terms;
}

void add_term(std::vector<VertexTerm>& terms, const VertexTerm& term) {
  if (term.coupling.is_zero()) return;
  const auto same = std::ranges::find_if(
      terms, [&](const VertexTerm& other) { return other.colour == term.colour && other.lorentz == term.lorentz; });
  if (same == terms.end()) {
    terms.push_back(term);
    return;
  }
  same->coupling += term.coupling;
  if (same->coupling.is_zero()) terms.erase(same);
}

}  // namespace amplgen
