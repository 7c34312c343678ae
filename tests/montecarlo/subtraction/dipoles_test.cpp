#include <gtest/gtest.h>

#include <iostream>

#include "cross_section/run_card.hpp"
#include "montecarlo/channels/channels.hpp"
#include "montecarlo/integration_cards.hpp"
#include "montecarlo/phase_space/flat.hpp"
#include "montecarlo/toy_spectrum.hpp"
#include "montecarlo/vegas/random.hpp"
#include "support/libraries.hpp"

namespace amplgen::mc {
namespace {

/// The channels that `amplgen integrate` finds for a card.
std::unique_ptr<Channels> channels_of_card(const test::LibraryCard& card, const std::string& keys) {
  const test::Scratch folder;
  test::output_of(card.command(folder, keys + "events = 100\nparts = collinear\n"));
  const std::string text = card.lines + keys;
  const CardEntries entries(text, "test.card");
  const Request request = request_from_entries(entries, "test.card", InputFiles{AMPLGEN_SOURCE_DIR "/models"});
  const RunCard run = read_run_card(entries, request, "test.card");
  auto channels = std::make_unique<Channels>(load_library(card.directory()), run.spectrum, run.settings.cuts,
                                             [](const Reaction&, int) { return std::vector<Propagator>(); });
  channels->add_real_emission({}, load_library(card.directory() + "/real"), nullptr);
  return channels;
}

/// Whether every product of two momenta is above `least`.
bool is_well_separated(std::span<const Momentum> p, double least) {
  for (std::size_t i = 0; i < p.size(); ++i) {
    for (std::size_t k = 0; k < i; ++k) {
      if (!(dot(p[i], p[k]) > least)) return false;
    }
  }
  return true;
}

/// A real emission near a Born point, in which `emitted` has the share `energy` of a momentum along `emitter`, and the
/// `angle` to it. The outgoing particles are scaled and boosted to take the recoil.
std::vector<Momentum> near_limit(const ChannelGroup& group, const Splitting& splitting, double energy, double angle,
                                 int seed) {
  const std::size_t n = group.legs.size();
  std::vector<Leg> legs(n - 1);
  legs[0].incoming = legs[1].incoming = true;
  std::vector<Momentum> p(n - 1);
  const FlatPhaseSpace space(legs, 120, seed);
  for (std::uint64_t index = 0; index == 0 || !is_well_separated(p, 0.08 * dot(p[0], p[1])); ++index)
    space.point(index, p);

  const Momentum along = p[splitting.born_leg(splitting.emitter)];
  Random random(seed, 0);
  Momentum across{0, random.uniform() - 0.5, random.uniform() - 0.5, random.uniform() - 0.5};
  across = across - space_dot(across, along) / space_dot(along, along) * along;
  Momentum k = along + angle * along[0] / std::sqrt(space_dot(across, across)) * across;
  k[0] = std::sqrt(space_dot(k, k));
  p.insert(p.begin() + static_cast<std::ptrdiff_t>(splitting.emitted), energy * k);
  p[splitting.emitter] = (splitting.emitter < 2 ? 1 + energy : 1 - energy) * along;

  Momentum total{};
  for (std::size_t leg = 2; leg < n; ++leg) total = total + p[leg];
  const Momentum beams = p[0] + p[1];
  for (std::size_t leg = 2; leg < n; ++leg) {
    const Momentum at_rest = boost_from_rest(p[leg], {total[0], -total[1], -total[2], -total[3]}, mass_of(total));
    p[leg] = boost_from_rest(mass_of(beams) / mass_of(total) * at_rest, beams, mass_of(beams));
  }
  return p;
}

/// Returns the number of limits. In each, the dipoles miss the real emission by a share that falls as the angle or the
/// energy does. The azimuth is not averaged over, so this sees the spin correlations.
int expect_cancellation_in_every_limit(const Channels& channels) {
  Amplitudes amplitudes(channels.table());
  int limits = 0;
  std::array<double, 4> worst{};  // at two angles, and at two energies
  for (const ChannelGroup& group : channels.reals()) {
    const auto miss = [&](const std::vector<Momentum>& p, double alpha) {
      double sum = 0;
      group.for_each_dipole(p, alpha, [&](const SplittingDipoles& term, std::size_t k, const Dipole& dipole) {
        if (!is_well_separated(std::span(dipole.momenta).first(p.size() - 1), 1e-3 * dot(p[0], p[1])))
          return;  // as the cuts do
        sum += group.dipole_value(term, k, dipole, channels.alpha_s(), amplitudes);
      });
      return std::abs(sum / amplitudes.born(group.amplitude, p) - 1);
    };
    for (const SplittingDipoles& term : group.splittings) {
      const Splitting& s = term.splitting;
      for (std::size_t k = 0; k < (s.emitted_is_gluon ? 4U : 2U); ++k) {
        const double energy = std::array{0.35, 0.35, 1e-5, 1e-6}[k];
        const std::vector<Momentum> p = near_limit(group, s, energy, std::array{1e-3, 1e-4, 0.3, 0.3}[k], limits);
        for (const double alpha : {1.0, 0.01}) {
          const double share = miss(p, alpha);
          EXPECT_LT(share, 0.1) << group.members[0].reaction.text(channels.spectrum()) << ", legs " << s.emitter
                                << " and " << s.emitted;
          worst[k] = std::max(worst[k], share);
        }
      }
      limits += s.emitted_is_gluon ? 2 : 1;
    }
  }
  EXPECT_LT(worst[1], worst[0] / 8);
  EXPECT_LT(worst[3], worst[2] / 8);
  std::cout << limits << " limits; the largest misses are " << worst[1] << " (collinear) and " << worst[3]
            << " (soft)\n";
  return limits;
}

TEST(Dipoles, CancelEveryLimitOfDrellYan) {
  // For up and down quarks and either order of the beams: q q~ has two splittings with a gluon, q g and q~ g one.
  EXPECT_GE(expect_cancellation_in_every_limit(
                *channels_of_card(test::lepton_pair_card, "beams = pp\nsqrts = 1000\npdf = toy\n")),
            24);
}

TEST(Dipoles, CancelEveryLimitOfThreeJets) {
  // u u~ g g has 5 splittings with a gluon, u u~ u u~ has 4 pairs, and each other flavour one.
  EXPECT_GE(
      expect_cancellation_in_every_limit(*channels_of_card(test::three_jet_card, "sqrts = 91\njets.y_cut = 0.05\n")),
      16);
}

// This has all four kinds of dipole with every flavour.
TEST(Dipoles, CancelEveryLimitOfJetsFromProtons) {
  const std::string card = "model = massless-qcd\nnf = 2\norder = lo\nprocess = p p > j j";
  const Library& borns = test::generated_library("two_jet_trees", card + "\n");
  const Library& reals = test::generated_library("three_jet_trees", card + " j\n");
  Channels channels(borns, test::toy_spectrum(), {}, [](const Reaction&, int) { return std::vector<Propagator>(); });
  channels.add_real_emission({}, reals, nullptr);
  EXPECT_GT(expect_cancellation_in_every_limit(channels), 200);

  const auto sorted_reactions = [](const Library& library) {
    std::set<Reaction> reactions;
    for (const Reaction& reaction : reactions_of(library)) reactions.insert(reaction.sorted());
    return reactions;
  };
  const RealChannels found =
      find_real_channels(sorted_reactions(borns), test::toy_spectrum(), false, [](const Reaction&) { return true; });
  EXPECT_EQ(found.reals, sorted_reactions(reals));
  EXPECT_TRUE(found.other_borns.empty());
}

}  // namespace
}  // namespace amplgen::mc
