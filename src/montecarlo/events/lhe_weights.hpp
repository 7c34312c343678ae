// Puts named weights (LHEF 3, arXiv:1405.1067) into the text of an event file, and leaves the rest as it is.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "montecarlo/events/lhe_reader.hpp"

namespace amplgen {

struct WeightName {
  std::string id;
  std::string description;
};

/// Whether the head declares a weight of this name.
bool declares_weight(const LheHead& head, const std::string& id);

/// The head, as version 3.0, with a group of weights declared after all others. `remark` goes into the header.
std::string head_with_weights(const LheHead& head, const std::string& group, const std::vector<WeightName>& names,
                              const std::string& remark);

/// The event with a value for each name, and with the line `element` at its end.
std::string event_with_weights(std::string_view event, const std::vector<WeightName>& names,
                               std::span<const double> values, std::string_view element);

}  // namespace amplgen
