// The examples' own phase-space generator: massless RAMBO (Kleiss, Stirling and Ellis, Comput. Phys. Commun. 40 (1986)
// 359). All its points have the same weight.
#pragma once

#include <amplgen/result.hpp>
#include <cmath>
#include <numbers>
#include <random>
#include <span>

/// Fills `point` with two beams along z and the outgoing momenta.
inline void rambo(double sqrt_s, std::mt19937_64& engine, std::span<amplgen::Momentum> point) {
  point[0] = {sqrt_s / 2, 0, 0, sqrt_s / 2};
  point[1] = {sqrt_s / 2, 0, 0, -sqrt_s / 2};

  std::uniform_real_distribution<double> uniform;
  amplgen::Momentum sum{};
  for (amplgen::Momentum& p : point.subspan(2)) {
    const double energy = std::gamma_distribution<double>(2)(engine);
    const double cosine = 2 * uniform(engine) - 1;
    const double angle = 2 * std::numbers::pi * uniform(engine);
    const double transverse = energy * std::sqrt(1 - cosine * cosine);
    p = {energy, transverse * std::cos(angle), transverse * std::sin(angle), energy * cosine};
    for (int k = 0; k < 4; ++k) sum[k] += p[k];
  }

  // Boost to the rest frame of the sum, and scale it to sqrt_s.
  const double mass = std::sqrt(sum[0] * sum[0] - sum[1] * sum[1] - sum[2] * sum[2] - sum[3] * sum[3]);
  for (amplgen::Momentum& p : point.subspan(2)) {
    const double energy = (p[0] * sum[0] - p[1] * sum[1] - p[2] * sum[2] - p[3] * sum[3]) / mass;
    const double along = (p[0] + energy) / (sum[0] + mass);
    p = {energy, p[1] - along * sum[1], p[2] - along * sum[2], p[3] - along * sum[3]};
    for (double& component : p) component *= sqrt_s / mass;
  }
}
