#include "montecarlo/events/channel_match.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace amplgen {
namespace {

std::vector<int> pdg_numbers_of(const std::vector<LheParticle>& particles, bool incoming) {
  std::vector<int> numbers;
  for (const LheParticle& particle : particles) {
    if (particle.status == -1 ? incoming : !incoming) numbers.push_back(particle.pdg);
  }
  return numbers;
}

/// What is left of the event if the resonances at these places (from 1) do not decay.
std::vector<LheParticle> external_particles(const LheEvent& event, const std::vector<int>& undecayed) {
  const int count = static_cast<int>(event.particles.size());
  const auto is_undecayed = [&](int place) { return std::ranges::count(undecayed, place) > 0; };
  std::vector<LheParticle> particles;
  for (int place = 1; place <= count; ++place) {
    const LheParticle& particle = event.particles[place - 1];
    bool external = std::abs(static_cast<long>(particle.status)) == 1 || is_undecayed(place);
    int ancestor = particle.mothers[0];
    for (int generation = 0; external && generation < 20 && ancestor >= 1 && ancestor <= count; ++generation) {
      external = !is_undecayed(ancestor);
      ancestor = event.particles[ancestor - 1].mothers[0];
    }
    if (external) particles.push_back(particle);
  }
  return particles;
}

}  // namespace

std::optional<ChannelMatch> match_channel(std::span<const program::Channel> channels, const LheEvent& event) {
  constexpr std::size_t most_resonances = 8;
  std::vector<int> resonances;
  for (std::size_t i = 0; i < event.particles.size() && resonances.size() < most_resonances; ++i) {
    if (event.particles[i].status == 2) resonances.push_back(static_cast<int>(i) + 1);
  }
  std::optional<ChannelMatch> best;
  for (unsigned subset = 0; subset < 1U << resonances.size(); ++subset) {
    std::vector<int> undecayed;
    for (std::size_t i = 0; i < resonances.size(); ++i) {
      if ((subset >> i & 1U) != 0) undecayed.push_back(resonances[i]);
    }
    std::vector<LheParticle> particles = external_particles(event, undecayed);
    if (best && particles.size() <= best->particles.size()) continue;
    if (const auto channel =
            find_channel(channels, pdg_numbers_of(particles, true), pdg_numbers_of(particles, false))) {
      best = {*channel, std::move(particles)};
      if (subset == 0) break;
    }
  }
  return best;
}

std::vector<LheParticle> in_order_of(const std::vector<Leg>& legs, std::vector<LheParticle> particles) {
  for (std::size_t i = 0; i < legs.size(); ++i) {
    const auto own = std::find_if(particles.begin() + i, particles.end(), [&](const LheParticle& particle) {
      return particle.pdg == legs[i].pdg && (particle.status == -1) == legs[i].incoming;
    });
    std::swap(particles[i], particles.at(own - particles.begin()));
  }
  return particles;
}

std::string process_line(const LheEvent& event) {
  const auto side = [particles = external_particles(event, {})](bool incoming) {
    std::vector<int> numbers = pdg_numbers_of(particles, incoming);
    std::ranges::sort(numbers, {}, [](int pdg) { return std::pair(std::abs(pdg), pdg < 0); });
    return fmt::format("{}", fmt::join(numbers, " "));
  };
  return side(true) + " > " + side(false);
}

}  // namespace amplgen
