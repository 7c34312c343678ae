#include "montecarlo/channels/amplitudes.hpp"

#include <algorithm>
#include <stdexcept>

#include "runtime/loading/library.hpp"
#include "text/input_error.hpp"

namespace amplgen::mc {
namespace {

/// Far below any statistical error, and loose enough that rescues cost nothing on average.
constexpr double accuracy_for_integration = 1e-5;

}  // namespace

std::vector<Reaction> reactions_of(const Library& library) {
  std::vector<Reaction> reactions;
  for (const program::Channel& channel : read_channels(library)) {
    Reaction& reaction = reactions.emplace_back(Reaction{{}, channel.incoming});
    for (const program::ChannelLeg& leg : channel.legs) reaction.legs.push_back(leg.pdg);
  }
  return reactions;
}

AmplitudeUse AmplitudeTable::use(const Library& library, const Reaction& reaction) {
  const std::span<const int> legs(reaction.legs);
  std::vector<program::Channel>& channels = channels_of_[&library];
  if (channels.empty()) channels = read_channels(library);
  const std::optional<std::size_t> number =
      find_channel(channels, legs.first(reaction.incoming), legs.subspan(reaction.incoming));
  if (!number) throw std::logic_error("a library lacks a channel that it was generated for");
  const program::Channel& channel = channels[*number];

  // Channels are the same matrix element if they cross the same legs of the same plan.
  std::vector<std::size_t> key;
  for (const program::ChannelLeg& leg : std::span(channel.legs).first(channel.incoming)) key.push_back(leg.plan_leg);
  std::ranges::sort(key);
  key.insert(key.end(), {channel.plan, channel.identical_permutations});
  const auto [entry, is_new] = numbers_.try_emplace({&library, key}, channels_.size());
  if (is_new) channels_.emplace_back(&library, *number);
  const std::span<const program::ChannelLeg> shared = channels[channels_[entry->second].second].legs;

  AmplitudeUse use{entry->second, {}};
  std::array<bool, most_legs> taken{};
  for (std::size_t leg = 0; leg < legs.size(); ++leg) {
    std::size_t own = leg < reaction.incoming ? 0 : reaction.incoming;
    while (taken[own] || channel.legs[own].pdg != legs[leg]) ++own;
    taken[own] = true;
    use.place[leg] =
        std::ranges::find(shared, channel.legs[own].plan_leg, &program::ChannelLeg::plan_leg) - shared.begin();
  }
  return use;
}

int AmplitudeTable::alpha_s_power(const AmplitudeUse& use) const {
  const auto [library, channel] = channels_[use.amplitude];
  const program::Plan plan = read_program(*library, channel).plan;
  if (plan.order != Order::loop_interference) return static_cast<int>(plan.alpha_s_power());
  if (plan.interference_gs_power % 2 != 0) {
    throw InputError("the interference has an odd power of gs, and only whole powers of alpha_s can be integrated");
  }
  return static_cast<int>(plan.interference_gs_power / 2);
}

Evaluator& Amplitudes::evaluator(const AmplitudeUse& use) {
  std::optional<Evaluator>& evaluator = evaluators_[use.amplitude];
  if (!evaluator) {
    evaluator.emplace(*table_.channels_[use.amplitude].first, table_.channels_[use.amplitude].second);
    evaluator->set_accuracy_target(accuracy_for_integration);
  }
  return *evaluator;
}

std::span<const Momentum> Amplitudes::arranged(const AmplitudeUse& use, std::span<const Momentum> momenta) {
  for (std::size_t leg = 0; leg < momenta.size(); ++leg) arranged_[use.place[leg]] = momenta[leg];
  return std::span(arranged_).first(momenta.size());
}

double Amplitudes::born(const AmplitudeUse& use, std::span<const Momentum> momenta) {
  return evaluator(use).born(arranged(use, momenta));
}

std::array<double, most_legs * most_legs> Amplitudes::colour_correlated(const AmplitudeUse& use,
                                                                        std::span<const Momentum> momenta) {
  const std::size_t n = momenta.size();
  std::array<double, most_legs * most_legs> theirs{};
  std::array<double, most_legs * most_legs> ours{};
  evaluator(use).colour_correlated(arranged(use, momenta), std::span(theirs).first(n * n));
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t k = 0; k < n; ++k) ours[i * n + k] = theirs[use.place[i] * n + use.place[k]];
  }
  return ours;
}

double Amplitudes::spin_correlated(const AmplitudeUse& use, std::span<const Momentum> momenta, std::size_t i,
                                   std::size_t k, const Momentum& v) {
  std::array<double, most_legs> row{};
  evaluator(use).spin_correlated(arranged(use, momenta), use.place[i], v, std::span(row).first(momenta.size()));
  return row[use.place[k]];
}

}  // namespace amplgen::mc
