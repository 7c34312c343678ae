// Writes formulas in the notation of model files, the same in every run.
#pragma once

#include <string>

#include "generator/model/model.hpp"

namespace amplgen {

std::string formula_text(const GiNaC::ex& expression);

/// Coupling, colour and Lorentz structure, as one product.
std::string term_text(const VertexTerm& term);

}  // namespace amplgen
