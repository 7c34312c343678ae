// The formulas of a model file. Their size is bounded, so that no input can make GiNaC run long.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "generator/model/model.hpp"

namespace amplgen {

struct SizedExpression {
  GiNaC::ex value;
  std::size_t size = 1;  ///< a bound on its symbols and digits, with powers written out
};

/// What each name in a formula stands for.
using ExpressionNames = std::map<std::string, SizedExpression>;

/// Whether formulas have their own meaning for `name`, as for "pi".
bool is_built_in_name(std::string_view name);

/// Reads a formula, in lower case, that has no colour or Lorentz structure. Throws InputError.
SizedExpression parse_scalar(std::string_view text, const ExpressionNames& names, const Location& where);

/// Reads a formula, in lower case, as a sum of terms. Their indices are not yet checked against any legs, and every
/// delta() comes out as a triplet delta. Throws InputError.
std::vector<VertexTerm> parse_terms(std::string_view text, const ExpressionNames& names, const Location& where);

/// Adds `term` to the one in `terms` that has its structure, or appends it. A term that cancels is removed.
void add_term(std::vector<VertexTerm>& terms, const VertexTerm& term);

}  // namespace amplgen
