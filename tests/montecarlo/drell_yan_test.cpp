#include <gtest/gtest.h>

#include "montecarlo/drell_yan_reference.hpp"
#include "montecarlo/integration_cards.hpp"

namespace amplgen::test {
namespace {

// The toy evolves with the same splitting functions, so the two changes cancel exactly where mu_F = mu_R.
TEST(DrellYanReference, ItsLogarithmsUndoTheEvolutionOfThePdf) {
  const Pdf toy = Pdf::load("toy");
  const std::vector<Annihilation> channels{{2, -1, 1.0}};
  for (const double mass : {40.0, 2000.0}) {
    const double up = 1.1, down = 1 / up;
    const auto lo = [&](double factor) { return drell_yan({toy, 14000, mass, factor * mass}, mass, channels).lo; };
    // The same PDFs and tau, and another ratio of the mass to mu_F.
    const auto correction = [&](double factor) {
      const DrellYan result = drell_yan({toy, 14000 / factor, mass, mass}, mass / factor, channels);
      return (result.nlo() - result.lo) / (factor * factor);
    };
    EXPECT_NEAR((correction(up) - correction(down)) / (lo(up) - lo(down)), -1, 5e-3);
  }
}

TEST(DrellYanReference, ANarrowZDecaysWithItsBranchingRatio) {
  const DrellYanSetup setup{Pdf::load("toy"), 14000, 91, 91};
  const DrellYanModel model{1 / 132.5, 91.1876, 80.4, 1e-2};
  const double partial_width =
      model.alpha * model.mass_z / 6 * (std::norm(model.z_coupling(-1, -0.5)) + std::norm(model.z_coupling(-1, 0)));
  EXPECT_NEAR(lepton_pair_production(setup, model, 80, 100).nlo() / z_production(setup, model).nlo(),
              partial_width / model.width_z, 1e-3 * partial_width / model.width_z);
}

TEST(DrellYanReference, IntegrateAgreesAtThreePairsOfScales) {
  const nlohmann::json result = lepton_pair_card.integrate(
      "beams = pp\nsqrts = 7000\npdf = toy\nscale = 80\nscale_variations = 2:0.5 0.5:2\nevents = 40000\n"
      "leptons.mass_min = 66\nleptons.mass_max = 116\n");
  const Pdf toy = Pdf::load("toy");
  const DrellYanModel standard{1 / 132.5, 91.1876, 80.379, 2.4952, 2.085};
  ASSERT_EQ(result.at("scale_variations").size(), 2);
  for (const nlohmann::json& at : {result, result["scale_variations"][0], result["scale_variations"][1]}) {
    const DrellYanSetup setup{toy, 7000, 80 * at.value("mu_r", 1.0), 80 * at.value("mu_f", 1.0)};
    const DrellYan expected = lepton_pair_production(setup, standard, 66, 116);
    expect_part(at, "lo", expected.lo, 3e-3);
    expect_part(at, "nlo", expected.nlo(), 3e-3);
    EXPECT_NEAR(value_in(at, "nlo") / expected.nlo(), 1, 5e-3);
  }
}

}  // namespace
}  // namespace amplgen::test
