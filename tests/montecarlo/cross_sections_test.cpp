// The numbers of `amplgen integrate` against closed forms and identities.
#include <numbers>

#include "montecarlo/integration_cards.hpp"

namespace amplgen::test {
namespace {

constexpr double hbar_c_squared = 0.3893793721e9;  // pb GeV^2

double point_cross_section(double energy) {
  return hbar_c_squared * 4 * std::numbers::pi / (3 * 132.5 * 132.5 * energy * energy);
}

void expect_same_total(const nlohmann::json& a, const nlohmann::json& b, double precision) {
  const double error = std::hypot(error_in(a, "nlo"), error_in(b, "nlo"));
  EXPECT_NEAR(value_in(a, "nlo"), value_in(b, "nlo"), 4 * error);
  EXPECT_LT(error, precision * std::abs(value_in(a, "real") - value_in(b, "real")));
}

TEST(CrossSections, QuarkPairsHaveTheirBornAndKFactor) {
  const double born = point_cross_section(30) * 4 / 3;
  for (const std::string alpha : {"1", "0.1"}) {
    const auto result =
        quark_pair_card.integrate("sqrts = 30\nevents = 30000\nscale_variations = 2\ndipole_alpha = " + alpha);
    expect_part(result, "lo", born, 3e-4);
    expect_part(result, "nlo", born * (1 + 0.118 / std::numbers::pi), 6e-4);
    EXPECT_EQ(value_in(result, "collinear"), 0);
    EXPECT_DOUBLE_EQ(value_in(result, "nlo"),
                     value_in(result, "lo") + value_in(result, "virtual") + value_in(result, "real"));
    // At twice the scale only the coupling differs: d(1 / alpha_s) / dln(mu^2) = (23 + 58 alpha_s / (2 pi)) / (12 pi).
    const double alpha_s =
        1 / (1 / 0.118 + std::log(4.0) * (23 + 58 * 0.112 / (2 * std::numbers::pi)) / (12 * std::numbers::pi));
    EXPECT_NEAR(value_in(result["scale_variations"][0], "virtual") / value_in(result, "virtual"), alpha_s / 0.118,
                1e-4);
  }
}

// Two jets at NLO and three at LO are all that there is.
TEST(CrossSections, JetRatesAddUpToTheTotal) {
  const std::string keys = "sqrts = 30\nevents = 20000\njets.y_cut = 0.05\n";
  const auto two = quark_pair_card.integrate(keys + "jets.count_max = 2");
  const auto any = quark_pair_card.integrate(keys + "seed = 2");
  const auto three = three_jet_card.integrate(keys + "parts = lo");
  EXPECT_NEAR(value_in(two, "nlo") + value_in(three, "lo"), value_in(any, "nlo"),
              4 * std::hypot(error_in(two, "nlo"), error_in(three, "lo"), error_in(any, "nlo")));
  EXPECT_GT(value_in(three, "lo"), 30 * error_in(two, "nlo"));
}

TEST(CrossSections, ThreeJetsDoNotDependOnDipoleAlpha) {
  const std::string keys = "sqrts = 91.2\njets.y_cut = 0.05\nevents = 15000\n";
  expect_same_total(three_jet_card.integrate(keys), three_jet_card.integrate(keys + "dipole_alpha = 0.03\nseed = 2"),
                    0.03);
}

TEST(CrossSections, DrellYanDoesNotDependOnDipoleAlpha) {
  const std::string keys =
      "beams = pp\nsqrts = 13 TeV\npdf = toy\nleptons.pt_min = 20\nleptons.eta_max = 2.5\nevents = 30000\n";
  expect_same_total(lepton_pair_card.integrate(keys),
                    lepton_pair_card.integrate(keys + "dipole_alpha = 0.03\nseed = 2"), 0.03);
}

TEST(CrossSections, AScaleVariationIsTheRunAtThatScale) {
  const std::string keys = "beams = pp\nsqrts = 2000\npdf = toy\nevents = 15000\n";
  const auto varied =
      lepton_pair_card.integrate(keys + "scale = mass\nscale_variations = 0.125")["scale_variations"][0];
  const auto direct = lepton_pair_card.integrate(keys + "scale = mass / 8\nseed = 2");
  for (const char* part : {"lo", "virtual", "real", "collinear"}) {
    const double error = std::hypot(error_in(varied, part), error_in(direct, part));
    EXPECT_NEAR(value_in(varied, part), value_in(direct, part), 4 * error) << part;
    EXPECT_LT(error, 0.1 * std::abs(value_in(direct, part))) << part;
  }
}

TEST(CrossSections, ADecayHasItsWidthInGev) {
  const LibraryCard card{"top_decay_tree", "process = t > b w+\norder = lo\nwidth_scheme = fixed\n"};
  const auto result = card.integrate("events = 1000");
  const double ratio = std::pow(80.379 / 173, 2);
  const double sine2 = 1 - std::pow(80.379 / 91.1876, 2);
  expect_part(result, "lo", 173 / (132.5 * 16 * sine2 * ratio) * (1 - ratio) * (1 - ratio) * (1 + 2 * ratio), 0.01);
  EXPECT_EQ(result["unit"], "GeV");
  for (const char* part : {"virtual", "real", "collinear", "nlo"}) EXPECT_TRUE(result.at(part).is_null());
}

}  // namespace
}  // namespace amplgen::test
