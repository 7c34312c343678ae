// Writes formulas in the notation of model files, the same in every run.
#pragma once

#include <string>
#include <vector>

#include "generator/model/model.hpp"

namespace amplgen {

std::string formula_text(const GiNaC::ex& expression);

/// Such as "g(1,2)", "p1(3)", "gamma(3)" and "PL". A rational term may also have "p1.p2" and "slash(p1)".
std::vector<std::string> lorentz_factors(const LorentzMonomial& monomial);

/// Coupling, colour and Lorentz structure, as one product.
std::string term_text(const VertexTerm& term);

}  // namespace amplgen
