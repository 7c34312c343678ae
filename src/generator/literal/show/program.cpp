#include "generator/literal/show/program.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "generator/colour/basis.hpp"
#include "generator/literal/helicities.hpp"
#include "generator/literal/show/notation.hpp"
#include "text/words.hpp"

namespace amplgen::literal {
namespace {

constexpr const char* program_head = R"(// Diagram {number} of {process}, written by amplgen show. To compile it:
//   c++ -std=c++17 diagram.cpp -lamplgen
// Define DIAGRAM_WITHOUT_MAIN to call diagram_{number}::amplitude from a program of your own.
#include <algorithm>
#include <amplgen/integrals.hpp>
#include <array>
#include <cmath>
#include <complex>
#include <cstdio>
#include <initializer_list>
#include <iterator>
#include <vector>

namespace diagram_{number} {{

{support}
// The model's parameters.
{parameters}
// The colour flows, and their scalar products at Nc = 3.
{flows}constexpr double Nc = {colours};
const std::vector<std::vector<double>> colour_matrix = {{
{matrix}}};

// The amplitude M of each colour flow{normalisation}.
// The momenta are physical and in GeV, as is the scale mu. A fermion's helicity is -1 or 1.
inline std::vector<Series> amplitude([[maybe_unused]] const std::vector<Momentum>& k,
                                     [[maybe_unused]] const std::vector<int>& helicity, [[maybe_unused]] double mu) {{
{definitions}  std::vector<Series> M(colour_matrix.size());
{body}  return M;
}}

}}  // namespace diagram_{number}

#ifndef DIAGRAM_WITHOUT_MAIN
int main() {{
  using namespace diagram_{number};
  const std::vector<Momentum> k = {{
{momenta}  }};
  const double mu = {mu};
  const std::vector<std::vector<int>> states = {{{states}}};

  std::puts("# helicities, colour flow, and M as the real and imaginary parts of 1/eps^2, 1/eps and 1");
  std::size_t choices = 1;
  for (const std::vector<int>& leg : states) choices *= leg.size();
  double squared = 0.0;
  for (std::size_t choice = 0; choice < choices; ++choice) {{
    std::vector<int> helicity;
    std::size_t rest = choice;
    for (const std::vector<int>& leg : states) {{
      helicity.push_back(leg[rest % leg.size()]);
      rest /= leg.size();
    }}
    const std::vector<Series> M = amplitude(k, helicity, mu);
    for (std::size_t a = 0; a < M.size(); ++a) {{
      if (M[a].c[0] == 0.0 && M[a].c[1] == 0.0 && M[a].c[2] == 0.0) continue;
      for (const int h : helicity) std::printf("%2d ", h);
      std::printf(" %zu", a);
      for (int order = 0; order < 3; ++order) std::printf("  % .15e % .15e", M[a].c[order].real(), M[a].c[order].imag());
      std::printf("\n");
      for (std::size_t b = 0; b < M.size(); ++b) squared += colour_matrix[a][b] * (std::conj(M[a].c[2]) * M[b].c[2]).real();
    }}
  }}
  std::printf("# |finite part of M|^2, summed and averaged: %.15e\n", squared * {average});
}}
#endif
)";

/// A user's text that can neither end its comment nor continue it on the next line.
std::string for_cpp_comment(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return c < ' ' || c > '~' || c == '\\' || c == '?'; }, '_');
  return text;
}

class ProgramWriter {
 public:
  ProgramWriter(const Diagram& diagram, Symbols& symbols)
      : diagram_(diagram), symbols_(symbols), graphs_(derive(diagram, symbols)), formula_(symbols, Format::cpp) {}

