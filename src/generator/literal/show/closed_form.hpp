// Closed forms for massless bubbles and triangles with a single scale.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "generator/literal/expression.hpp"

namespace amplgen::literal {

/// Everything here is a Laurent series up to eps^0, and is to be multiplied by (mu^2 / (-scale - i0))^eps.
struct ClosedForm {
  GiNaC::ex scale;
  bool timelike = false;  ///< whether the scale is above zero at every physical point
  std::map<FormFactor, GiNaC::ex> form_factors;
  std::vector<Sum> results;  ///< of each part
};

/// Nothing for any other loop, for one that vanishes, and for a tree.
std::optional<ClosedForm> closed_form(const GraphExpression& expression, Symbols& symbols);

/// M = M(tree) * alpha_s / (4 pi) * colour * (mu^2 / (-scale - i0))^eps * series.
struct TreeMultiple {
  int tree = 0;
  GiNaC::ex colour;  ///< a function of Nc, positive at Nc = 3
  GiNaC::ex series;  ///< in eps, with rational coefficients
};

/// Looks for a tree diagram that the loop is such a multiple of.
std::optional<TreeMultiple> multiple_of_tree(const GraphExpression& loop, const ClosedForm& closed,
                                             const DiagramList& list, Symbols& symbols);

}  // namespace amplgen::literal
