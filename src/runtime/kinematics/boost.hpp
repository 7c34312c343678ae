// Lorentz boosts without a rotation.
#pragma once

#include "runtime/kinematics/kinematics.hpp"

namespace amplgen {

template <class Real>
class Boost {
 public:
  /// Into the rest frame of a time-like momentum, whose energy may have either sign.
  explicit Boost(const FourVector<Real>& frame) : velocity_(frame) {
    const Real inverse_mass = (frame[0] < 0.0 ? -1.0 : 1.0) / sqrt(minkowski_dot(frame, frame));
    for (Real& component : velocity_) component *= inverse_mass;
    inverse_ = 1.0 / (velocity_[0] + 1.0);
  }

  [[nodiscard]] Boost inverse() const {
    Boost back = *this;
    for (int mu = 1; mu < 4; ++mu) back.velocity_[mu] = -velocity_[mu];
    return back;
  }

  FourVector<Real> operator()(const FourVector<Real>& p) const {
    const Real energy = minkowski_dot(velocity_, p);
    const Real shift = (p[0] + energy) * inverse_;
    return {energy, p[1] - shift * velocity_[1], p[2] - shift * velocity_[2], p[3] - shift * velocity_[3]};
  }

 private:
  FourVector<Real> velocity_;
  Real inverse_;
};

}  // namespace amplgen
