// The colour factor of a graph as a sum of flows, exact in Nc.
#pragma once

#include <ginac/ginac.h>

#include <map>
#include <utility>
#include <vector>

#include "generator/colour/graph.hpp"
#include "runtime/colour/lines.hpp"

namespace amplgen::literal {

/// No coefficient is zero.
using ColourFactor = std::map<Flow, GiNaC::ex>;

/// Here a structure constant is f^abc itself, as in the model.
ColourFactor colour_factor(const ColourGraph& graph, const GiNaC::symbol& colours);

/// (T^a T^b ...)_ij, or the trace of that product, with legs as indices.
struct ColourString {
  std::vector<int> octets;
  int row = -1;  ///< -1 in a trace
  int column = -1;
};

/// The factors of a flow, the open strings first.
std::vector<ColourString> strings_of(Flow flow);

/// The sum over the colours of SU(3) of conj(a) * b.
class FlowProducts {
 public:
  double operator()(Flow a, Flow b);

 private:
  std::map<std::pair<Flow, Flow>, double> known_;
};

}  // namespace amplgen::literal
