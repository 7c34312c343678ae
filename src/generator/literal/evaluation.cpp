#include "generator/literal/evaluation.hpp"

#include <algorithm>

#include "amplgen/integrals.hpp"
#include "generator/colour/basis.hpp"

namespace amplgen::literal {
namespace {

using FormFactorValues = std::map<FormFactor, Poles>;

/// With Nc, the invariants and the abbreviations as further parameters.
ParameterValues all_symbol_values(std::vector<Parameter> parameters, const Symbols& symbols, const Helicities& point) {
  const auto add_input = [&](const GiNaC::symbol& symbol, double value) {
    parameters.emplace_back().symbol = symbol;
    parameters.back().value = value;
  };
  add_input(symbols.colours(), number_of_colours);
  for (const auto& [legs, symbol] : symbols.invariants()) add_input(symbol, point.invariant(legs));
  parameters.insert(parameters.end(), symbols.abbreviations().begin(), symbols.abbreviations().end());
  return ParameterValues(parameters);
}

FormFactorValues form_factor_values(const std::set<FormFactor>& needed, const Loop& loop, const ParameterValues& values,
                                    double mu) {
  if (needed.empty()) return {};
  integrals::KinematicMatrix s(loop.size(), std::vector<Number>(loop.size()));
  for (std::size_t i = 0; i < loop.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) s[i][j] = s[j][i] = values(loop.matrix[i][j]);
  }
  const integrals::FormFactors table(s, mu * mu, std::ranges::max(needed, {}, &FormFactor::rank).rank());
  FormFactorValues result;
  for (const FormFactor& f : needed) {
    const integrals::Laurent value = f.metrics == 0   ? table.a(f.indices)
                                     : f.metrics == 1 ? table.b(f.indices)
                                     : f.metrics == 2 ? table.c(f.indices)
                                                      : table.d();
    result[f] = {value.double_pole, value.single_pole, value.finite};
  }
  return result;
}

/// Each term is a power of eps, times a form factor if it belongs to a loop, times what has a plain value.
Poles coefficient_value(const GiNaC::ex& coefficient, const Symbols& symbols, const ParameterValues& values,
                        const FormFactorValues& form_factors) {
  Poles sum{};
  for (const GiNaC::ex& term : terms_of(coefficient)) {
    Poles poles{0.0, 0.0, 1.0};
    Number plain = 1.0;
    std::size_t order = 0;
    for (const GiNaC::ex& factor : factors_of(term)) {
      if (const FormFactor* form_factor = symbols.as_form_factor(factor)) {
        poles = form_factors.at(*form_factor);
      } else if (factor.has(symbols.eps())) {
        order = factor.degree(symbols.eps());
      } else {
        plain *= values(factor);
      }
    }
    for (std::size_t k = order; k < sum.size(); ++k) sum[k] += plain * poles[k - order];
  }
  return sum;
}

void add_multiple(Poles& sum, Number factor, const Poles& term) {
  for (std::size_t k = 0; k < sum.size(); ++k) sum[k] += factor * term[k];
}

}  // namespace

FlowAmplitudes evaluate(const std::vector<GraphExpression>& diagram, const Symbols& symbols,
                        const std::vector<Parameter>& parameters, const Helicities& helicities, double mu) {
  const ParameterValues values = all_symbol_values(parameters, symbols, helicities);
  FlowAmplitudes amplitudes;
  for (const GraphExpression& graph : diagram) {
    const FormFactorValues form_factors =
        form_factor_values(form_factors_in(graph, symbols), graph.rules.loop, values, mu);
    StructureValues structure_values(helicities, graph.rules.ends());
    for (const Part& part : graph.parts) {
      std::vector<Poles> sum(helicities.count());
      for (const auto& [structure, coefficient] : part.result) {
        const Poles value = coefficient_value(coefficient, symbols, values, form_factors);
        const std::vector<Number> by_helicity = structure_values(structure);
        for (std::size_t choice = 0; choice < sum.size(); ++choice)
          add_multiple(sum[choice], by_helicity[choice], value);
      }
      for (const auto& [flow, colour] : part.colour) {
        const Number factor = values(part.prefactor) * values(colour);
        std::vector<Poles>& total = amplitudes.try_emplace(flow, sum.size()).first->second;
        for (std::size_t choice = 0; choice < sum.size(); ++choice) add_multiple(total[choice], factor, sum[choice]);
      }
    }
  }
  return amplitudes;
}

}  // namespace amplgen::literal
