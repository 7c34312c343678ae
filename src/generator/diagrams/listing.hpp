// Every tree and loop diagram of a process as an explicit graph of the model's particles, under a stable number.
#pragma once

#include <cstddef>
#include <vector>

#include "generator/card/request.hpp"
#include "generator/diagrams/outline.hpp"

namespace amplgen {

/// An external leg or a propagator. It runs from one vertex to another, and enters `to` as `particle`; `from` sees its
/// antiparticle come in.
struct DiagramLine {
  static constexpr int outside = -1;
  std::size_t particle = 0;  ///< in the model; for an outgoing leg, the antiparticle of the physical one
  int from = outside;
  int to = 0;
  /// It carries the sum of the incoming momenta of these legs (bit i for leg i of the process line) from `from` to
  /// `to`, and in the loop the loop momentum beside them.
  Legs legs = 0;
  bool in_loop = false;
};

/// The end of a line in a slot of a vertex.
struct LineEnd {
  std::size_t line = 0;
  bool arrives = true;  ///< whether this is the line's end `to`
};

struct DiagramVertex {
  std::size_t vertex = 0;      ///< in the model
  std::vector<LineEnd> slots;  ///< in the order of that vertex's particles
};

/// Outside the loop, all lines run towards the loop, and in a tree towards the vertex of the last leg.
struct DiagramGraph {
  std::vector<DiagramLine> lines;       ///< first the legs, in the order of the process line
  std::vector<DiagramVertex> vertices;  ///< first those of the loop, or in a tree that of the last leg
  /// The lines of the loop; none in a tree. Line `ring[k]` runs from vertex k - 1 to vertex k, and `ring[0]`, from the
  /// loop's last vertex, carries the loop momentum alone.
  std::vector<std::size_t> ring;
  int symmetry = 1;  ///< the graph's value is divided by this
  /// For a closed loop of massless fermions, each flavour that gives the same value, by the particle (never the
  /// antiparticle) in `ring[0]`. Otherwise empty.
  std::vector<std::size_t> flavours;

  /// The graph's value is multiplied by this. Neither this nor `symmetry` holds a sign.
  [[nodiscard]] int multiplicity() const { return flavours.empty() ? 1 : static_cast<int>(flavours.size()); }
};

struct Diagram {
  int number = 0;      ///< from 1; the trees come first
  int weak_order = 0;  ///< the order in couplings other than gs
  /// The diagram is the sum of these. There is one, except for a closed loop of massless fermions whose flavours
  /// differ in their couplings; these then differ only in the particles of the loop.
  std::vector<DiagramGraph> graphs;

  [[nodiscard]] bool is_loop() const { return !graphs.front().ring.empty(); }
};

struct DiagramList {
  /// The weak orders of the trees, rising. Only `order = lo` can have several: the squared Born then holds the products
  /// of trees whose orders add up to `front() + back()`. Loops have the order `back()`.
  std::vector<int> weak_orders;
  std::size_t trees = 0;
  std::vector<Diagram> diagrams;  ///< number n is at n - 1
};

/// All diagrams that the request's order needs, whatever it selects, and also those that vanish by colour or chirality.
/// Their numbers depend only on the order of the legs and on the PDG numbers of what propagates. Throws InputError if
/// the process has no diagram or cannot be computed.
DiagramList list_diagrams(const Request& request, const Process& process);

/// What tells this graph from all others of its process.
Outline outline_of(const DiagramGraph& graph);

/// The particles of a process, all taken as incoming.
std::vector<std::size_t> all_incoming(const Process& process, const Model& model);

}  // namespace amplgen
