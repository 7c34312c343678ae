// The diagrams of a process as JSON. docs/diagrams.md defines the format.
#pragma once

#include <functional>
#include <set>
#include <string_view>
#include <vector>

#include "generator/diagrams/listing.hpp"

namespace amplgen {

void write_diagrams_json(const std::vector<Diagram>& diagrams, const std::set<int>& dropped, const Process& process,
                         const Model& model, const std::function<void(std::string_view)>& output);

}  // namespace amplgen
