#include "runtime/evaluator/setup.hpp"
#include "amplgen/internal/selection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <stdexcept>

#include "runtime/evaluator/loops.hpp"

namespace amplgen {

Setup::Setup(const abi1::Library& of_library, std::size_t channel_number) : library(&of_library) {
  if (channel_number >= library->channels.size()) {
    throw std::invalid_argument(fmt::format("there is no channel {}: the library has {}, numbered from 0",
                                            channel_number, library->channels.size()));
  }
  channel = &library->channels[channel_number];
  legs.assign(channel->legs.begin(), channel->legs.end());
  plan = library->plans[channel->plan];
  if (library->order != abi1::Library::lo) reduction = reduction_of(*plan);
  divisor = channel->identical_permutations;
  for (const abi1::ChannelLeg& leg : channel->legs.first(channel->incoming)) {
    divisor *= static_cast<double>(plan->legs[leg.plan_leg].colours) * spin_states(leg.plan_leg);
  }
  for (const abi1::Parameter& entry : library->parameters) inputs.push_back(entry.start);
  drops_diagrams = abi1::drops_diagrams(*library);
  alpha_s = parameter("alpha_s");
}

std::size_t Setup::parameter(std::string_view name) const {
  const auto same_letter = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
  for (std::size_t index = 0; index < library->parameters.size(); ++index) {
    if (std::ranges::equal(name, std::string_view(library->parameters[index].name), same_letter)) return index;
  }
  std::string known;
  for (const abi1::Parameter& entry : library->parameters) {
    if (!entry.derived && *entry.fixed_because == '\0') known += (known.empty() ? "" : ", ") + std::string(entry.name);
  }
  throw std::invalid_argument(fmt::format("unknown parameter '{}'; these can be set: {}", name, known));
}

int Setup::spin_states(abi1::Index leg) const {
  const abi1::Leg& entry = plan->legs[leg];
  return entry.kind == abi1::Leg::scalar ? 1 : std::max(2, static_cast<int>(entry.states));
}

}  // namespace amplgen
