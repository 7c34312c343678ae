#include <numbers>

#include "montecarlo/integration_cards.hpp"

namespace amplgen::test {
namespace {

// Virtual + I is C_F alpha_s / pi times the Born at every point (hep-ph/9605323, appendix D).
TEST(EventsRoundTrip, QuarkPairsOfIntegrateGetTheKnownK) {
  const Scratch folder;
  output_of(quark_pair_card.command(folder, "sqrts = 50\nscale = 20\nevents = 2000\nunweighted_events = 200\n",
                                    {"--lhe", folder / "born.lhe.gz"}));
  const auto summary =
      nlohmann::json::parse(output_of({amplgen_program, "reweight", quark_pair_card.directory(), folder / "born.lhe.gz",
                                       "-o", folder / "out.lhe", "--set", "alpha_s=0.15", "--json"}));
  EXPECT_EQ(summary.at("evaluated"), 200);
  EXPECT_NEAR(value_in(summary, "k"), 4.0 / 3 * 0.15 / std::numbers::pi, 1e-10);
  EXPECT_LT(error_in(summary, "k"), 1e-8);
}

}  // namespace
}  // namespace amplgen::test
