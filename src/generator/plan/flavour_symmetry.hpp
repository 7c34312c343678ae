// Finds the amplitudes that differ only by the names of massless quarks.
#pragma once

#include <cstddef>
#include <vector>

#include "generator/card/request.hpp"

namespace amplgen {

/// The new index of each particle.
using Renaming = std::vector<std::size_t>;

/// The permutations of the massless quarks that leave the request as it is, the identity among them. With
/// `strong_only`, vertices with other couplings than gs are not looked at.
std::vector<Renaming> flavour_symmetries(const Request& request, bool strong_only);

}  // namespace amplgen
