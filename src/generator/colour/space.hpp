// Colour tensors of SU(3) as exact vectors: catalogues of them, and a basis with its scalar products.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

#include "generator/colour/flow.hpp"

namespace amplgen {

inline constexpr int number_of_colours = 3;

/// Coefficients of flows, or of basis vectors. None is zero.
using SparseVector = std::map<std::uint64_t, cln::cl_RA>;

SparseVector colour_vector(const ColourGraph& graph);

/// Divides a vector that is not zero by its first coefficient, and returns that.
cln::cl_RA normalise(SparseVector& vector);

/// Numbers colour graphs, with one number for all that are proportional to each other.
class ColourCatalogue {
 public:
  struct Multiple {
    std::size_t entry = 0;
    cln::cl_RA factor;
  };

  /// Nothing if the graph vanishes.
  std::optional<Multiple> find(const ColourGraph& graph);
  [[nodiscard]] const ColourGraph& graph(std::size_t entry) const { return graphs_[entry]; }

 private:
  std::vector<ColourGraph> graphs_;
  std::map<SparseVector, Multiple> by_direction_;
  std::map<ColourGraph, std::optional<Multiple>> by_graph_;
};

/// A linearly independent set of the graphs of one amplitude.
class ColourBasis {
 public:
  /// The graph as a sum of basis vectors. If it is not one, it joins the basis.
  SparseVector coordinates(const ColourGraph& graph);

  /// The scalar products of the basis vectors, as they are now, with the graph.
  SparseVector projections(const ColourGraph& graph);

  [[nodiscard]] const std::vector<ColourGraph>& graphs() const { return graphs_; }

 private:
  /// A row of the Gaussian elimination: a vector with first coefficient 1, as flows and as basis vectors.
  struct Pivot {
    SparseVector flows;
    SparseVector coordinates;
  };

  std::vector<ColourGraph> graphs_;
  std::map<Flow, Pivot> pivots_;
  std::map<Flow, std::vector<cln::cl_RA>> overlaps_;
};

}  // namespace amplgen
