// The diagrams of a process as JSON. docs/diagrams.md defines the format.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "generator/diagrams/listing.hpp"

namespace amplgen::cli {

std::string diagrams_as_json(const std::vector<Diagram>& diagrams, const std::set<int>& dropped, const Process& process,
                             const Model& model);

}  // namespace amplgen::cli
