// Turns the rounded momenta of an event file into a point with exactly the masses of a library.
#pragma once

#include <optional>
#include <vector>

#include "amplgen/evaluator.hpp"

namespace amplgen {

double squared_mass(const Momentum& p);

/// The point in its rest frame. Every direction there is kept, and the three-momenta of each side are scaled by a
/// common factor, which undoes how generators give masses to light quarks. The total energy is kept too, unless one
/// side has a single particle. Nothing if the momenta do not balance to 1e-4 of the energy, if an energy is not above
/// zero, or if the masses do not fit into the energy.
std::optional<std::vector<Momentum>> on_shell_point(std::vector<Momentum> momenta, const std::vector<Leg>& legs);

}  // namespace amplgen
