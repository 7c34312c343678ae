#include "runtime/kinematics/diagnosis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "runtime/kinematics/point.hpp"

namespace amplgen {
namespace {

double distance_from_shell(const Momentum& p, double mass) {
  return std::abs(p[0] - std::hypot(std::hypot(p[1], p[2], p[3]), mass));
}

std::string leg_name(std::span<const Leg> legs, std::size_t i) {
  return fmt::format("leg {} ({})", i + 1, legs[i].name);
}

bool has_energy_last(std::span<const Leg> legs, std::span<const Momentum> momenta) {
  return std::ranges::equal(legs, momenta, [](const Leg& leg, const Momentum& p) {
    return distance_from_shell({p[3], p[0], p[1], p[2]}, leg.mass) < 1e-4 * p[3];
  });
}

std::string off_shell_cause(std::span<const Leg> legs, std::size_t i, const Momentum& p) {
  const double square = minkowski_dot(p, p);
  const std::string found = square < 0 ? fmt::format("the squared mass {:.7g} GeV^2", square)
                                       : fmt::format("the mass {:.7g} GeV", std::sqrt(square));
  const char* remedy = "give seven digits or more";
  if (distance_from_shell(p, legs[i].mass) > 1e-3 * p[0] || square > 1e-3 * p[0] * p[0]) {
    remedy = legs[i].mass > 0 ? "set the library's mass, or check the digits and the order of the legs"
                              : "give it a mass in the card, or check the order of the legs";
  }
  return fmt::format("{} has {}, but the library's is {:.10g} GeV; {}", leg_name(legs, i), found, legs[i].mass, remedy);
}

}  // namespace

std::string why_invalid(std::span<const Leg> legs, std::span<const Momentum> momenta, double mu) {
  if (has_energy_last(legs, momenta)) return "the energy comes last in its momenta; their order is E, px, py, pz";
  double energy = 0;
  Momentum balance{};
  for (std::size_t i = 0; i < legs.size(); ++i) {
    const Momentum& p = momenta[i];
    if (!std::isfinite(p[0] + p[1] + p[2] + p[3])) return "the momentum of " + leg_name(legs, i) + " is not finite";
    if (p[0] <= 0) {
      return fmt::format("{} has the energy {:g}; give physical momenta, with positive energies on both sides",
                         leg_name(legs, i), p[0]);
    }
    energy += p[0];
    for (int k = 0; k < 4; ++k) balance[k] += legs[i].incoming ? p[k] : -p[k];
  }
  if (!(energy > 1 / largest_energy && energy < largest_energy)) return "its energy is outside 1e-30 to 1e30 GeV";
  for (std::size_t i = 0; i < legs.size(); ++i) {
    if (distance_from_shell(momenta[i], legs[i].mass) > repair_limit * energy)
      return off_shell_cause(legs, i, momenta[i]);
  }
  for (int k = 0; k < 4; ++k) {
    if (std::abs(balance[k]) <= repair_limit * energy) continue;
    return fmt::format("the incoming {} less the outgoing is {:.3g} GeV, and at most {:.2g} GeV is repaired",
                       std::array{"E", "px", "py", "pz"}[k], balance[k], repair_limit * energy);
  }
  if (!is_usable_scale(mu)) return fmt::format("mu is {:g}, and must be above zero and finite", mu);
  return "no physical point is close to it: it is below a threshold, or a particle is softer than the rounding";
}

}  // namespace amplgen
