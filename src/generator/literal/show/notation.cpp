#include "generator/literal/show/notation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "text/words.hpp"

namespace amplgen::literal {
namespace {

/// The letters of a name, and its digits.
std::pair<std::string, std::string> name_parts(Atom atom) {
  switch (atom.kind) {
    case Atom::Kind::momentum:
      return {"p", leg_digits(atom.number)};
    case Atom::Kind::polarisation:
      return {"e", std::to_string(atom.number + 1)};
    case Atom::Kind::loop_momentum:
      return {"q", std::to_string(atom.number)};
    case Atom::Kind::gamma5:
      return {"gamma", "5"};
    case Atom::Kind::left:
      return {"P", "L"};
    case Atom::Kind::right:
      return {"P", "R"};
    default:
      return {"mu", std::to_string(atom.number + 1)};
  }
}

}  // namespace

std::string plain_name(Atom atom) {
  const auto [letters, digits] = name_parts(atom);
  return letters + digits;
}

std::string plain_spinor(const Symbols& symbols, int leg) {
  const bool antiparticle = symbols.leg(leg).is_antiparticle;
  return fmt::format("{}{}{}", antiparticle ? 'v' : 'u', antiparticle != symbols.is_outgoing(leg) ? "bar" : "",
                     leg + 1);
}

std::string Notation::verbatim(const std::string& name) const {
  return latex_ ? latex_verbatim(name) : printable(name);
}

Signed Notation::product(const std::vector<Signed>& factors) const {
  return product_of(factors, pick(" * ", R"(\;\allowbreak )"));
}

std::string Notation::vector(Atom atom) const {
  if (!latex_) return plain_name(atom);
  const auto [letters, digits] = name_parts(atom);
  return (letters.size() > 1 ? "\\" : "") + letters + "_{" + digits + "}";
}

std::string Notation::spinor(int leg) const {
  std::string name = plain_spinor(*symbols_, leg);
  if (!latex_) return name;
  return fmt::format("{}{}_{{{}}}", name[1] == 'b' ? R"(\bar )" : "", name[0], leg + 1);
}

std::string Notation::gamma(Atom atom) const {
  if (!latex_ || atom.kind >= Atom::Kind::gamma5) return vector(atom);
  return atom.is_index() ? R"(\gamma^{)" + vector(atom) + "}" : R"(\sla )" + vector(atom);
}

std::string Notation::dot(Dot dot) const {
  // Indices go last, and momenta after polarisations.
  if (dot.first.is_index() != dot.second.is_index() ? dot.first.is_index() : dot.first.kind == Atom::Kind::momentum) {
    std::swap(dot.first, dot.second);
  }
  const std::string a = vector(dot.first);
  const std::string b = vector(dot.second);
  if (dot.first.is_index()) return pick("g(" + a + "," + b + ")", "g^{" + a + b + "}");
  if (dot.second.is_index()) return pick(a + "(" + b + ")", a + "^{" + b + "}");
  return pick(a + "." + b, "(" + a + R"({\cdot})" + b + ")");
}

Signed Notation::factor(const Factor& factor) const {
  std::vector<Signed> terms;
  for (const Monomial& term : factor) {
    std::vector<Signed> parts{formula_(term.coefficient)};
    for (const Dot& pair : term.dots) parts.push_back({dot(pair)});
    std::vector<Signed> gammas;
    for (const Atom matrix : term.gammas) gammas.push_back({gamma(matrix)});
    parts.push_back(product_of(gammas, " "));
    terms.push_back(product_of(parts, pick("*", R"(\,)")));
  }
  return sum_of(terms);
}

Signed Notation::rule(const Factor& factor) const {
  Signed text = this->factor(factor);
  if (latex_ || std::ranges::all_of(factor, [](const Monomial& term) { return term.gammas.empty(); })) return text;
  return {"[" + text.text + "]", text.negative};
}

Signed Notation::chain(const std::vector<Signed>& factors, const ChainEnds& ends) const {
  std::vector<Signed> all = factors;
  if (!ends.closed()) {
    all.insert(all.begin(), {spinor(ends.barred)});
    all.push_back({spinor(ends.plain)});
  }
  const Signed inner = product_of(all, " ");
  return {(ends.closed() ? pick("tr[", R"(\mathrm{tr}[)") : "[") + inner.text + "]", inner.negative};
}

Signed Notation::integrand(const Integrand& integrand, const std::vector<ChainEnds>& ends) const {
  std::vector<Signed> factors;
  for (std::size_t c = 0; c < ends.size(); ++c) {
    std::vector<Signed> inner;
    for (const Factor& one : integrand.chains[c]) inner.push_back(factor(one));
    factors.push_back(chain(inner, ends[c]));
  }
  for (const Factor& one : integrand.others) factors.push_back(factor(one));
  return product(factors);
}

Signed Notation::structure(const Structure& structure, const std::vector<ChainEnds>& ends) const {
  std::vector<Signed> factors;
  for (std::size_t c = 0; c < structure.chains.size(); ++c) {
    std::vector<Signed> inner;
    for (const Atom matrix : structure.chains[c].gammas) inner.push_back({gamma(matrix)});
    const Chain::Ending ending = structure.chains[c].ending;
    if (ending == Chain::Ending::left) inner.push_back({gamma(atom(Atom::Kind::left))});
    if (ending == Chain::Ending::right) inner.push_back({gamma(atom(Atom::Kind::right))});
    if (ending == Chain::Ending::gamma5) inner.push_back({gamma(atom(Atom::Kind::gamma5))});
    factors.push_back(chain(inner, ends[c]));
  }
  for (const Dot& pair : structure.dots) factors.push_back({dot(pair)});
  return product(factors);
}

std::string Notation::colour_index(int index, bool octet) const {
  const char letter = index < 0 ? (octet ? 'b' : 'j') : (octet ? 'a' : 'i');
  const int number = index < 0 ? -index : index + 1;
  return latex_ ? fmt::format("{}_{{{}}}", letter, number) : fmt::format("{}{}", letter, number);
}

Signed Notation::colour_graph(const ColourGraph& graph) const {
  using Kind = ColourTensor::Kind;
  std::vector<Signed> factors;
  for (const ColourTensor& tensor : graph) {
    const bool octets = tensor.kind == Kind::octet_delta || tensor.kind == Kind::structure;
    const std::string a = colour_index(tensor.index[0], tensor.kind != Kind::triplet_delta);
    const std::string b = colour_index(tensor.index[1], octets);
    const std::string c = colour_index(tensor.index[2], octets);
    if (tensor.kind == Kind::generator) {
      factors.push_back({pick(fmt::format("T({},{},{})", a, b, c), fmt::format("T^{{{}}}_{{{}{}}}", a, b, c))});
    } else if (tensor.kind == Kind::structure) {
      factors.push_back({pick(fmt::format("f({},{},{})", a, b, c), fmt::format("f^{{{}{}{}}}", a, b, c))});
    } else {
      factors.push_back({pick(fmt::format("delta({},{})", a, b), fmt::format(R"(\delta_{{{}{}}})", a, b))});
    }
  }
  return product(factors);
}

Signed Notation::flow(Flow flow) const {
  std::vector<Signed> factors;
  for (const ColourString& string : strings_of(flow)) {
    std::vector<std::string> octets;
    for (const int leg : string.octets) {
      octets.push_back(pick(colour_index(leg, true), "T^{" + colour_index(leg, true) + "}"));
    }
    const std::string inner = join(octets, pick(" ", ""));
    const std::string row = colour_index(string.row, false);
    const std::string column = colour_index(string.column, false);
    if (string.row < 0) {
      factors.push_back({pick("trT(", R"(\mathrm{tr}()") + inner + ")"});
    } else if (octets.empty()) {
      factors.push_back(colour_graph({{ColourTensor::Kind::triplet_delta, {string.row, string.column, 0}}}));
    } else {
      factors.push_back(
          {pick(fmt::format("T({},{},{})", inner, row, column), fmt::format("({})_{{{}{}}}", inner, row, column))});
    }
  }
  return product(factors);
}

Signed Notation::colour_factor(const ColourFactor& factor) const {
  std::vector<Signed> terms;
  for (const auto& [one, coefficient] : factor) terms.push_back(product({formula_(coefficient.normal()), flow(one)}));
  return sum_of(terms);
}

}  // namespace amplgen::literal
