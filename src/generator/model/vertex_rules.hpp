// What a Feynman rule must satisfy. Each check throws InputError with the vertex's place.
#pragma once

#include <vector>

#include "generator/model/model.hpp"
#include "generator/model/values.hpp"

namespace amplgen {

/// Checks the legs, the indices and renormalisability of a vertex as it was parsed, and completes it: adds the colour
/// delta that may be left out, numbers the summed indices from -1 down, and finds the power of `gs`.
void complete_vertex(const Model& model, const GiNaC::symbol& gs, Vertex& vertex);

/// Checks that no two vertices have the same particles, that each is symmetric in identical legs, and that each has
/// its Hermitian conjugate. `values` are generic, with real masses.
void check_vertex_symmetries(const Model& model, const ParameterValues& values);

/// Adds up terms of the same structure, and joins equal left- and right-handed ones.
std::vector<VertexTerm> collect_terms(const std::vector<VertexTerm>& terms);

}  // namespace amplgen
