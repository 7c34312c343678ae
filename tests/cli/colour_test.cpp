#include <ginac/ginac.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

Outcome colour_of_card(const std::string& text, std::vector<std::string> options = {}) {
  const Scratch scratch;
  options.insert(options.begin(), {"colour", save(scratch / "a.card", text)});
  return run_amplgen(options);
}

nlohmann::json colour_document(const std::string& text, std::vector<std::string> options = {}) {
  options.emplace_back("--json");
  const Outcome outcome = colour_of_card(text, options);
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return nlohmann::json::parse(outcome.out);
}

std::vector<int> listed_sizes(const nlohmann::json& document) {
  return {document["flow"], document["trace"], document["irreducible"]};
}

TEST(ColourCommand, GivesTheSizesAndSaysWhyItLeavesOutLargeMatrices) {
  EXPECT_EQ(listed_sizes(colour_document("process = g g > t t~ h g\n")), (std::vector{24, 11, 10}));
  EXPECT_EQ(listed_sizes(colour_document("process = e+ e- > mu+ mu-\n")), (std::vector{1, 1, 1}));
  const std::string six = "process = g g > g g g g\n";
  EXPECT_EQ(listed_sizes(colour_document(six)), (std::vector{720, 265, 145}));
  EXPECT_TRUE(colour_document(six)["bases"].is_null());
  EXPECT_THAT(colour_of_card(six).err, HasSubstr("--full"));

  const std::string seven = "order = lo\nprocess = g g > g g g g g\n";
  EXPECT_EQ(listed_sizes(colour_document(seven)), (std::vector{5040, 1854, 702}));
  const Outcome refused = colour_of_card(seven, {"--full"});
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.err, HasSubstr("at most 720"));
}

TEST(ColourCommand, TakesLegCountsThatNoLibraryCanHave) {
  EXPECT_EQ(listed_sizes(colour_document("process = g g -> g\n")), (std::vector{6, 2, 2}));
  EXPECT_EQ(listed_sizes(colour_document("process = u u~ > g d d~ s s~\n")), (std::vector{24, 18, 17}));
  EXPECT_EQ(listed_sizes(colour_document("process = g g > g g g g g g\n")), (std::vector{40320, 14833, 3598}));
  const std::map<std::string, std::string> mistakes{
      {"process = g g > g g g g g tbra\n", "unknown particle 'tbra'"}, {"process = g g > g g g g g w+\n", "charge"},
      {"process = g g > g g g g g g\nmas.t = 172\n", "mas.t"},         {"process = g g g > g\n", "3 incoming"},
      {"process = g g > g g g g g g g g g g g g g g\n", "15"},
  };
  for (const auto& [card, cause] : mistakes) {
    const Outcome outcome = colour_of_card(card);
    EXPECT_EQ(outcome.status, 2) << card;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST(ColourCommand, WritesFunctionsThatReadBackAsItsNumbers) {
  const std::string card = "process = u g > g u g\n";
  const nlohmann::json functions = colour_document(card).flatten();
  const nlohmann::json numbers = colour_document(card, {"--nc", "5"}).flatten();
  ASSERT_EQ(functions.size(), numbers.size());
  GiNaC::parser reader(GiNaC::symtab{{"Nc", 5}}, true);
  int compared = 0;
  for (const auto& entry : numbers.items()) {
    if (!entry.value().is_number_float()) continue;
    const std::string text = functions[entry.key()];
    const double expected = entry.value();
    EXPECT_NEAR(GiNaC::ex_to<GiNaC::numeric>(reader(text).evalf()).to_double(), expected, 1e-14 * std::abs(expected))
        << text;
    ++compared;
  }
  EXPECT_EQ(compared, 24 * 24 + 11 * 24 + 4 * 11 * 11);
}

TEST(ColourCommand, LeavesOutTheVectorsThatAGivenNcLacks) {
  const std::string card = "process = g g > g g\n";
  EXPECT_EQ(colour_document(card)["bases"]["irreducible"]["vectors"].size(), 9);
  EXPECT_EQ(colour_document(card, {"--nc", "3"})["bases"]["irreducible"]["vectors"].size(), 8);
  // 3 x 3 = 1 + 3 + 5 in SU(2)
  EXPECT_EQ(colour_document(card, {"--nc", "2"})["changes"]["trace_in_irreducible"][0].size(), 3);
  EXPECT_THAT(colour_of_card(card).out, HasSubstr("I8 = 8[1;1] 0[1,1;1,1] 8[1;1]   (zero at Nc = 3)"));
  for (const char* wrong : {"1", "2.5", "1001"}) EXPECT_EQ(colour_of_card(card, {"--nc", wrong}).status, 2);
}

TEST(ColourCommand, PrintsTheMatricesAsText) {
  const std::string text = colour_of_card("process = u u~ > d d~\n").out;
  EXPECT_THAT(text, HasSubstr("T1 = d[1,3] d[2,0]"));
  EXPECT_THAT(text, HasSubstr("Nc^2    Nc\n"));
  EXPECT_THAT(text, HasSubstr("I1 = T0 - Nc T1"));
  EXPECT_THAT(text, HasSubstr("<I1|I1> = Nc^2*(Nc^2-1)"));
}

TEST(ColourCommand, ChoosesAChannel) {
  EXPECT_THAT(colour_of_card(two_channel_card).err, HasSubstr("the first of 2 channels"));
  EXPECT_EQ(colour_document(two_channel_card, {"--channel", "1"})["process"], "u u~ > g g");
  EXPECT_EQ(colour_document("process = p p > t t~\n", {"--channel", "g g > t t~"})["trace"], 3);
  EXPECT_EQ(colour_of_card(two_channel_card, {"--channel", "2"}).status, 2);
}

}  // namespace
}  // namespace amplgen::test
