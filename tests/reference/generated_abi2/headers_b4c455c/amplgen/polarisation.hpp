// Polarisation vectors of gluons and photons.
#pragma once

#include <array>
#include <complex>

#include "amplgen/result.hpp"

namespace amplgen {

/// The polarisation vector of helicity +1 for a light-like `momentum`, with an upper index; its conjugate has
/// helicity -1. It is orthogonal to `momentum` and to `reference`, which may be massive. The reference only adds a
/// multiple of `momentum`, and leaves the phase as it is. Along +z the vector is (0, 1, i, 0) / sqrt(2), and along -z
/// its conjugate; the phase is continuous within pz >= 0 and within pz < 0. NaN for a vanishing three-momentum.
std::array<std::complex<double>, 4> polarisation(const Momentum& momentum, const Momentum& reference) noexcept;

}  // namespace amplgen
