// What the lines of a diagram, and the diagram itself, are called in a picture.
#pragma once

#include <string>
#include <vector>

#include "generator/pictures/picture.hpp"

namespace amplgen::pictures {

/// A label for each line, with its size but no place. A leg has the name of the physical particle, and a propagator
/// that of the particle which follows its arrow.
std::vector<Label> labels_of(const Diagram& diagram, const Process& process, const Model& model);

/// "tree", "bubble", "triangle", "box", "pentagon" or "hexagon".
std::string topology_name(const Diagram& diagram);

/// Such as "q = d, u, s" or "symmetry factor 1/2"; empty if the picture says all.
std::string remark_on(const Diagram& diagram, const Model& model);

}  // namespace amplgen::pictures
