#include "cross_section/preparation.hpp"

#include <algorithm>
#include <map>

#include "cross_section/propagators.hpp"
#include "files/whole_files.hpp"
#include "generator/build/load.hpp"
#include "generator/plan/library.hpp"
#include "montecarlo/analysis/divergences.hpp"

namespace amplgen {
namespace {

/// In GeV. Hadron colliders cannot do without a cut on the photon's pole, and this one keeps all of the Z's peak.
constexpr double default_lepton_mass_min = 30;

class Preparation {
 public:
  Preparation(const Request& request, RunCard& run, const BuildOptions& options, Workers& workers, const Tell& tell)
      : request_(request), run_(run), options_(options), workers_(workers), tell_(tell) {}

  std::unique_ptr<mc::Channels> channels(const std::string& card_text) {
    // All that can be refused comes before the first compiler starts.
    std::vector<Diagrams> borns;
    for (const WantedChannel& channel : wanted_channels(request_)) {
      mc::Reaction reaction{{}, channel.process.incoming};
      for (const std::size_t particle : channel.process.particles)
        reaction.legs.push_back(request_.model.particles[particle].pdg);
      borns.push_back(diagrams_of(reaction, channel.alpha_s_power));
    }
    const Diagrams& first = borns.front();
    const bool wants_reals = settings_.parts.back() >= mc::Part::real;
    const bool radiates =
        wants_reals && first.reaction.incoming == 2 && (first.legs[0].is_parton() || first.legs[1].is_parton());
    const bool varies = settings_.pdf || radiates;
    if (varies) cut_photon_pole(borns);
    for (const Diagrams& born : borns) require_finite(born, {settings_.energy, varies, false}, "");
    const mc::RealChannels found = wants_reals ? real_emission(borns) : mc::RealChannels();

    const auto propagators = [finder = finder_](const mc::Reaction& reaction, int power) {
      return finder->find(reaction, power).value();
    };
    auto channels = std::make_unique<mc::Channels>(build(request_, card_text, options_), run_.spectrum, settings_.cuts,
                                                   propagators);
    if (found.reals.empty()) return channels;
    const Library& reals = build_trees(found.reals, first.alpha_s_power + 1, "real");
    channels->add_real_emission(
        found, reals,
        found.other_borns.empty() ? nullptr : &build_trees(found.other_borns, first.alpha_s_power, "other_borns"));
    return channels;
  }

 private:
  /// A reaction with the lines of its diagrams.
  struct Diagrams {
    mc::Reaction reaction;
    int alpha_s_power;
    std::vector<mc::Species> legs;
    std::vector<mc::Propagator> propagators;
  };

  [[nodiscard]] Diagrams diagrams_of(const mc::Reaction& reaction, int alpha_s_power) const {
    return {reaction, alpha_s_power, reaction.species(run_.spectrum),
            finder_->find(reaction, alpha_s_power).value_or(std::vector<mc::Propagator>())};
  }

  const Library& build(const Request& request, const std::optional<std::string>& card_text,
                       const BuildOptions& options) {
    std::string directory;
    if (workers_.leads()) {
      const BuildOutcome built = build_directory(request, card_text, options, Installation::find(), tell_);
      tell_((built.was_up_to_date ? "up to date: " : "generated ") + built.directory.string());
      directory = built.directory;
    }
    return load_library(workers_.share(directory));
  }

  /// A library of trees beside the card's, with the same model.
  const Library& build_trees(const std::set<mc::Reaction>& reactions, int alpha_s_power, const std::string& name) {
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

  void cut_photon_pole(const std::vector<Diagrams>& borns) {
    const auto has_pole = [](const Diagrams& born) {
      return mc::has_lepton_pair_pole(born.legs, born.reaction.incoming, born.propagators);
    };
    if (run_.entries.find("leptons.mass_min") != nullptr || run_.entries.find("leptons.delta_r") != nullptr ||
        std::ranges::none_of(borns, has_pole)) {
      return;
    }
    settings_.cuts.lepton_mass_min = default_lepton_mass_min;
    run_.notes.emplace_back(
        "the photon's pole needs a cut, so leptons.mass_min = 30 GeV is used; set it to choose another");
  }

  void require_finite(const Diagrams& of, const mc::Collision& collision, const std::string& role) const {
    if (const auto cause =
            mc::find_divergence(of.legs, of.reaction.incoming, of.propagators, settings_.cuts, collision)) {
      throw InputError(where(), role + of.reaction.text(run_.spectrum) + " " + *cause);
    }
  }

  [[nodiscard]] std::optional<std::string> coloured_resonance(const Diagrams& of) const {
    return mc::find_other_process(of.legs, of.reaction.incoming, of.propagators,
                                  {settings_.energy, settings_.pdf.has_value(), true});
  }

  mc::RealChannels real_emission(const std::vector<Diagrams>& born_diagrams) {
    mc::RealChannels found = real_channels(born_diagrams);
    const int power = born_diagrams.front().alpha_s_power;
    for (const mc::Reaction& born : found.other_borns) {
      require_finite(diagrams_of(born, power), {settings_.energy, true, false}, "the collinear term with ");
    }
    bool is_known =
        std::ranges::any_of(born_diagrams, [&](const Diagrams& born) { return coloured_resonance(born).has_value(); });
    for (const mc::Reaction& reaction : found.reals) {
      const Diagrams real = diagrams_of(reaction, power + 1);
      require_finite(real, {settings_.energy, settings_.pdf.has_value(), true}, "the real emission ");
      if (const auto resonance = is_known ? std::nullopt : coloured_resonance(real)) {
        run_.notes.push_back("warning: the real emission " + reaction.text(run_.spectrum) + " " + *resonance);
        is_known = true;
      }
    }
    return found;
  }

  mc::RealChannels real_channels(const std::vector<Diagrams>& born_diagrams) {
    const Diagrams& first = born_diagrams.front();
    const int power = first.alpha_s_power;
    std::set<mc::Reaction> borns;
    for (const Diagrams& born : born_diagrams) {
      borns.insert(born.reaction.sorted());
      if (born.alpha_s_power == power && born.legs.size() == first.legs.size()) continue;
      throw InputError(where(), "the real emission needs one number of legs and one power of alpha_s, but " +
                                    first.reaction.text(run_.spectrum) + " and " + born.reaction.text(run_.spectrum) +
                                    " differ; give each a card of its own");
    }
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
    if (!found.other_borns.empty()) {
      run_.notes.push_back(
          "the real channels are complete, so they also hold the initial-state radiation that leads to " +
          found.other_borns.begin()->text(run_.spectrum) + ", whose Born is not in the card");
    }
    return found;
  }

  const Request& request_;
  RunCard& run_;
  mc::RunSettings& settings_ = run_.settings;
  const BuildOptions& options_;
  Workers& workers_;
  const Tell& tell_;
  std::shared_ptr<const PropagatorFinder> finder_ = std::make_shared<PropagatorFinder>(request_);
};

}  // namespace

std::unique_ptr<mc::Channels> prepare_channels(const Request& request, const std::string& card_text, RunCard& run,
                                               const BuildOptions& options, Workers& workers, const Tell& tell) {
  return Preparation(request, run, options, workers, tell).channels(card_text);
}

}  // namespace amplgen
