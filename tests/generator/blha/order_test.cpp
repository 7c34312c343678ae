#include <gmock/gmock.h>

#include "../card/card_in_memory.hpp"
#include "generator/blha/shim.hpp"

namespace amplgen {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

/// All that happens to an order before its code is generated.
struct ReadOrder {
  explicit ReadOrder(const std::string& text) : order(parse_order(text, "test.lh")) {
    std::vector<std::string> notes;
    parts = sort_into_parts(order, notes);
    for (const OlpPart& part : parts) {
      with_part_request(order, part, {}, input_files_with({}), [&](Request& request) { requests.push_back(request); });
    }
    contract = contract_text(order, 0);
  }

  OlpOrder order;
  std::vector<OlpPart> parts;
  std::vector<Request> requests;
  std::string contract;
};

TEST(BlhaOrder, IsAnsweredInTheFormThatClientsMatch) {
  const ReadOrder read(
      " # a comment\r\n irregularization\tDRED\r\n\r\n  21  21->6 -6 # tops\r\nAmplitudeType ccTree\n21 21 -> -6 6");
  EXPECT_EQ(read.contract,
            "irregularization DRED | OK\n21 21 -> 6 -6 | 1 0\nAmplitudeType ccTree | OK\n21 21 -> -6 6 | 1 1\n");
  ASSERT_EQ(read.requests.size(), 1);
  EXPECT_EQ(read.requests[0].scheme, Request::Scheme::dred);
  EXPECT_EQ(read.requests[0].processes.size(), 1);
}

TEST(BlhaOrder, GivesMassesAndSchemes) {
  const ReadOrder read(
      "MassiveParticles 5 6 15\ntop_mass 172.5\nWidthScheme FixedWidth\nEWScheme alpha0\n11 -11 -> 5 -5\n");
  const Model& model = read.requests.at(0).model;
  EXPECT_EQ(value_named(model, "mass.t"), 172.5);
  EXPECT_EQ(value_named(model, "mass.b"), 4.2);
  EXPECT_EQ(value_named(model, "mass.mu"), 0.0);
  EXPECT_EQ(value_named(model, "cw").imag(), 0);
  EXPECT_DOUBLE_EQ(value_named(model, "alpha").real(), 1 / 137.035999679);
}

TEST(BlhaOrder, CountsUpForSuccessiveMultiplicities) {
  const ReadOrder read(
      "AlphasPower 0\nAlphaPower 2\nSuccessiveMultiplicities QCD\n11 -11 -> 1 -1\n11 -11 -> 1 -1 21\n");
  EXPECT_EQ(read.requests.at(1).alpha_s_power, 1);
}

TEST(BlhaOrder, KeepsAnExternalZApartFromOneThatDecays) {
  const ReadOrder read("AlphaPower 2\n2 -2 -> 23 23\n2 -2 -> 11 -11\n");
  ASSERT_EQ(read.requests.size(), 2);
  EXPECT_EQ(value_named(read.requests[0].model, "width.z"), 0.0);
  EXPECT_GT(value_named(read.requests[1].model, "width.z").real(), 0);
}

TEST(BlhaOrder, ReadsEachWayToAskForALoopInducedProcess) {
  for (const std::string head :
       {"AlphasPower NONE\nAlphaPower 1\n", "AmplitudeType LoopInduced\nAlphasPower 0\nAlphaPower 2\n",
        "AmplitudeType LoopInduced\nCouplingPower QCD 2\nCouplingPower QED 2\n"}) {
    const ReadOrder read(head + "21 21 -> 25 25\n");
    EXPECT_EQ(read.requests.at(0).order, Request::Order::loop_induced);
    EXPECT_EQ(read.requests.at(0).alpha_s_power.value_or(2), 2);
  }
}

TEST(BlhaOrder, MarksWhatItCannotProvideOnItsLine) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"CorrectionType EW", "CorrectionType EW | Error: amplgen provides only QCD"},
      {"AmplitudeType ccLoop2", "ccLoop2 | Error: amplgen provides only Tree"},
      {"Model HEFT", "HEFT | Error: amplgen does not have the effective Higgs-gluon coupling"},
      {"OK 1", "OK 1 | Error: amplgen has no keyword or parameter 'oK'"},
      {"mass(6) -1", "mass(6) -1 | Error: "},
      {"mass(24) 100", "mass(24) 100 | Error: the electroweak inputs"},
      {"Z_mass 91\nW_mass 80\nsin_th_2 0.3", "sin_th_2 0.3 | Error: the masses of W and Z make it 0.227"},
      {"Extra AnswerFile ../x", "../x | Error: expected the name of a file"},
      {"AlphasPower 3\nAlphaPower 0", "-> 6 -6 | Error: the powers of alpha_s and alpha must add up to 2"},
      {"AlphasPower 3\nAlphaPower 1\n21 21 -> 25 21", "25 21 | Error: these coupling powers need the effective Higgs"},
      {"11(1) -11 -> 1 -1", "1 -1 | Error: polarised particles"},
      {"2 2 -> 1 1", "2 2 -> 1 1 | Error: "},
      {"2 -2 -> 99 21", "99 21 | Error: unknown particle '99'"}};
  for (const auto& [lines, answer] : cases) {
    const ReadOrder read(lines + "\n21 21 -> 6 -6\n");
    EXPECT_TRUE(read.order.has_errors()) << lines;
    EXPECT_THAT(read.contract, HasSubstr(answer));
  }
  EXPECT_THAT(ReadOrder("2 2 -> 1 1\n21 21 -> 6 -6\n").contract, HasSubstr("21 21 -> 6 -6 | 1 1\n"));
  EXPECT_THAT(ReadOrder("CorrectionType EW\n21 21 -> 6 -6\n").contract, HasSubstr("6 -6 | Error: not signed"));
}

TEST(BlhaOrder, RefusesAFileThatIsNoOrder) {
  EXPECT_THAT(input_error_of([] { parse_order("CorrectionType QCD\n", "x"); }), HasSubstr("has no process"));
  EXPECT_THAT(input_error_of([] { parse_order("21 21 -> 6 -6 | 1 1\n", "x"); }), HasSubstr("a line of a contract"));
}

TEST(BlhaOrder, StaysTextInTheGeneratedSource) {
  const ReadOrder read("Extra AnswerFile \";evil();\\\n21 21 -> 6 -6\n");
  ASSERT_FALSE(read.order.has_errors());
  const std::string source = olp_shim_source({{read.order, read.parts}}, 1, {}).text;
  EXPECT_THAT(source, HasSubstr("AnswerFile \\042;evil();\\134 | OK"));
  EXPECT_THAT(source, Not(HasSubstr("\";evil")));
}

}  // namespace
}  // namespace amplgen