  std::string write(const Point& point) {
    std::string body;
    for (const GraphExpression& graph : graphs_) body += graph_block(graph);
    const std::string defined = definitions();

    std::string flows;
    std::string matrix;
    FlowProducts products;
    for (std::size_t a = 0; a < flows_.size(); ++a) {
      flows += fmt::format("//   {}: {}\n", a, Notation(symbols_, Format::text).flow(flows_[a]).text);
      std::vector<double> row;
      for (const Flow b : flows_) row.push_back(products(flows_[a], b));
      matrix += broken_into_lines(fmt::format("{{{:#}}},", fmt::join(row, ", ")), Breaks::between_words, 4, 5);
    }
    std::string momenta;
    std::vector<std::string> states;
    for (int leg = 0; leg < symbols_.leg_count(); ++leg) {
      momenta += fmt::format("      {{{:#}}},\n", fmt::join(point.momenta.at(leg), ", "));
      states.push_back(fmt::format("{{{}}}", fmt::join(helicities_of(symbols_.leg(leg)), ", ")));
    }
    using fmt::arg;
    return fmt::format(
        fmt::runtime(program_head), arg("number", diagram_.number),
        arg("process", for_cpp_comment(symbols_.process().text)), arg("support", program_support()),
        arg("parameters", parameters()), arg("flows", flows), arg("colours", number_of_colours), arg("matrix", matrix),
        arg("normalisation", diagram_.is_loop() ? ", without the factor (4 pi)^eps / Gamma(1 - eps)" : ""),
        arg("definitions", defined), arg("body", body), arg("momenta", momenta), arg("mu", point.mu),
        arg("states", join(states, ", ")), arg("average", averaging_factor(symbols_)));
  }

 private:
  void use(const GiNaC::ex& expression) {
    for (auto part = expression.preorder_begin(); part != expression.preorder_end(); ++part) {
      if (GiNaC::is_a<GiNaC::symbol>(*part)) used_.insert(*part);
    }
  }
  std::string scalar(const GiNaC::ex& expression) {
    use(expression);
    return formula_(expression).whole();
  }
  std::string name(Atom atom) {
    atoms_.insert(atom);
    return plain_name(atom);
  }
  std::string spinor(int leg) {
    spinors_.insert(leg);
    return plain_spinor(symbols_, leg);
  }

  std::string chain(const Chain& chain, const ChainEnds& ends) {
    std::vector<std::string> names;
    for (const Atom gamma : chain.gammas) names.push_back(name(gamma));
    const std::string gammas = "{" + join(names, ", ") + "}";
    if (ends.closed()) return (chain.ending == Chain::Ending::gamma5 ? "trace5(" : "trace(") + gammas + ")";
    std::string right = spinor(ends.plain);
    if (chain.ending != Chain::Ending::none)
      right = (chain.ending == Chain::Ending::left ? "PL(" : "PR(") + right + ")";
    return fmt::format("line({}, {}, {})", spinor(ends.barred), gammas, right);
  }

  std::string term(const Structure& structure, const GiNaC::ex& coefficient, const std::vector<ChainEnds>& ends) {
    std::vector<Signed> factors;
    std::vector<std::string> chains;
    int indices = 0;
    for (std::size_t c = 0; c < structure.chains.size(); ++c) {
      chains.push_back(chain(structure.chains[c], ends[c]));
      indices += static_cast<int>(std::ranges::count_if(structure.chains[c].gammas, &Atom::is_index));
    }
    if (!chains.empty()) factors.push_back({fmt::format("chains({}, {{{}}})", indices / 2, join(chains, ", "))});
    for (const auto& [a, b] : structure.dots) factors.push_back({fmt::format("dot({}, {})", name(b), name(a))});
    use(coefficient);
    factors.push_back(formula_.coefficient(coefficient));
    const Signed product = product_of(factors, " * ");
    // GCC is slow on the many temporaries of a long term, unless it knows that nothing is thrown.
    const std::string text =
        product.text.size() < 400 ? product.as_factor() : "[&]() noexcept { return " + product.text + "; }()";
    return broken_into_lines(fmt::format("J = J {} {};", product.negative ? '-' : '+', text), Breaks::before_operators,
                             4, 8);
  }

  std::string form_factors(const GraphExpression& graph) {
    const std::set<FormFactor> needed = form_factors_in(graph, symbols_);
    if (needed.empty()) return "";
    std::string text = "    const amplgen::integrals::KinematicMatrix S = {\n";
    for (const std::vector<GiNaC::ex>& row : graph.rules.loop.matrix) {
      std::vector<std::string> entries;
      entries.reserve(row.size());
      for (const GiNaC::ex& entry : row) entries.push_back("Complex(" + scalar(entry) + ")");
      text += broken_into_lines("{" + join(entries, ", ") + "},", Breaks::between_words, 8, 9);
    }
    text += fmt::format("    }};\n    const amplgen::integrals::FormFactors table(S, mu * mu, {});\n",
                        std::ranges::max(needed, {}, &FormFactor::rank).rank());
    for (const FormFactor& f : needed) {
      const std::string indices = f.metrics == 3 ? "" : fmt::format("{{{}}}", fmt::join(f.indices, ", "));
      text += fmt::format("    const Series {} = table.{}({});\n", f.name(), "abcd"[f.metrics], indices);
    }
    return text;
  }

