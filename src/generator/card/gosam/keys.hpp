// Sorts GoSam's keys into those that amplgen follows, those that it has no use for, and those that it refuses.
#pragma once

#include <string>
#include <vector>

#include "generator/card/gosam/properties.hpp"

namespace amplgen {

/// Throws InputError for a key that is unknown, or that would change the result in a way that amplgen cannot follow.
/// Adds a note on the keys that only steer GoSam's tools.
void check_gosam_keys(const GosamProperties& properties, std::vector<std::string>& notes);

}  // namespace amplgen
