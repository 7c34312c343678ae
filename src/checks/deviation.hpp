// How far two results are apart.
#pragma once

#include "amplgen/evaluator.hpp"

namespace amplgen::checks {

/// The size against which an error of the virtual part is measured: max(|finite|, alpha_s / (2 pi) * born).
double virtual_scale(const Evaluator& evaluator, const Result& result);

/// |a - b| / scale; 0 if they are equal, and infinite if one is not a number.
double scaled_difference(double a, double b, double scale);

}  // namespace amplgen::checks
