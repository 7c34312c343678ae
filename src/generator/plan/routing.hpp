// Where to cut a ring, and how its loop momentum flows.
#pragma once

#include <vector>

#include "generator/diagrams/rings.hpp"
#include "generator/plan/currents.hpp"

namespace amplgen {

/// The same ring, read from the propagator and in the direction that cost the fewest operations.
Ring cheapest_reading(const Ring& ring, const Forest& forest, const Currents& currents);

/// All rings with the same denominators get the same loop, so that their numerators can be added.
struct Routing {
  program::Loop loop{};
  bool reflected = false;     ///< whether the ring is read against the loop momentum
  std::vector<Legs> offsets;  ///< what each propagator carries beside the loop momentum, along the ring
};

/// `masses` are those of the ring's fields, as the library numbers them.
Routing route(const Ring& ring, const std::vector<Index>& masses, Legs all_legs);

}  // namespace amplgen
