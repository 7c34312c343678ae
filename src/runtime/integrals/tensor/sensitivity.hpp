// How much a scalar integral magnifies the rounding of its invariants.
#pragma once

#include "runtime/integrals/tensor/ring.hpp"

namespace amplgen {

/// The worst cancellation in an entry p^2 - m^2 of S next to a massless propagator, where a leg is nearly on shell.
template <class Real, class Mass>
double on_shell_cancellation(const LoopRing<Real, Mass>& ring) {
  double worst = 1.0;
  for (int i = 0; i < ring.loop.count; ++i) {
    for (int j = 0; ring.loop.mass[i] == 0 && j < ring.loop.count; ++j) {
      if (ring.loop.mass[j] == 0) continue;
      const double entry = magnitude(ring.p2(i, j) - ring.m2(j));
      if (entry > 0.0) worst = std::max(worst, magnitude(ring.m2(j)) / entry);
    }
  }
  return worst;
}

/// `integral` is the magnitude of the scalar integral. Near a Landau singularity, such as a threshold or double parton
/// scattering, it exceeds its natural size by the factor by which sqrt(det S) cancels. Without masses det S is a
/// perfect square, whose root carries the rounding error; with masses det S itself does.
template <class Real, class Mass>
double scalar_sensitivity(const LoopRing<Real, Mass>& ring, double integral, bool massive) {
  if (ring.loop.count == 2 || (ring.loop.count == 3 && !massive)) return 1.0;
  const auto s = [&](int i, int j) { return magnitude(ring.p2(i, j) - ring.m2(i) - ring.m2(j)); };
  const double terms =
      ring.loop.count == 3 ? s(0, 1) + s(0, 2) + s(1, 2) : s(0, 1) * s(2, 3) + s(0, 2) * s(1, 3) + s(0, 3) * s(1, 2);
  constexpr double natural_size = 32.0;  // of the logarithms and dilogarithms
  const double excess = std::max(1.0, integral * terms / natural_size);
  if (massive) return std::max(excess * excess, on_shell_cancellation(ring));
  // Where the root vanishes with no singularity, the box's own terms cancel, until it goes to a higher precision.
  constexpr double most_cancellation = 64.0;
  const double root =
      magnitude(Real(ring.p2(0, 2) * ring.p2(1, 3) - ring.p2(0, 1) * ring.p2(2, 3) - ring.p2(0, 3) * ring.p2(1, 2)));
  return std::max(excess, terms / std::max(root, terms / most_cancellation));
}

}  // namespace amplgen
