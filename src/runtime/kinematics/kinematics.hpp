// The momenta and invariants of one phase-space point, for every set of legs.
#pragma once

#include <array>
#include <optional>

#include "runtime/real.hpp"

namespace amplgen {

inline constexpr int max_legs = 7;

/// Contravariant components (E, x, y, z).
template <class Real>
using FourVector = std::array<Real, 4>;

template <class Real>
Real minkowski_dot(const FourVector<Real>& a, const FourVector<Real>& b) {
  return a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
}

template <class Real>
FourVector<Real> mirror_image(const FourVector<Real>& p) {
  return {p[0], -p[1], -p[2], -p[3]};
}

/// The first two arrays are indexed by a set of legs, bit i for leg i. All momenta count as incoming. Each entry is
/// computed in higher precision and then rounded. The invariant of a single leg, and of all legs but one, is bit for
/// bit the squared mass that a propagator of the same particle has.
template <class Real>
struct Kinematics {
  int legs = 0;
  std::array<FourVector<Real>, 1U << max_legs> momentum;
  std::array<Real, 1U << max_legs> invariant;
  /// By leg: the vector that stands for its polarisation, or the unit vector in its rest frame along which its spin is
  /// counted. Without one, that is the direction of its momentum.
  std::array<std::optional<FourVector<Real>>, max_legs> polarisation;
};

}  // namespace amplgen
