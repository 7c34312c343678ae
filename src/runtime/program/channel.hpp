// One process of a library, as a crossing of one of its plans.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "runtime/program/formulas.hpp"

namespace amplgen::program {

struct ChannelLeg {
  std::string name;
  int pdg = 0;
  Index plan_leg = 0;
};

struct Channel {
  Index plan = 0;
  Index incoming = 0;
  Index identical_permutations = 1;  ///< of the final state
  std::vector<ChannelLeg> legs;
};

/// Such as "u u~ > d d~".
std::string process_line(std::span<const ChannelLeg> legs, std::size_t incoming);

/// The place of the channel with these PDG numbers, in any order within each list.
std::optional<std::size_t> find_channel(std::span<const Channel> channels, std::span<const int> incoming,
                                        std::span<const int> outgoing);

}  // namespace amplgen::program
