// Arithmetic of four-vectors (E, px, py, pz), with the beams along z.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>

#include "amplgen/result.hpp"

namespace amplgen::mc {

/// The most legs of a process.
inline constexpr std::size_t most_legs = 7;

inline Momentum operator+(const Momentum& a, const Momentum& b) {
  return {a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]};
}
inline Momentum operator-(const Momentum& a, const Momentum& b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2], a[3] - b[3]};
}
inline Momentum operator*(double c, const Momentum& a) { return {c * a[0], c * a[1], c * a[2], c * a[3]}; }

inline double square(double x) { return x * x; }
inline double space_dot(const Momentum& a, const Momentum& b) { return a[1] * b[1] + a[2] * b[2] + a[3] * b[3]; }
inline double dot(const Momentum& a, const Momentum& b) { return a[0] * b[0] - space_dot(a, b); }

inline double mass_of(const Momentum& p) { return std::sqrt(std::max(dot(p, p), 0.0)); }
inline double pt_of(const Momentum& p) { return std::sqrt(p[1] * p[1] + p[2] * p[2]); }
inline double transverse_mass(const Momentum& p) { return std::sqrt(std::max((p[0] - p[3]) * (p[0] + p[3]), 0.0)); }
inline double pseudorapidity(const Momentum& p) { return std::asinh(p[3] / pt_of(p)); }
inline double rapidity(const Momentum& p) { return std::asinh(p[3] / transverse_mass(p)); }

/// The distance in pseudorapidity and azimuth.
inline double delta_r(const Momentum& a, const Momentum& b) {
  const double azimuth = std::atan2(a[1] * b[2] - a[2] * b[1], a[1] * b[1] + a[2] * b[2]);
  return std::sqrt(square(pseudorapidity(a) - pseudorapidity(b)) + square(azimuth));
}

/// Adds the logarithm of `factor` to the rapidity.
inline Momentum boost_along_beam(const Momentum& p, double factor) {
  const double plus = (p[0] + p[3]) * factor;
  const double minus = (p[0] - p[3]) / factor;
  return {(plus + minus) / 2, p[1], p[2], (plus - minus) / 2};
}

/// The momentum of either product of a decay at rest, from the three squared masses. Zero below the threshold.
inline double decay_momentum(double s, double s1, double s2) {
  return std::sqrt(std::max(square(s - s1 - s2) - 4 * s1 * s2, 0.0) / (4 * s));
}

}  // namespace amplgen::mc
