#include "generator/literal/expression.hpp"

#include "generator/literal/integration.hpp"

namespace amplgen::literal {
namespace {

/// Roughly the space that a sum takes on a page.
std::size_t printed_length(const Sum& sum) {
  std::size_t length = 0;
  for (const auto& entry : sum) length += 3 + term_count(entry.second);
  return length;
}

/// With four legs, s12 + s13 + s14 is the sum of their squared masses. Removes the one whose loss shortens most.
Sum with_two_invariants(const Sum& sum, const Symbols& symbols) {
  GiNaC::ex zero = 0;
  for (int leg = 0; leg < symbols.leg_count(); ++leg) zero += symbols.invariant(1U << leg);
  for (const auto& entry : symbols.invariants()) zero -= entry.second;
  Sum best = sum;
  for (const auto& entry : symbols.invariants()) {
    Collector out;
    for (const auto& term : sum) {
      out.add(term.first, 1, term.second.subs(entry.second == entry.second + zero, GiNaC::subs_options::no_pattern));
    }
    if (Sum candidate = out.sum(); printed_length(candidate) < printed_length(best)) best = std::move(candidate);
  }
  return best;
}

/// Sorting pays with few legs or few terms. Otherwise sums of momenta are better left whole.
Sum shortest_form(const Sum& sum, const Algebra& algebra) {
  const int legs = algebra.symbols().leg_count();
  if (legs > 4 && sum.size() > 30) return sum;
  const std::optional<Sum> sorted = algebra.sorted(sum, legs > 4 ? 1000 : 50000);
  const Sum& shorter = sorted && printed_length(*sorted) <= printed_length(sum) ? *sorted : sum;
  return legs == 4 ? with_two_invariants(shorter, algebra.symbols()) : shorter;
}

/// The rules give i M, and a loop's measure is i / (16 pi^2) times that of the integrals.
GiNaC::ex common_prefactor(const DiagramGraph& graph, const GraphRules& rules) {
  GiNaC::ex factor = graph.ring.empty() ? -GiNaC::ex(GiNaC::I) : GiNaC::pow(4 * GiNaC::Pi, -2);
  factor *= GiNaC::numeric(rules.permutation_sign * rules.loop_sign * graph.multiplicity(), graph.symmetry);
  for (const PropagatorRule& rule : rules.propagators) factor *= rule.constant / rule.denominator.value_or(1);
  return factor;
}

Part derive_part(const DiagramGraph& graph, const GraphRules& rules, const std::vector<std::size_t>& pieces,
                 Symbols& symbols) {
  Part part;
  part.prefactor = common_prefactor(graph, rules);
  for (std::size_t vertex = 0; vertex < pieces.size(); ++vertex) {
    const VertexPiece& piece = rules.vertices[vertex].pieces[pieces[vertex]];
    part.prefactor *= piece.coupling;
    part.colour_graph.insert(part.colour_graph.end(), piece.colour.begin(), piece.colour.end());
  }
  part.colour = colour_factor(part.colour_graph, symbols.colours());
  part.integrand = integrand_of(rules, pieces);
  if (part.colour.empty()) return part;

  const Algebra algebra(symbols, rules.ends());
  part.numerator = algebra.contracted(multiplied_out(part.integrand, algebra));
  const Sum integrated =
      graph.ring.empty() ? part.numerator : in_form_factors(part.numerator, rules.loop, symbols, algebra);
  part.result = shortest_form(algebra.contracted(in_four_dimensions(integrated, symbols)), algebra);
  return part;
}

GraphExpression derive_graph(const DiagramGraph& graph, Symbols& symbols) {
  GraphExpression expression{&graph, feynman_rules(graph, symbols), {}};
  const std::vector<VertexRule>& vertices = expression.rules.vertices;
  double parts = 1;
  for (const VertexRule& vertex : vertices) parts *= static_cast<double>(vertex.pieces.size());
  if (parts > 1000)
    throw InputError("it has more than 1000 colour structures, which is too many for the literal method");
  std::vector<std::size_t> pieces(vertices.size(), 0);
  double kept = 0;
  for (std::size_t carry = 0; carry < pieces.size();) {
    const Part& part = expression.parts.emplace_back(derive_part(graph, expression.rules, pieces, symbols));
    kept += static_cast<double>(printed_length(part.result) + 1);
    require_manageable(kept);
    for (carry = 0; carry < pieces.size() && ++pieces[carry] == vertices[carry].pieces.size(); ++carry)
      pieces[carry] = 0;
  }
  return expression;
}

}  // namespace

std::vector<GraphExpression> derive(const Diagram& diagram, Symbols& symbols) {
  std::vector<GraphExpression> expressions;
  try {
    for (const DiagramGraph& graph : diagram.graphs) expressions.push_back(derive_graph(graph, symbols));
  } catch (const InputError& error) {
    throw InputError("diagram " + std::to_string(diagram.number) + " of '" + symbols.process().text +
                     "': " + error.what());
  }
  return expressions;
}

std::set<FormFactor> form_factors_in(const GraphExpression& expression, const Symbols& symbols) {
  std::set<FormFactor> found;
  for (const Part& part : expression.parts) {
    for (const auto& entry : part.result) {
      for (const auto& term : symbols.by_form_factor(entry.second)) found.insert(term.first);
    }
  }
  return found;
}

}  // namespace amplgen::literal
