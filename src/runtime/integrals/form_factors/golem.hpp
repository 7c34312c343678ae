// The form factors of two to six propagators in double precision, for users of the integral library.
#pragma once

#include "runtime/integrals/form_factors/moments.hpp"
#include "runtime/integrals/form_factors/simplex.hpp"

namespace amplgen {

/// Up to boxes, the entries are the integrals I_k[f] of moments.hpp. For pentagons and hexagons they stand in for
/// these: they give the same four-dimensional tensors, with no inverse Gram determinant. Throws std::invalid_argument
/// for a hexagon whose S does not come from momenta in four dimensions.
MomentTable<double> golem_table(const Simplex<double>& simplex, int rank);

}  // namespace amplgen
