// Integrates over the loop momentum, in form factors, and takes the result to four dimensions.
#pragma once

#include "generator/literal/algebra.hpp"
#include "generator/literal/rules.hpp"

namespace amplgen::literal {

/// Int d^n q_0 / (i pi^(n/2)) numerator / (D_0 D_1 ...), with each coefficient linear in the form factors of
/// hep-ph/0504267. Indices that join two chains stay n-dimensional.
Sum in_form_factors(const Sum& numerator, const Loop& loop, Symbols& symbols, const Algebra& algebra);

/// Splits each Dirac matrix with an n-dimensional index into its four-dimensional part and the rest. Since the spinors
/// and the Born are four-dimensional, the rest of each chain counts only by its own trace, which gives powers of
/// n - 4: tr(1) tr(G4 G) = tr(G4) tr(G) (Reiter's thesis, "Spinor Traces in D Dimensions").
Sum in_four_dimensions(const Sum& sum, const Symbols& symbols);

}  // namespace amplgen::literal
