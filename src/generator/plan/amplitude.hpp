// Plans one amplitude, from its Born to its counterterms.
#pragma once

#include <cstddef>
#include <vector>

#include "generator/plan/workshop.hpp"

namespace amplgen {

/// `particles` are all incoming. Throws InputError, without a place, if the amplitude cannot be computed.
AmplitudePlan plan_amplitude(Workshop& workshop, const std::vector<std::size_t>& particles, const Census& census);

}  // namespace amplgen
