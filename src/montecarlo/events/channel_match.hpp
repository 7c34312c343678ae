// Finds the channel of a library that an event belongs to.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "montecarlo/events/lhe_event.hpp"
#include "runtime/program/channel.hpp"

namespace amplgen {

struct ChannelMatch {
  std::size_t channel = 0;
  std::vector<LheParticle> particles;  ///< in the event's order; a resonance among them stands for its decay products
};

/// Tries the incoming and outgoing particles, and then resonances in the place of their decay products. Of several
/// channels that fit, the one with the most legs is taken.
std::optional<ChannelMatch> match_channel(std::span<const program::Channel> channels, const LheEvent& event);

/// The particles of a match in the order of its channel's legs.
std::vector<LheParticle> in_order_of(const std::vector<Leg>& legs, std::vector<LheParticle> particles);

/// The event's process as a card would have it, in PDG numbers and in a fixed order, such as "21 21 > 6 -6".
std::string process_line(const LheEvent& event);

}  // namespace amplgen
