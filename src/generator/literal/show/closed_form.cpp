#include "generator/literal/show/closed_form.hpp"

#include <algorithm>
#include <bit>

#include "generator/colour/basis.hpp"

namespace amplgen::literal {
namespace {

/// Gamma(m + x) / Gamma(1 + x).
GiNaC::ex gamma_ratio(int m, const GiNaC::ex& x) {
  GiNaC::ex ratio = 1;
  for (int j = 1; j < m; ++j) ratio *= j + x;
  for (int j = m; j <= 0; ++j) ratio /= j + x;
  return ratio;
}

/// A form factor with l metric tensors and r indices is (-1)^r (-1/2)^l times the integral of its Feynman parameters
/// in n + 2 l dimensions (hep-ph/0504267). If S_ab = s is the only entry, that is a Dirichlet integral, and r_Gamma
/// cancels its Gamma functions up to a rational function.
GiNaC::ex one_scale_form_factor(const FormFactor& f, int size, int a, int b, const GiNaC::ex& s,
                                const GiNaC::symbol& eps) {
  const int power = size - 2 - f.metrics;
  const int indices = static_cast<int>(f.indices.size());
  GiNaC::ex value = GiNaC::pow(-1, size + indices) * GiNaC::pow(GiNaC::numeric(-1, 2), f.metrics) *
                    gamma_ratio(power, eps) / gamma_ratio(size + indices - 2 * power, -2 * eps);
  for (int j = 0; j < size; ++j) {
    const int count = static_cast<int>(std::ranges::count(f.indices, j));
    value *= j == a || j == b ? gamma_ratio(1 + count - power, -eps) : gamma_ratio(1 + count, 0);
  }
  return (GiNaC::series_to_poly(value.series(eps == 0, 1)) * GiNaC::pow(-s, -power)).expand();
}

/// In sorted form if that is within reach, so that two sums can be compared.
Sum comparable_form(const Sum& sum, const GraphRules& rules, const Symbols& symbols) {
  return Algebra(symbols, rules.ends()).sorted(sum, 20000).value_or(sum);
}

Sum with_closed_forms(const Sum& sum, const std::map<FormFactor, GiNaC::ex>& values, const Symbols& symbols) {
  Sum result;
  for (const auto& [structure, coefficient] : sum) {
    GiNaC::ex series = 0;
    for (const auto& [f, factor] : symbols.by_form_factor(coefficient)) series += (factor * values.at(f)).expand();
    GiNaC::ex kept = 0;
    for (int order = -2; order <= 0; ++order)
      kept += series.coeff(symbols.eps(), order) * GiNaC::pow(symbols.eps(), order);
    if (kept = kept.expand(); !kept.is_zero()) result[structure] = kept;
  }
  return result;
}

/// a / b, if both have the same keys and that is the same for all.
template <class Map>
std::optional<GiNaC::ex> common_ratio(const Map& a, const Map& b) {
  if (a.empty() || a.size() != b.size()) return std::nullopt;
  const GiNaC::ex ratio = (a.begin()->second / b.begin()->second).normal();
  for (const auto& [key, value] : a) {
    if (!b.contains(key) || !(value - ratio * b.at(key)).normal().is_zero()) return std::nullopt;
  }
  return ratio;
}

std::set<Atom> momenta_outside_loop(const DiagramGraph& graph, const Symbols& symbols) {
  std::set<Atom> momenta;
  for (const DiagramLine& line : graph.lines) {
    if (!line.in_loop) momenta.insert(symbols.momentum(line.legs).vector);
  }
  return momenta;
}

}  // namespace

std::optional<ClosedForm> closed_form(const GraphExpression& expression, Symbols& symbols) {
  const Loop& loop = expression.rules.loop;
  const int size = static_cast<int>(loop.size());
  std::vector<std::pair<int, int>> entries;
  for (int j = 0; j < size; ++j) {
    for (int i = 0; i <= j; ++i) {
      if (!loop.matrix[i][j].is_zero()) entries.emplace_back(i, j);
    }
  }
  if (size > 3 || entries.size() != 1 || entries[0].first == entries[0].second) return std::nullopt;
  const auto [a, b] = entries[0];

  ClosedForm closed;
  closed.scale = loop.matrix[a][b];
  const Legs incoming = (1U << symbols.process().incoming) - 1;
  closed.timelike = std::ranges::none_of(symbols.invariants(), [&](const auto& entry) {
    return closed.scale.is_equal(entry.second) && (entry.first & incoming) != 0 && (entry.first & incoming) != incoming;
  });
  for (const FormFactor& f : form_factors_in(expression, symbols)) {
    closed.form_factors[f] = one_scale_form_factor(f, size, a, b, closed.scale, symbols.eps());
  }
  if (closed.form_factors.empty()) return std::nullopt;
  for (const Part& part : expression.parts)
    closed.results.push_back(with_closed_forms(part.result, closed.form_factors, symbols));
  return closed;
}

std::optional<TreeMultiple> multiple_of_tree(const GraphExpression& loop, const ClosedForm& closed,
                                             const DiagramList& list, Symbols& symbols) {
  if (loop.parts.size() != 1) return std::nullopt;
  const Sum loop_result = comparable_form(closed.results.front(), loop.rules, symbols);
  const auto gs = std::ranges::find(symbols.model().parameters, "gs", &Parameter::name)->symbol;
  for (std::size_t t = 0; t < list.trees; ++t) {
    const Diagram& candidate = list.diagrams[t];
    if (momenta_outside_loop(candidate.graphs.front(), symbols) != momenta_outside_loop(*loop.graph, symbols)) continue;
    const GraphExpression tree = derive(candidate, symbols).front();
    const auto same_legs = [](const FermionLine& a, const FermionLine& b) { return a.ends.plain == b.ends.plain; };
    const std::size_t lines = tree.rules.lines.size();
    if (tree.parts.size() != 1 ||
        !std::equal(tree.rules.lines.data(), tree.rules.lines.data() + lines, loop.rules.lines.data(), same_legs)) {
      continue;
    }
    const auto colour = common_ratio(loop.parts[0].colour, tree.parts[0].colour);
    const auto kinematics = common_ratio(loop_result, comparable_form(tree.parts[0].result, tree.rules, symbols));
    if (!colour || !kinematics) continue;
    const auto at_three = GiNaC::ex_to<GiNaC::numeric>(colour->subs(symbols.colours() == number_of_colours));
    if (at_three.is_zero()) continue;
    const GiNaC::ex phase = (at_three.is_real() ? GiNaC::ex(1) : GiNaC::I) * at_three.csgn();
    const GiNaC::ex couplings = loop.parts[0].prefactor / tree.parts[0].prefactor * GiNaC::pow(4 * GiNaC::Pi / gs, 2);
    const GiNaC::ex series = (phase * couplings * *kinematics).normal().expand();
    const GiNaC::ex polynomial = (series * GiNaC::pow(symbols.eps(), 2)).expand();
    const bool is_pure = std::ranges::all_of(terms_of(polynomial), [&](const GiNaC::ex& term) {
      return term.subs(symbols.eps() == 1).info(GiNaC::info_flags::rational);
    });
    if (is_pure) return TreeMultiple{candidate.number, (*colour / phase).normal(), series};
  }
  return std::nullopt;
}

}  // namespace amplgen::literal