  std::string graph_block(const GraphExpression& graph) {
    std::string text;
    for (const Part& part : graph.parts) {
      if (part.result.empty()) continue;
      text += text.empty() ? "    Series J;\n" : "    J = 0.0;\n";
      for (const auto& [structure, coefficient] : part.result) text += term(structure, coefficient, graph.rules.ends());
      text += "    J = J * (" + scalar(part.prefactor) + ");\n";
      for (const auto& [flow, colour] : part.colour) {
        const std::size_t place = std::ranges::find(flows_, flow) - flows_.begin();
        if (place == flows_.size()) flows_.push_back(flow);
        text += fmt::format("    M[{0}] = M[{0}] + J * ({1});\n", place, scalar(colour.normal()));
      }
    }
    return text.empty() ? "" : "  {\n" + form_factors(graph) + text + "  }\n";
  }

  [[nodiscard]] std::string momentum(Legs legs) const {
    return fmt::format("momentum(k, {}, {{{}}})", symbols_.process().incoming, fmt::join(leg_digits(legs), ", "));
  }
  std::string state(int leg) {
    return fmt::format("k.at({0}), {1}, helicity.at({0})", leg, scalar(symbols_.mass(symbols_.leg(leg))));
  }

  /// Of all that the formulas use and that depends on the point.
  std::string definitions() {
    std::string text = used_.contains(symbols_.eps()) ? "  const Series eps = epsilon();\n" : "";
    for (const auto& [legs, symbol] : symbols_.invariants()) {
      if (used_.contains(symbol))
        text += fmt::format("  const Complex {} = square({});\n", symbol.get_name(), momentum(legs));
    }
    for (const Atom vector : atoms_) {
      std::string value = fmt::format("{{{{}}, {}}}", vector.number);
      if (vector.kind == Atom::Kind::momentum) value = momentum(vector.number);
      if (vector.kind == Atom::Kind::polarisation) {
        value = fmt::format("polarisation({}, {})", state(vector.number), symbols_.is_outgoing(vector.number));
      }
      text += fmt::format("  const Vector {} = {};\n", plain_name(vector), value);
    }
    for (const int leg : spinors_) {
      const std::string spinor = plain_spinor(symbols_, leg);
      const std::string plain = fmt::format("{}({})", spinor[0], state(leg));
      text += fmt::format("  const Spinor {} = {};\n", spinor, spinor[1] == 'b' ? "bar(" + plain + ")" : plain);
    }
    return text;
  }

  /// Those that are used, and those that they are derived from.
  std::string parameters() {
    std::vector<Parameter> all = symbols_.model().parameters;
    all.insert(all.end(), symbols_.abbreviations().begin(), symbols_.abbreviations().end());
    std::string text;
    for (auto parameter = all.rbegin(); parameter != all.rend(); ++parameter) {
      if (!used_.contains(parameter->symbol)) continue;
      const std::string value =
          parameter->definition ? scalar(*parameter->definition) : fmt::format("{:#}", parameter->value);
      text.insert(0, broken_into_lines(fmt::format("const Complex {} = {};", formula_(parameter->symbol).text, value),
                                       Breaks::before_operators, 0, 4));
    }
    return text;
  }

  const Diagram& diagram_;
  Symbols& symbols_;
  std::vector<GraphExpression> graphs_;
  FormulaWriter formula_;
  std::vector<Flow> flows_;
  std::set<GiNaC::ex, GiNaC::ex_is_less> used_;
  std::set<Atom> atoms_;
  std::set<int> spinors_;
};

}  // namespace

std::string program_of(const Diagram& diagram, Symbols& symbols, const Point& point) {
  return ProgramWriter(diagram, symbols).write(point);
}

}  // namespace amplgen::literal
