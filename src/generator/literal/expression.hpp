// One diagram by the literal method of Reiter's thesis, from its Feynman rules to form factors.
#pragma once

#include <set>
#include <vector>

#include "generator/literal/colour_factor.hpp"
#include "generator/literal/numerator.hpp"

namespace amplgen::literal {

/// A choice of one colour structure at each vertex. It adds prefactor * colour * result to the amplitude M, which for
/// a loop is given without the factor (4 pi)^eps / Gamma(1 - eps).
struct Part {
  GiNaC::ex prefactor;  ///< signs, symmetry factor, couplings and the denominators outside the loop
  ColourGraph colour_graph;
  ColourFactor colour;  ///< if this is empty, the algebra is not done
  Integrand integrand;
  Sum numerator;  ///< after the algebra in n dimensions
  Sum result;     ///< four-dimensional; for a loop, linear in the form factors and polynomial in eps
};

struct GraphExpression {
  const DiagramGraph* graph = nullptr;
  GraphRules rules;
  std::vector<Part> parts;
};

/// One for each graph of the diagram, which must outlive them. Throws InputError if the diagram is too large.
std::vector<GraphExpression> derive(const Diagram& diagram, Symbols& symbols);

std::set<FormFactor> form_factors_in(const GraphExpression& expression, const Symbols& symbols);

}  // namespace amplgen::literal
