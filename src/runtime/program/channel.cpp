#include "runtime/program/channel.hpp"

#include <algorithm>

namespace amplgen::program {

std::string process_line(std::span<const ChannelLeg> legs, std::size_t incoming) {
  std::string line;
  for (std::size_t i = 0; i < legs.size(); ++i) line += (i == 0 ? "" : i == incoming ? " > " : " ") + legs[i].name;
  return line;
}

std::optional<std::size_t> find_channel(std::span<const Channel> channels, std::span<const int> incoming,
                                        std::span<const int> outgoing) {
  const auto same = [](std::span<const ChannelLeg> legs, std::span<const int> numbers) {
    return legs.size() == numbers.size() && std::ranges::all_of(numbers, [&](int pdg) {
             return std::ranges::count(legs, pdg, &ChannelLeg::pdg) == std::ranges::count(numbers, pdg);
           });
  };
  for (std::size_t number = 0; number < channels.size(); ++number) {
    const std::span<const ChannelLeg> legs = channels[number].legs;
    const std::size_t split = channels[number].incoming;
    if (same(legs.first(split), incoming) && same(legs.subspan(split), outgoing)) return number;
  }
  return std::nullopt;
}

}  // namespace amplgen::program
