#include <gtest/gtest.h>

#include "montecarlo/drell_yan_reference.hpp"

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

}  // namespace
}  // namespace amplgen::test
