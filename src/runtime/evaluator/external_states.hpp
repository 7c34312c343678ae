// The wave functions of a plan's legs.
#pragma once

#include <optional>

#include "runtime/evaluator/values.hpp"
#include "runtime/kinematics/kinematics.hpp"
#include "runtime/program/plan.hpp"

namespace amplgen {

/// Which states one leg takes in a pass through the tables. They refer to the frame of the user's momenta.
struct LegChoice {
  std::optional<int> helicity;               ///< only this one
  std::optional<FourVector<double>> vector;  ///< in place of all polarisation vectors
  double gauge_shift = 0.0;
  bool mirrored = false;  ///< whether the point is the mirror image of the user's
};
using LegChoices = std::array<LegChoice, max_legs>;

/// Whether one pass through the plan can have this physical helicity at a leg.
bool covers_helicity(const program::Plan& plan, Index leg, bool incoming, int helicity);

/// Writes four components for each state of one of the plan's wave functions. A state that is not chosen is zero.
template <class Real>
void write_wavefunction(const program::Plan& plan, const program::Wavefunction& entry, const LegChoice& choice,
                        const Values<Real>& values, const Kinematics<Real>& kinematics, Complex<Real>* out);

}  // namespace amplgen
