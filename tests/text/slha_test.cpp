#include "text/slha.hpp"

#include "input_error_of.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

// The values are MadGraph's defaults, for which it prints a W mass of 80.419002.
constexpr const char* slha_sample = R"(# A parameter card
Block mass
    5 4.700000e+00 # MB
    6 1.73D+02 # MT
   23 9.118800e+01 # MZ
   24 80.419002 # w+ : cmath.sqrt(...)
BLOCK SMINPUTS Q= 9.1188e+01
    1 1.325070e+02
    2 1.166390e-05
Block yukawa
    5 4.2
    6 173
Block mixing
    1 2 0.5
DECAY 6 1.4915
   1.0  2  5  24
DECAY 25 Auto
Block QNUMBERS 82
    1 0
Block QNUMBERS 250
    1 0
)";

TEST(Slha, GivesTheValuesOfInputs) {
  const SlhaMatch match = match_slha(parse_slha(slha_sample, "p.dat"), {"MASS 6", "", "DECAY 6", "1/SMINPUTS 1",
                                                                        "MASS 24", "MASS 5", "MASS 99", "MASS 23"});
  ASSERT_EQ(match.values.size(), 6U);
  EXPECT_EQ(match.values[0].value, 173.0);
  EXPECT_EQ(match.values[0].location.line, 4);
  EXPECT_EQ(match.values[1].input, 2U);
  EXPECT_EQ(match.values[1].value, 1.4915);
  EXPECT_EQ(match.values[2].value, 1 / 132.507);
  EXPECT_NEAR(match.values[3].value, 80.419002, 1e-6);
  ASSERT_EQ(match.notes.size(), 2U);
  EXPECT_TRUE(says(match.notes[0], "YUKAWA 5 = 4.2 is not used"));
  EXPECT_TRUE(says(match.notes[1], "not used: DECAY 25, MIXING 1 2"));
}

TEST(Slha, TakesTheWMassAsMadGraphWould) {
  const auto match = [](const std::string& w_line) {
    return match_slha(parse_slha("block sminputs\n1 132.507\n2 1.16639e-5\nblock mass\n23 91.188\n" + w_line, "p"),
                      {"MASS 24", "MASS 23"});
  };
  EXPECT_EQ(match("24 80.3 # MW").values[0].value, 80.3);
  EXPECT_TRUE(says(join(match("24 80.3 # MW").notes, "\n"), "SMINPUTS 2"));
  EXPECT_NEAR(match("24 80.3 # w+ : sqrt(x)").values[0].value, 80.419002, 1e-6);
  EXPECT_TRUE(says(join(match("24 80.3 # w+ : sqrt(x)").notes, "\n"), "MASS 24 differs"));
  EXPECT_NEAR(match("").values[0].value, 80.419002, 1e-6);
}

TEST(Slha, NamesWhatIsWrong) {
  const auto error = [](const std::string& text, const std::string& key = "MASS 6") {
    return input_error_of([&] { match_slha(parse_slha(text, "p.dat"), {key}); });
  };
  EXPECT_TRUE(says(error(slha_sample, "DECAY 25"), "p.dat:17: DECAY 25 must be a finite number"));
  EXPECT_TRUE(says(error("block mass\n6 173\n6 172"), "p.dat:3: 'MASS 6' is already set on line 2"));
  EXPECT_TRUE(says(error("block mass\n6 173,5"), "p.dat:2: MASS 6 must be a finite number"));
  EXPECT_TRUE(says(error("block mass\n6"), "p.dat:2: expected one whole number and one value"));
  EXPECT_TRUE(says(error("block mass\n6 173\ndecay 6 1.4\ndecya 23 2.4"), "p.dat:4: expected 'BLOCK' or 'DECAY'"));
  EXPECT_TRUE(says(error("6 173"), "p.dat:1: expected 'BLOCK'"));
  EXPECT_TRUE(says(error("block sminputs\n1 0", "1/SMINPUTS 1"), "must not be zero"));
  EXPECT_TRUE(says(error("block other\n1 2"), "no entry"));
  EXPECT_TRUE(says(error("# nothing"), "no entries"));
}

constexpr const char* spectrum_sample = R"(Block SMINPUTS
 1 127.934
 4 91.0
 5 4.25
 6 170.9
Block MASS
 24 80.4
 1000021 600
Block GAUGE Q= 460
 1 0.36
 2 0.64
Block GAUGE Q= 1000
 1 0.37
 2 0.64
Block HiggsBoundsInputHiggsCouplingsBosons
 0.99 3 25 24 24
Block VCKMIN
 1 0.225
DECAY1L 25 4e-3
 0.6 2 5 -5
)";

TEST(Slha, ReadsASpectrum) {
  const SlhaCard card = parse_slha(spectrum_sample, "s.slha");
  const SlhaMatch match = match_slha(card, {"MASS 6", "MASS 23", "MASS 5", "GAUGE 2"});
  ASSERT_EQ(match.values.size(), 3U);
  EXPECT_EQ(match.values[0].value, 170.9);
  EXPECT_EQ(match.values[1].value, 91.0);
  EXPECT_EQ(match.values[2].value, 0.64);
  ASSERT_EQ(match.notes.size(), 2U);
  EXPECT_TRUE(says(match.notes[0], "SMINPUTS 5 is not used: it is the b quark's running mass"));
  EXPECT_TRUE(says(match.notes[1], "not used: MASS 24, SMINPUTS 1, VCKMIN 1, MASS 1000021, GAUGE 1, HIGGSBOUNDS"));
  EXPECT_TRUE(says(input_error_of([&] { match_slha(card, {"GAUGE 1"}); }),
                   "s.slha:13: 'GAUGE 1' has another value at another scale on line 10"));
  EXPECT_TRUE(says(input_error_of([&] { match_slha(card, {"HIGGSBOUNDSINPUTHIGGSCOUPLINGSBOSONS 3"}); }),
                   "s.slha:16: expected whole numbers"));
}

TEST(Slha, NamesAMassThatIsGivenTwiceAndMadGraphsMixing) {
  const SlhaMatch match =
      match_slha(parse_slha("block sminputs\n6 170\nblock mass\n6 173\nblock wolfenstein\n1 0.2", "p"),
                 {"MASS 6", "WOLFENSTEIN 1"});
  EXPECT_EQ(match.values.at(0).value, 173);
  EXPECT_TRUE(says(match.notes.at(0), "the CKM matrix is exactly unitary"));
  EXPECT_TRUE(says(match.notes.at(1), "SMINPUTS 6 = 170 is not used: MASS 6 is 173"));
}

}  // namespace
}  // namespace amplgen
