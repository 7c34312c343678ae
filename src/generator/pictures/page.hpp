// One HTML page with the diagrams of a process, grouped by topology and with a filter. It loads nothing else.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "generator/diagrams/listing.hpp"

namespace amplgen::pictures {

/// `diagrams` are in the order of their numbers. Those in `dropped` are greyed. `comment` must not hold "--".
std::string diagram_page(const std::vector<Diagram>& diagrams, const std::set<int>& dropped, const Process& process,
                         const Model& model, const std::string& comment);

}  // namespace amplgen::pictures
