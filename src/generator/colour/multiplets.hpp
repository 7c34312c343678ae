// The irreducible basis: the coloured legs are coupled one after another, and each vector is a chain of multiplets
// from the singlet back to the singlet.
#pragma once

#include <string>
#include <vector>

#include "generator/colour/polynomial.hpp"
#include "runtime/colour/lines.hpp"

namespace amplgen::colour {

struct MultipletVector {
  /// The multiplet after each coloured leg but the last. A prime marks each further way in which an octet can leave a
  /// multiplet as it is.
  std::string name;
  /// The coefficient of each of `ColourLines::traces`. They have whole coefficients and no common factor.
  std::vector<Polynomial> in_traces;
};

/// The basis for a large Nc, which has as many vectors as the trace basis. At a small Nc, some have the length zero.
std::vector<MultipletVector> multiplet_basis(const ColourLines& lines);

}  // namespace amplgen::colour
