// Turns a product of colour tensors into colour flows, by GiNaC's index algebra with Nc symbolic.
#pragma once

#include <ginac/ginac.h>

#include <map>

#include "generator/colour/flow_sum.hpp"
#include "generator/colour/graph.hpp"

namespace amplgen {

/// The coefficient of each product of traces and open strings of generators; none is zero. Here and in all that builds
/// on this, a structure constant stands for i f^abc = 2 Tr([T^a, T^b] T^c), so that all coefficients are real. Free
/// indices are below `most_flow_legs`.
std::map<Flow, GiNaC::ex> reduce_to_flows(const ColourGraph& graph, const GiNaC::symbol& colours);

/// The same in whole numbers.
FlowSum flow_sum_of(const ColourGraph& graph);

}  // namespace amplgen
