// Tells a user why a point is invalid.
#pragma once

#include <span>
#include <string>

#include "amplgen/evaluator.hpp"

namespace amplgen {

/// The first cause that applies, with its usual remedy. Legs are counted from 1.
std::string why_invalid(std::span<const Leg> legs, std::span<const Momentum> momenta, double mu);

}  // namespace amplgen
