// From the momenta and the states that a user gives to the kinematics of an evaluation.
#pragma once

#include <span>

#include "amplgen/result.hpp"
#include "runtime/evaluator/setup.hpp"

namespace amplgen {

struct UserPoint {
  std::span<const Momentum> momenta;  ///< in the order of the channel
  const LegChoices* choices = nullptr;
  /// Whether to stay in the frame of the momenta. Otherwise the point is taken to its rest frame, where no large
  /// components cancel, and the spin axes and vectors of the `choices` go with it.
  bool keep_frame = false;
  /// If not zero, a neighbour of the point is meant: see `displace`.
  double displacement = 0.0;
  int pattern = 0;
};

/// Returns false if the momenta are not physical.
template <class Real>
bool prepare_kinematics(const UserPoint& given, const Setup& setup, const Values<Real>& values,
                        Kinematics<Real>& kinematics);

}  // namespace amplgen
