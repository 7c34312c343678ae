#include "cli/integrate/preparation.hpp"

#include <algorithm>
#include <map>

#include "cli/integrate/propagators.hpp"
#include "cli/support/library.hpp"
#include "cli/support/output.hpp"
#include "generator/build/files.hpp"
#include "montecarlo/analysis/divergences.hpp"

namespace amplgen::cli {
namespace {

/// In GeV. Hadron colliders cannot do without a cut on the photon's pole, and this one keeps all of the Z's peak.
constexpr double default_lepton_mass_min = 30;

class Preparation {
 public:
  Preparation(const Request& request, RunCard& run, const BuildOptions& options, Workers& workers)
      : request_(request), run_(run), options_(options), workers_(workers) {}

  std::unique_ptr<mc::Channels> channels(const std::string& card_text) {
    library_ = &build(request_, card_text, options_);
    const auto propagators = [finder = finder_](const mc::Reaction& reaction, int power) {
      return finder->find(reaction, power).value();
    };
    auto channels = std::make_unique<mc::Channels>(*library_, run_.spectrum, settings_.cuts, propagators);
    const std::vector<mc::Species>& legs = channels->borns().front().legs;
    const bool wants_reals = settings_.parts.back() >= mc::Part::real;
    const bool radiates =
        wants_reals && channels->borns().front().incoming == 2 && (legs[0].is_parton() || legs[1].is_parton());
    const bool varies = settings_.pdf || radiates;
    if (varies) cut_photon_pole(channels->borns());
    require_finite(channels->borns(), {settings_.energy, varies, false}, "");
    if (wants_reals) add_real_emission(*channels);
    require_finite(channels->other_borns(), {settings_.energy, true, false}, "the collinear term with ");
    require_finite(channels->reals(), {settings_.energy, settings_.pdf.has_value(), true}, "the real emission ");
    return channels;
  }

 private:
  const abi1::Library& build(const Request& request, const std::optional<std::string>& card_text,
                             const BuildOptions& options) {
    std::string directory;
    if (workers_.leads()) {
      const BuildOutcome built = build_directory(request, card_text, options, Installation::find(), tell);
      tell((built.was_up_to_date ? "up to date: " : "generated ") + built.directory.string());
      directory = built.directory;
    }
    return load_library(workers_.share(directory));
  }

  /// A library of trees beside the card's, with the same model.
  const abi1::Library& build_trees(const std::set<mc::Reaction>& reactions, int alpha_s_power,
                                   const std::string& name) {
    Request trees = request_;
    trees.name += "_" + name;
    trees.order = Request::Order::lo;
    trees.alpha_s_power = alpha_s_power;
    trees.processes.clear();
    for (const mc::Reaction& reaction : reactions) {
      trees.processes.push_back(
          {finder_->particles_of(reaction), reaction.incoming, reaction.text(run_.spectrum), false, where()});
      trees.fingerprint += "\n" + trees.processes.back().text;
    }
    trees.fingerprint = content_digest(trees.fingerprint);
    BuildOptions options = options_;
    options.directory = options_.directory.value() / name;
    return build(trees, std::nullopt, options);
  }

  [[nodiscard]] const Location& where() const { return request_.processes.front().location; }

  void cut_photon_pole(const std::vector<mc::ChannelGroup>& borns) {
    const auto has_pole = [](const mc::ChannelGroup& g) {
      return mc::has_lepton_pair_pole(g.legs, g.incoming, g.propagators);
    };
    if (run_.entries.find("leptons.mass_min") != nullptr || run_.entries.find("leptons.delta_r") != nullptr ||
        std::ranges::none_of(borns, has_pole)) {
      return;
    }
    settings_.cuts.lepton_mass_min = default_lepton_mass_min;
    run_.notes.emplace_back(
        "the photon's pole needs a cut, so leptons.mass_min = 30 GeV is used; set it to choose another");
  }

  void require_finite(const std::vector<mc::ChannelGroup>& groups, const mc::Collision& collision,
                      const std::string& role) const {
    for (const mc::ChannelGroup& group : groups) {
      if (const auto cause =
              mc::find_divergence(group.legs, group.incoming, group.propagators, settings_.cuts, collision)) {
        throw InputError(where(), role + group.members[0].reaction.text(run_.spectrum) + " " + *cause);
      }
    }
  }

  void add_real_emission(mc::Channels& channels) {
    const mc::ChannelGroup& first = channels.borns().front();
    for (const mc::ChannelGroup& group : channels.borns()) {
      if (group.alpha_s_power == first.alpha_s_power && group.legs.size() == first.legs.size()) continue;
      throw InputError(where(), "the real emission needs one number of legs and one power of alpha_s, but " +
                                    first.members[0].reaction.text(run_.spectrum) + " and " +
                                    group.members[0].reaction.text(run_.spectrum) +
                                    " differ; give each a card of its own");
    }
    const int power = first.alpha_s_power;
    std::set<mc::Reaction> borns;
    for (const mc::Reaction& born : mc::reactions_of(*library_)) borns.insert(born.sorted());
    std::map<mc::Reaction, bool> known;
    const auto contributes = [&](const mc::Reaction& born) {
      const auto [entry, is_new] = known.try_emplace(born);
      if (is_new) {
        entry->second =
            mc::FinalState(born, run_.spectrum, settings_.cuts).can_be_accepted() && finder_->find(born, power);
      }
      return entry->second;
    };
    mc::RealChannels found;
    try {
      found = mc::find_real_channels(borns, run_.spectrum, !settings_.pdf, contributes);
    } catch (const InputError& error) {
      throw InputError(where(), error.what());
    }
    if (found.reals.empty()) return;
    if (!found.other_borns.empty()) {
      run_.notes.push_back(
          "the real channels are complete, so they also hold the initial-state radiation that leads to " +
          found.other_borns.begin()->text(run_.spectrum) + ", whose Born is not in the card");
    }
    const abi1::Library& reals = build_trees(found.reals, power + 1, "real");
    channels.add_real_emission(
        found, reals, found.other_borns.empty() ? nullptr : &build_trees(found.other_borns, power, "other_borns"));
  }

  const Request& request_;
  RunCard& run_;
  mc::RunSettings& settings_ = run_.settings;
  const BuildOptions& options_;
  Workers& workers_;
  std::shared_ptr<const PropagatorFinder> finder_ = std::make_shared<PropagatorFinder>(request_);
  const abi1::Library* library_ = nullptr;
};

}  // namespace

std::unique_ptr<mc::Channels> prepare_channels(const Request& request, const std::string& card_text, RunCard& run,
                                               const BuildOptions& options, Workers& workers) {
  return Preparation(request, run, options, workers).channels(card_text);
}

}  // namespace amplgen::cli
