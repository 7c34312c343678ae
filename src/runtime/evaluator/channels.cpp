// Lists and finds the channels of a library.
#include <algorithm>

#include "amplgen/evaluator.hpp"
#include "amplgen/internal/tables.hpp"

namespace amplgen {

std::vector<std::string> channels(const abi1::Library& library) {
  std::vector<std::string> lines;
  for (const abi1::Channel& channel : library.channels) lines.emplace_back(channel.process);
  return lines;
}

std::optional<std::size_t> find_channel(const abi1::Library& library, std::span<const int> incoming,
                                        std::span<const int> outgoing) {
  const auto same = [](std::span<const abi1::ChannelLeg> legs, std::span<const int> numbers) {
    std::vector<int> own;
    for (const abi1::ChannelLeg& leg : legs) own.push_back(leg.pdg);
    return std::is_permutation(own.begin(), own.end(), numbers.begin(), numbers.end());
  };
  for (std::size_t number = 0; number < library.channels.size(); ++number) {
    const abi1::Channel& channel = library.channels[number];
    if (same(channel.legs.first(channel.incoming), incoming) &&
        same(channel.legs.subspan(channel.incoming), outgoing)) {
      return number;
    }
  }
  return std::nullopt;
}

}  // namespace amplgen
