// Checks and converts what passes through amplgen/integrals.hpp.
#pragma once

#include "amplgen/integrals.hpp"
#include "runtime/integrals/form_factors/simplex.hpp"
#include "runtime/integrals/series.hpp"

namespace amplgen::integrals {

/// Throws std::invalid_argument unless `s` is a kinematic matrix of `fewest` to six propagators and `mu2` a scale.
Simplex<double> checked_simplex(const KinematicMatrix& s, double mu2, int fewest);

/// Throws std::domain_error unless the value and its error are finite.
Laurent checked_result(const Series<double>& value, double error);

}  // namespace amplgen::integrals
