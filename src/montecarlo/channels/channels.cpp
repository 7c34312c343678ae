#include "montecarlo/channels/channels.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace amplgen::mc {

double ChannelGroup::dipole_value(const SplittingDipoles& term, std::size_t spectator, const Dipole& dipole,
                                  double alpha_s, Amplitudes& amplitudes) const {
  const std::span<const Momentum> momenta = std::span(dipole.momenta).first(legs.size() - 1);
  const std::size_t i = term.splitting.born_leg(term.splitting.emitter);
  const std::size_t k = term.splitting.born_leg(spectator);
  const bool gluon = term.splitting.merges_to_gluon();
  double sum = dipole.unpolarised * amplitudes.colour_correlated(term.born, momenta)[i * momenta.size() + k];
  if (gluon) sum += dipole.polarised * amplitudes.spin_correlated(term.born, momenta, i, k, dipole.polarisation);
  return -4 * std::numbers::pi * alpha_s * term.symmetry * sum / (gluon ? gluon_casimir : quark_casimir);
}

Channels::Channels(const Library& library, Spectrum spectrum, Cuts cuts, PropagatorsOf propagators_of)
    : library_(library),
      spectrum_(std::move(spectrum)),
      cuts_(std::move(cuts)),
      propagators_of_(std::move(propagators_of)) {
  const Evaluator first(library);
  order_ = first.order();
  flavours_ = first.light_flavours();
  alpha_s_ = first.get("alpha_s");
  borns_ = groups_of(library, nullptr);
}

std::vector<ChannelGroup> Channels::groups_of(const Library& library, const BornLibrary& born_library) {
  const bool sees_flavour =
      cuts_.has_jets() && std::ranges::any_of(cuts_.demands, [](const JetDemand& d) { return !d.flavours.empty(); });
  std::vector<ChannelGroup> groups;
  std::map<std::pair<AmplitudeUse, std::vector<int>>, std::size_t> numbers;
  for (const Reaction& given : reactions_of(library)) {
    // The outgoing legs take the evaluator's order, in which the members of a group agree.
    AmplitudeUse use = table_.use(library, given);
    Reaction reaction = given;
    for (std::size_t leg = given.incoming; leg < given.legs.size(); ++leg) {
      reaction.legs[std::exchange(use.place[leg], leg)] = given.legs[leg];
    }
    std::vector<int> traits;
    for (std::size_t leg = 0; leg < reaction.legs.size(); ++leg) {
      const bool is_seen = !spectrum_.at(reaction.legs[leg]).is_parton() || (sees_flavour && leg >= reaction.incoming);
      traits.push_back(is_seen ? reaction.legs[leg] : 0);
    }
    std::vector<UnderlyingBorn> limits;
    if (born_library) limits = underlying_borns(reaction, spectrum_);
    std::erase_if(limits, [&](const UnderlyingBorn& limit) { return born_library(limit.born) == nullptr; });
    for (const UnderlyingBorn& limit : limits) {
      traits.push_back(static_cast<int>(limit.splitting.emitter * most_legs + limit.splitting.emitted));
    }

    const auto [entry, is_new] = numbers.try_emplace({use, traits}, groups.size());
    if (is_new) {
      const int power = table_.alpha_s_power(use);
      groups.push_back({{},
                        reaction.species(spectrum_),
                        reaction.incoming,
                        use,
                        power,
                        FinalState(reaction, spectrum_, cuts_),
                        propagators_of_(reaction, power),
                        {}});
      for (const UnderlyingBorn& limit : limits) {
        groups.back().splittings.push_back({limit.splitting, table_.use(*born_library(limit.born), limit.born),
                                            FinalState(limit.born, spectrum_, cuts_),
                                            identical_permutations(limit.born) / identical_permutations(reaction)});
      }
    }
    groups[entry->second].members.push_back({reaction, {}});
  }
  return groups;
}

void Channels::add_real_emission(const RealChannels& found, const Library& reals, const Library* others) {
  std::map<Reaction, const Library*> homes;
  for (const Library* library : {&library_, others}) {
    if (library == nullptr) continue;
    for (const Reaction& born : reactions_of(*library)) homes.emplace(born.sorted(), library);
  }
  reals_ = groups_of(reals, [&](const Reaction& born) {
    const auto home = homes.find(born.sorted());
    return home == homes.end() ? nullptr : home->second;
  });
  if (others != nullptr) other_borns_ = groups_of(*others, nullptr);

  const auto find_parents = [&](Member& member) {
    const Reaction& born = member.reaction;
    for (std::size_t side = 0; side < born.incoming; ++side) {
      if (!spectrum_.at(born.legs[side]).is_parton()) continue;
      for (const int parent : parents_of(born.legs[side], spectrum_)) {
        if (found.reals.contains(with_parent(born, side, parent, spectrum_).sorted()))
          member.parents[side].push_back(parent);
      }
    }
  };
  for (std::vector<ChannelGroup>* groups : {&borns_, &other_borns_}) {
    for (ChannelGroup& group : *groups) std::ranges::for_each(group.members, find_parents);
  }
}

}  // namespace amplgen::mc
