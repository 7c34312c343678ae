// What `integrate` does so that no number is wrong in silence, and no result is lost.
#include <gmock/gmock.h>

#include <numbers>

#include "montecarlo/integration_cards.hpp"
#include "text/words.hpp"

namespace amplgen::test {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

const std::string born_at_lhc = "beams = pp\nsqrts = 13000\npdf = toy\nparts = lo\n";

std::string notes_of(const nlohmann::json& result) {
  return join(result.at("notes").get<std::vector<std::string>>(), "\n");
}

// Within |cos(theta)| < c, the Born of e+ e- > u u~ has the share (3 c + c^3) / 4, here 0.15%. tests/pulls.py does
// more.
TEST(IntegrateTrust, TightCutsKeepTheErrorHonest) {
  const double whole = 4 * std::numbers::pi * std::pow(1 / 132.5 / 30, 2) * 4 / 9 * 3.893793721e8;
  const double c = std::tanh(0.002);
  double squares = 0;
  for (int seed = 1; seed <= 10; ++seed) {
    const auto result = quark_pair_card.integrate(
        "sqrts = 30\nparts = lo\nevents = 1000\njets.pt_min = 1\njets.eta_max = 0.002\nseed = " + std::to_string(seed));
    expect_part(result, "lo", whole * (3 * c + c * c * c) / 4, 0.04);
    EXPECT_THAT(notes_of(result), Not(HasSubstr("cannot be trusted")));
    squares += std::pow((value_in(result, "lo") - whole * (3 * c + c * c * c) / 4) / error_in(result, "lo"), 2);
  }
  EXPECT_LT(squares, 30);
}

TEST(IntegrateTrust, ARunWithFewPointsInItsCutsSaysSo) {
  EXPECT_THAT(notes_of(lepton_pair_card.integrate(born_at_lhc + "events = 100\nleptons.eta_max = 0.1")),
              HasSubstr("lo: the error cannot be trusted, since only"));
}

TEST(IntegrateTrust, CollinearTermsThatTrainWellAreNotDoubted) {
  EXPECT_THAT(
      notes_of(lepton_pair_card.integrate("beams = pp\nsqrts = 14000\npdf = toy\nparts = collinear\nevents = 100000\n"
                                          "dipole_alpha = 0.01\nleptons.mass_min = 66\nleptons.mass_max = 116")),
      Not(HasSubstr("cannot be trusted")));
}

// With u = 1 and u~ = 3 as x f(x), u u~ has the luminosity 3 + 3 for two protons, and 1 + 9 for an antiproton.
TEST(IntegrateTrust, AnAntiprotonHasTheConjugateDensities) {
  const Scratch sets;
  save(sets / "flat/flat.info", "AlphaS_Type: ipol\nAlphaS_Qs: [1, 1e4]\nAlphaS_Vals: [0.1, 0.1]\n");
  save(sets / "flat/flat_0000.dat", "---\n1e-9 1\n1 1e4\n2 -2\n1 3\n1 3\n1 3\n1 3\n---\n");
  const std::string keys = "sqrts = 1960\nparts = lo\nevents = 20000\npdf = " + sets / "flat";
  const auto protons = lepton_pair_card.integrate(keys + "\nbeams = pp");
  expect_part(lepton_pair_card.integrate(keys + "\nbeams = ppbar"), "lo", value_in(protons, "lo") * 10 / 6, 0.01);
  const LibraryCard named{"never_built", "process = p p~ > e+ e-\n"};
  EXPECT_THAT(named.refusal(keys + "\nbeams = pp"), HasSubstr("set 'beams = ppbar'"));
  const LibraryCard reversed{"never_built", "process = pbar p > e+ e-\n"};
  EXPECT_THAT(reversed.refusal(keys + "\nbeams = ppbar"), HasSubstr("write 'p p~'"));
}

TEST(IntegrateTrust, CutsAndHistogramsThatDoNothingAreNamed) {
  const std::string notes =
      notes_of(lepton_pair_card.integrate(born_at_lhc +
                                          "events = 200\nleptons.mass_min = 60\nphotons.pt_min = 5\njets.pt_min = 20\n"
                                          "histogram.jet = pt(j1) 2 0 90\nhistogram.low = mass(e+ e-) 2 0 9\n"));
  for (const char* text : {"photons.pt_min cuts nothing", "jets.pt_min cuts nothing",
                           "'jet' is empty: no event has its objects", "'low' is empty: all events are outside"}) {
    EXPECT_THAT(notes, HasSubstr(text));
  }
  EXPECT_THAT(notes, Not(HasSubstr("leptons.mass_min")));
}

TEST(IntegrateTrust, RefusalsComeBeforeTheCompilerAndNameTheRemedy) {
  const std::string lhc = "beams = pp\nsqrts = 13000\npdf = toy\n";
  const std::vector<std::array<std::string, 3>> cases{
      {"process = p p > w+ w-\n", lhc, "on-shell t, which is another process and no correction; set mass.b"},
      {"process = p p > h j\n", lhc, "try `order = loop-induced`"},
      {"process = p p > j j\n", lhc, "set jets.pt_min"},
      {"process = w- e- > e- w-\n", "order = lo\nsqrts = 200\nleptons.pt_min = 10", "the incoming w- decays"}};
  for (const auto& [process, keys, remedy] : cases) {
    const LibraryCard card{"never_built", process.c_str()};
    EXPECT_THAT(card.refusal(keys), HasSubstr(remedy));
    EXPECT_FALSE(std::filesystem::exists(card.directory()));
  }
}

TEST(IntegrateTrust, AScaleBelowTheLandauPoleCostsOnlyItsVariation) {
  const std::string keys = "sqrts = 10\nevents = 500\nhistogram.e = energy(j1) 2 0 9\njets.y_cut = 0.1\n";
  const Scratch folder;
  const auto varied =
      nlohmann::json::parse(output_of(quark_pair_card.command(folder, keys + "scale_variations = 0.001 2")));
  EXPECT_EQ(varied["nlo"], quark_pair_card.integrate(keys)["nlo"]);
  EXPECT_TRUE(varied["scale_variations"][0]["nlo"]["value"].is_null());
  EXPECT_TRUE(varied["scale_variations"][1]["nlo"]["value"].is_number());
  EXPECT_THAT(notes_of(varied), HasSubstr("the variation 0.001:0.001 has no result"));
  EXPECT_THAT(text_of(folder / "results/histograms.yoda"),
              ::testing::AllOf(HasSubstr("[MUR2_MUF2]"), Not(HasSubstr("nan"))));
}

TEST(IntegrateTrust, EventsThatCannotBeWrittenDoNotCostTheCrossSection) {
  const Scratch folder;
  const auto command = quark_pair_card.command(folder, "sqrts = 30\nparts = lo\nevents = 500\nunweighted_events = 5",
                                               {"--json", "--lhe", folder / "born.lhe"});
  std::filesystem::create_directory(folder / "born.lhe.amplgen-draft");
  const Outcome failed = run(command);
  EXPECT_NE(failed.status, 0);
  expect_part(nlohmann::json::parse(failed.out), "lo", 137.63, 0.01);
  std::filesystem::remove(folder / "born.lhe.amplgen-draft");
  const Outcome again = run(command);
  EXPECT_EQ(again.out, failed.out);
  EXPECT_THAT(again.err,
              ::testing::AllOf(HasSubstr("resuming"), Not(HasSubstr("measuring")), HasSubstr("wrote 5 events")));
}

TEST(IntegrateTrust, HistogramsOfVersionOneAreReplacedByThoseOfToday) {
  const Scratch folder;
  save(folder / "results/histograms.yoda", text_of(AMPLGEN_SOURCE_DIR "/tests/reference/stored/histograms_1.yoda"));
  output_of(quark_pair_card.command(
      folder, "sqrts = 30\nparts = lo\nevents = 100\njets.y_cut = 0.1\nhistogram.e = energy(j1) 2 0 20"));
  EXPECT_THAT(text_of(folder / "results/histograms.yoda"), ::testing::StartsWith("# amplgen histograms 2\n"));
}

}  // namespace
}  // namespace amplgen::test
