// Tells the user of the diagrams that a card's zeros and exclusions take from its processes.
#pragma once

#include <string>
#include <vector>

#include "generator/card/processes.hpp"

namespace amplgen {

/// Names the zero inputs that remove a vertex among the particles that the line names, such as a Yukawa coupling. With
/// `in_part`, two kinds of particle at the vertex are enough. Empty if there are none.
std::string removed_couplings(const ProcessLine& line, const Model& model, bool in_part);

/// Adds the `removed_couplings` of each line, and a warning if an exclusion breaks the gauge invariance of an external
/// massive vector boson.
void note_omissions(const std::vector<ProcessLine>& lines, Request& request);

}  // namespace amplgen
