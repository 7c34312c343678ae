// Places the vertices of a diagram so that no lines cross.
#pragma once

#include <cstddef>
#include <vector>

#include "generator/pictures/picture.hpp"

namespace amplgen::pictures {

/// The ends of every line are 1 apart.
struct Layout {
  std::vector<Spot> vertices;
  std::vector<Spot> tips;  ///< the outer end of each leg
};

/// The legs point in evenly spaced directions, in an order in which the graph is planar. The loop is a regular
/// polygon, and every other line points to the middle of the legs behind it, so that each branch keeps to its wedge.
Layout lay_out(const DiagramGraph& graph, std::size_t legs, std::size_t incoming);

}  // namespace amplgen::pictures
