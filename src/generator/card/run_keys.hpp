// The keys of a card that only `amplgen integrate` reads. They have no effect on the generated library.
#pragma once

#include <string>
#include <vector>

#include "generator/model/model.hpp"

namespace amplgen {

/// Each histogram has a key of its own, which starts with this.
inline constexpr const char* histogram_key_prefix = "histogram.";

/// Without those of histograms.
std::vector<std::string> run_keys();

/// An input of the model comes before a run key of the same name.
bool is_run_key(const std::string& key, const Model& model);

}  // namespace amplgen
