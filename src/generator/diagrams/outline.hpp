// The least that tells diagrams apart: the legs behind each propagator, and its particle.
#pragma once

#include <compare>
#include <cstddef>
#include <vector>

#include "generator/diagrams/forest.hpp"

namespace amplgen {

/// A propagator outside the loop, by the legs on one side and the particle that it carries away from them.
struct Stem {
  Legs legs = 0;
  std::size_t particle = 0;
  friend auto operator<=>(const Stem&, const Stem&) = default;
};

struct Outline {
  /// As in a Ring, but with particles. Both are empty for a tree.
  std::vector<Legs> ring_legs;
  std::vector<std::size_t> ring_particles;
  /// In any order. With a loop, they point towards it. In a tree, one may be given from both its ends.
  std::vector<Stem> stems;
};

/// Equal for two outlines of one diagram, however they are read, and whatever massless fermion runs round a closed
/// loop. Its order is that of the diagrams' numbers: by the size of the loop, the shape, the legs, and PDG numbers.
using OutlineKey = std::vector<int>;
OutlineKey key_of(Outline outline, const Model& model, int leg_count);

/// Whether these are the particles of a closed loop of massless fermions.
bool is_light_loop(const std::vector<std::size_t>& ring_particles, const Model& model);

/// How many legs each vertex of a loop attaches, read so that the largest numbers come first.
std::vector<int> ring_shape(const std::vector<Legs>& ring_legs);

}  // namespace amplgen
