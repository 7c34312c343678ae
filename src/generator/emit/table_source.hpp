// Writes a plan as the descriptors of a library.
#pragma once

#include <cstddef>
#include <string>

#include "generator/plan/plan.hpp"

namespace amplgen {

/// Defines `amplgen_generated::amplitude_NUMBER`.
std::string amplitude_source(const AmplitudePlan& plan, std::size_t number);

/// Defines the formulas, the channels and the function `NAME_library`.
std::string library_source(const LibraryPlan& plan, const std::string& name);

}  // namespace amplgen
