// Reduces colour graphs to colour flows, exactly in the number of colours.
#pragma once

#include <cln/rational.h>

#include <cstdint>
#include <map>

#include "generator/colour/graph.hpp"

namespace amplgen {

/// A product of traces and open strings of generators. Four bits for each free index hold one more than the index
/// that follows it in its string; a string runs from an antitriplet through its octets to a triplet.
using Flow = std::uint64_t;

/// Coefficients by power of Nc.
using NcPolynomial = std::map<int, cln::cl_RA>;

cln::cl_RA value_at(const NcPolynomial& polynomial, int colours);

/// The graph as a sum of flows, by the Fierz identity. Here and in all that builds on this, a structure constant
/// stands for i f^abc = 2 Tr([T^a, T^b] T^c), so that all coefficients are real. Free indices are below 15.
std::map<Flow, NcPolynomial> reduce_to_flows(const ColourGraph& graph);

/// Appends `part` to `graph`. Its summed indices get new names, and its free index i becomes `rename(i)`, which may
/// be a summed index above -`reserved_indices`.
inline constexpr int reserved_indices = 16;
template <class Rename>
void append_graph(ColourGraph& graph, const ColourGraph& part, Rename rename);

/// Renumbers the summed indices from -1 downwards, in the order of their appearance.
ColourGraph compacted(ColourGraph graph);

/// The sum over all colours of conj(graph) * flow.
NcPolynomial overlap(const ColourGraph& graph, Flow flow);

/// The graph with the colour charges T_i . T_j of two different legs acting on it, and the sign that goes with it.
struct SignedGraph {
  ColourGraph graph;
  int sign = 1;
};
SignedGraph with_charges(const ColourGraph& graph, int i, Representation of_i, int j, Representation of_j);

inline int index_count(const ColourTensor& tensor) {
  return tensor.kind == ColourTensor::Kind::triplet_delta || tensor.kind == ColourTensor::Kind::octet_delta ? 2 : 3;
}

template <class Rename>
void append_graph(ColourGraph& graph, const ColourGraph& part, Rename rename) {
  int lowest = -reserved_indices;
  for (const ColourTensor& tensor : graph) {
    for (const int index : tensor.index) lowest = index < lowest ? index : lowest;
  }
  for (ColourTensor tensor : part) {
    for (int k = 0; k < index_count(tensor); ++k) {
      tensor.index[k] = tensor.index[k] < 0 ? lowest + tensor.index[k] : rename(tensor.index[k]);
    }
    graph.push_back(tensor);
  }
}

}  // namespace amplgen
