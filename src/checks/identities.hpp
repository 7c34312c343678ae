// Tests a channel against identities that every amplitude obeys.
#pragma once

#include <cstddef>
#include <functional>

#include "amplgen/evaluator.hpp"
#include "montecarlo/phase_space/flat.hpp"

namespace amplgen::checks {

inline constexpr double identity_tolerance = 1e-7;

/// Checks use this share of the energy as mu, so that no logarithm vanishes by chance.
inline constexpr double scale_over_energy = 0.37;

struct IdentityOutcome {
  const char* name;
  const char* description;
  double deviation;  ///< the largest, on the scale of `Result::accuracy`

  [[nodiscard]] bool passed() const { return deviation <= identity_tolerance; }
};

/// Takes the first `points` of the space, and reports each identity that applies as soon as it is done. `reduction` is
/// the evaluator's.
void check_identities(Evaluator evaluator, Reduction reduction, const FlatPhaseSpace& space, std::size_t points,
                      const std::function<void(const IdentityOutcome&)>& report);

}  // namespace amplgen::checks
