#include "montecarlo/analysis/selection.hpp"

#include <algorithm>
#include <fastjet/ClusterSequence.hh>
#include <iostream>

#include "montecarlo/vegas/random.hpp"

namespace amplgen::mc {
namespace {

std::uint64_t flavour_code(const Species& parton) {
  return Random::mix(static_cast<std::uint64_t>(parton.pdg)) - Random::mix(static_cast<std::uint64_t>(parton.anti));
}

bool is_within(const Acceptance& acceptance, const Momentum& p) {
  return pt_of(p) >= acceptance.pt_min &&
         (acceptance.eta_max == no_limit || std::abs(pseudorapidity(p)) < acceptance.eta_max);
}

fastjet::JetDefinition jet_definition(const Cuts& cuts) {
  if (cuts.algorithm == JetAlgorithm::durham) return fastjet::JetDefinition(fastjet::ee_kt_algorithm);
  const fastjet::JetAlgorithm algorithm = cuts.algorithm == JetAlgorithm::kt          ? fastjet::kt_algorithm
                                          : cuts.algorithm == JetAlgorithm::cambridge ? fastjet::cambridge_algorithm
                                                                                      : fastjet::antikt_algorithm;
  return {algorithm, cuts.radius, fastjet::E_scheme, fastjet::N2Plain};
}

}  // namespace

FinalState::FinalState(const Reaction& reaction, const Spectrum& spectrum, const Cuts& cuts) {
  std::vector<int> others;
  for (std::size_t leg = reaction.incoming; leg < reaction.legs.size(); ++leg) {
    const Species& species = spectrum.at(reaction.legs[leg]);
    if (species.is_parton()) {
      partons_.push_back(particles_.size());
      flavours_.push_back(flavour_code(species));
    } else {
      others.push_back(species.pdg);
    }
    particles_.push_back(species);
  }
  std::ranges::sort(others);
  if (!cuts.has_jets()) demands_.emplace_back();
  for (const JetDemand& wanted : cuts.demands) {
    if (!cuts.has_jets() || wanted.others != others) continue;
    Demand& demand = demands_.emplace_back(Demand{{}, wanted.count});
    for (const int pdg : wanted.flavours) demand.flavours.push_back(flavour_code(spectrum.at(pdg)));
  }
}

bool FinalState::meets_demand(const std::vector<Flavour>& jets) const {
  return std::ranges::any_of(demands_, [&](const Demand& demand) {
    return jets.size() >= demand.count && std::ranges::all_of(demand.flavours, [&](Flavour flavour) {
             return std::ranges::count(jets, flavour) >= std::ranges::count(demand.flavours, flavour);
           });
  });
}

struct Selection::Clustering {
  fastjet::JetDefinition definition;
  std::vector<fastjet::PseudoJet> partons;
};

Selection::Selection(const Cuts& cuts) : cuts_(cuts), clustering_(new Clustering{jet_definition(cuts), {}}) {}

Selection::~Selection() = default;

void Selection::cite_fastjet(bool shown) {
  fastjet::ClusterSequence::set_fastjet_banner_stream(shown ? &std::cerr : nullptr);
  fastjet::ClusterSequence::print_banner();
}

bool Selection::accept(const FinalState& state, std::span<const Momentum> outgoing, double boost) {
  event_.state = &state;
  event_.momenta.clear();
  event_.jets.clear();
  for (const Momentum& p : outgoing) event_.momenta.push_back(boost == 1 ? p : boost_along_beam(p, boost));
  return accepts_leptons_and_photons() && (!cuts_.has_jets() || accepts_jets());
}

/// Frixione's cone (hep-ph/9801442) with epsilon = n = 1, which lets only soft partons come close.
bool Selection::is_isolated(const Momentum& photon) const {
  const std::vector<std::size_t>& partons = event_.state->partons_;
  std::array<double, most_legs> distances{};
  for (const std::size_t i : partons) distances[i] = delta_r(photon, event_.momenta[i]);
  return std::ranges::all_of(partons, [&](std::size_t i) {
    if (!(distances[i] < cuts_.isolation)) return true;
    double inside = 0;
    for (const std::size_t k : partons) inside += distances[k] <= distances[i] ? pt_of(event_.momenta[k]) : 0.0;
    return inside * (1 - std::cos(cuts_.isolation)) <= pt_of(photon) * (1 - std::cos(distances[i]));
  });
}

bool Selection::accepts_leptons_and_photons() const {
  const std::vector<Species>& particles = event_.state->particles_;
  const auto is_seen = [&](std::size_t i) { return particles[i].is_lepton() || particles[i].is_photon(); };
  for (std::size_t i = 0; i < particles.size(); ++i) {
    if (!is_seen(i)) continue;
    const Momentum& p = event_.momenta[i];
    if (!is_within(cuts_.acceptance_of(particles[i]), p)) return false;
    if (particles[i].is_photon() && cuts_.isolation > 0 && !is_isolated(p)) return false;
    for (std::size_t k = 0; k < i; ++k) {
      if (!is_seen(k)) continue;
      const bool leptons = particles[i].is_lepton() && particles[k].is_lepton();
      const double least = leptons ? cuts_.lepton_delta_r : cuts_.photon_delta_r;
      if (least > 0 && delta_r(p, event_.momenta[k]) < least) return false;
      if (!leptons || particles[i].pdg != particles[k].anti) continue;
      const double mass = mass_of(p + event_.momenta[k]);
      if (mass < cuts_.lepton_mass_min || mass > cuts_.lepton_mass_max) return false;
    }
  }
  return true;
}

bool Selection::accepts_jets() {
  const FinalState& state = *event_.state;
  if (state.demands_.empty()) return false;
  if (state.partons_.empty()) return true;
  // Each jet needs a parton of its own, so few of them may be too soft or too forward to be a jet alone: a pair at most
  // for each parton to spare. This saves most of the clustering.
  const auto outside = static_cast<std::size_t>(
      std::ranges::count_if(state.partons_, [&](std::size_t i) { return !is_within(cuts_.jets, event_.momenta[i]); }));
  if (outside + 2 * state.demands_.front().count > 2 * state.partons_.size()) return false;

  std::vector<fastjet::PseudoJet>& partons = clustering_->partons;
  partons.clear();
  for (const std::size_t i : state.partons_) {
    const Momentum& p = event_.momenta[i];
    partons.emplace_back(p[1], p[2], p[3], p[0]);
  }
  const fastjet::ClusterSequence sequence(partons, clustering_->definition);
  const std::vector<fastjet::PseudoJet> jets = cuts_.algorithm == JetAlgorithm::durham
                                                   ? fastjet::sorted_by_E(sequence.exclusive_jets_ycut(cuts_.y_cut))
                                                   : fastjet::sorted_by_pt(sequence.inclusive_jets());
  jet_flavours_.clear();
  for (const fastjet::PseudoJet& jet : jets) {
    const Momentum p{jet.E(), jet.px(), jet.py(), jet.pz()};
    if (!is_within(cuts_.jets, p)) continue;
    event_.jets.push_back(p);
    FinalState::Flavour flavour = 0;
    for (const fastjet::PseudoJet& parton : jet.constituents()) flavour += state.flavours_[parton.cluster_hist_index()];
    jet_flavours_.push_back(flavour);
  }
  return static_cast<double>(event_.jets.size()) <= cuts_.most_jets && state.meets_demand(jet_flavours_);
}

}  // namespace amplgen::mc
