// The loops of a process: rings of propagators with trees attached.
#pragma once

#include <cstddef>
#include <set>
#include <vector>

#include "generator/diagrams/forest.hpp"

namespace amplgen {

/// Stands for every diagram that has these propagators in its loop. Field k arrives at the vertex that attaches the
/// legs k, and field k + 1 leaves it.
struct Ring {
  std::vector<Legs> legs;
  std::vector<std::size_t> fields;
  int symmetry = 1;  ///< what each of its diagrams is divided by

  [[nodiscard]] std::size_t size() const { return legs.size(); }
  [[nodiscard]] const std::vector<Node>& segment(const Forest& forest, std::size_t k) const {
    return forest.segments(legs[k]).at({fields[k], fields[(k + 1) % size()]});
  }
  /// The same ring, read from propagator `start` on.
  [[nodiscard]] Ring rotated(std::size_t start) const;
  /// The same ring, read backwards from its first propagator.
  [[nodiscard]] Ring reflected(const Theory& theory) const;
};

/// Each ring once, up to rotation and reflection. Scaleless loops, tadpoles, corrections to external legs and rings
/// with an `excluded` particle are left out.
std::vector<Ring> find_rings(const Forest& forest, const std::set<std::size_t>& excluded);

/// Which loop diagrams an amplitude has.
enum class LoopChoice {
  all,
  /// Closed loops of coloured matter that join gluons to colourless bosons. No tree does that, so together they are
  /// finite and gauge invariant, whatever else the process has.
  induced,
};

/// Whether a loop of the particles `ring`, to which the particles `attached` come, is among those chosen.
bool is_chosen_loop(LoopChoice choice, const std::vector<const Particle*>& ring,
                    const std::vector<const Particle*>& attached);

struct DiagramCounts {
  long born = 0;
  /// With the massless fermions of a closed loop counted once.
  long loop = 0;
};

/// Counts the diagrams at exactly the forest's highest weak order, whether their colour factor vanishes or not.
DiagramCounts count_diagrams(const Forest& forest, const std::vector<Ring>& rings, LoopChoice choice = LoopChoice::all);

}  // namespace amplgen
