#include "montecarlo/events/on_shell.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "montecarlo/phase_space/flat.hpp"

namespace amplgen {
namespace {

double squared_length(const Momentum& p) { return p[1] * p[1] + p[2] * p[2] + p[3] * p[3]; }

Momentum sum_of_side(std::span<const Momentum> side) {
  Momentum sum{};
  for (const Momentum& p : side) {
    for (std::size_t k = 0; k < 4; ++k) sum[k] += p[k];
  }
  return sum;
}

/// Takes the incoming or the outgoing momenta to their own rest frame, with these masses and this total energy.
bool settle_side(std::span<Momentum> side, std::span<const Leg> legs, double energy) {
  if (side.size() == 1) {
    side[0] = {energy, 0, 0, 0};
    return true;
  }
  const Momentum total = sum_of_side(side);
  const double mass = std::sqrt(squared_mass(total));
  for (Momentum& p : side) p = boost_from_rest(p, {total[0], -total[1], -total[2], -total[3]}, mass);
  const Momentum rounding = sum_of_side(side);
  Momentum& hardest = *std::ranges::max_element(side, {}, squared_length);
  for (std::size_t k = 1; k < 4; ++k) hardest[k] -= rounding[k];

  double threshold = 0;
  for (const Leg& leg : legs) threshold += leg.mass;
  if (!(threshold < energy)) return false;
  double factor = 1;
  for (int step = 0; step < 60; ++step) {  // Newton's method; the energy is a convex function of the factor
    double excess = -energy;
    double slope = 0;
    for (std::size_t i = 0; i < side.size(); ++i) {
      side[i][0] = std::sqrt(factor * factor * squared_length(side[i]) + legs[i].mass * legs[i].mass);
      excess += side[i][0];
      slope += factor * squared_length(side[i]) / side[i][0];
    }
    if (std::abs(excess) < 2e-15 * energy) {
      for (Momentum& p : side) p = {p[0], factor * p[1], factor * p[2], factor * p[3]};
      return true;
    }
    factor -= excess / slope;
  }
  return false;
}

}  // namespace

double squared_mass(const Momentum& p) { return p[0] * p[0] - squared_length(p); }

std::optional<std::vector<Momentum>> on_shell_point(std::vector<Momentum> momenta, const std::vector<Leg>& legs) {
  if (!std::ranges::all_of(momenta, [](const Momentum& p) { return p[0] > 0; })) return std::nullopt;
  const std::size_t count = std::ranges::count(legs, true, &Leg::incoming);
  const std::span<Momentum> incoming = std::span(momenta).first(count);
  const std::span<Momentum> outgoing = std::span(momenta).subspan(count);
  const Momentum before = sum_of_side(incoming);
  const Momentum after = sum_of_side(outgoing);
  for (std::size_t k = 0; k < 4; ++k) {
    if (!(std::abs(before[k] - after[k]) <= 1e-4 * before[0])) return std::nullopt;
  }
  double energy = std::sqrt(squared_mass(before));
  if (outgoing.size() == 1) energy = legs.back().mass;
  if (incoming.size() == 1) energy = legs.front().mass;
  if (settle_side(incoming, std::span(legs).first(count), energy) &&
      settle_side(outgoing, std::span(legs).subspan(count), energy)) {
    return momenta;
  }
  return std::nullopt;
}

}  // namespace amplgen
