// The stand-in for OpenLoops, through a program that calls it as Sherpa, Herwig and Whizard do.
#include <cmath>
#include <nlohmann/json.hpp>
#include <numbers>

#include "fixtures.hpp"
#include "text/words.hpp"

namespace amplgen::test {
namespace {

using ::testing::DoubleNear;
using ::testing::ElementsAre;
using Answers = std::vector<std::vector<double>>;

const std::string& openloops_client() {
  static const Scratch folder;
  static const std::string program = [] {
    const std::string prefix(trim(output_of({amplgen_program, "openloops", "--prefix"})));
    output_of({"sh", "-c", R"(${CXX:-c++} $3 -x c "$0" -o "$1" -L"$2/lib" -lopenloops -Wl,-rpath,"$2/lib")",
               std::string(AMPLGEN_SOURCE_DIR) + "/tests/cli/openloops_client.c", folder / "client", prefix,
               built_with_sanitizer ? "-fsanitize=address" : ""});
    return folder / "client";
  }();
  return program;
}

Answers answers_in(const Outcome& outcome) {
  Answers answers;
  for (const std::string& line : split_words(outcome.out, "\n")) {
    std::vector<double>& numbers = answers.emplace_back();
    for (const std::string& word : split_words(line, "= ")) numbers.push_back(std::stod(word));
  }
  return answers;
}

class OpenLoops : public testing::Test {
 protected:
  [[nodiscard]] std::vector<std::string> command(const std::string& variable = "UNUSED=") const {
    return {"env", "-C", folder.path(), "AMPLGEN_STORE=" + folder / "store", variable, openloops_client()};
  }

  Answers call(const std::string& calls, const std::string& variable = "UNUSED=") {
    last = run(command(variable), save(folder / "calls", calls));
    return answers_in(last);
  }

  Scratch folder;
  Outcome last;
};

const std::string two_to_two = "point 4 500 0 0 500 500 0 0 -500 500 400 0 300 500 -400 0 -300\n";
const std::string quark_tree_calls = "register 1 2 -2 -> 1 -1\ndouble alphas 0.13\n" + two_to_two + "tree 1\n";

/// Each file has the calls, and the answers that the program named in it gave to this same client.
TEST_F(OpenLoops, AnswersAsTheRealOneDoes) {
  for (const std::string name : {"drell_yan_jet", "top_pairs", "higgs_jet"}) {
    const auto record =
        nlohmann::json::parse(text_of(AMPLGEN_SOURCE_DIR "/tests/reference/openloops/" + name + ".json")).at("calls");
    std::string calls;
    for (const auto& entry : record) calls += entry[0].get<std::string>() + "\n";
    const Answers answers = call(calls);
    ASSERT_EQ(answers.size(), record.size()) << last.err;
    for (std::size_t k = 0; k < answers.size(); ++k) {
      const auto expected = record[k][1].get<std::vector<double>>();
      const double scale = std::abs(std::ranges::max(expected, {}, [](double x) { return std::abs(x); }));
      EXPECT_THAT(answers[k], testing::Pointwise(DoubleNear(1e-11 * scale), expected)) << record[k][0];
    }
  }
}

TEST_F(OpenLoops, NamesEachParameterThatItCannotFollow) {
  const Answers answers = call(
      "ask_for_errors\nint no_such_key 1\nint add_associated_ew 1\nstring model HEFT\nint leading_colour 1\n"
      "double mass(6) -1\ndouble width(6) 1.5\nregister 11 21 21 -> 6 -6\ndouble width(6) 0\ndouble yuk(6) 160\n"
      "register 1 21 21 -> 6 -6 25\nint coupling_ew_1 1\nregister 11 2 -2 -> 1 -1\nregister 1 11(1) -11 -> 1 -1\n");
  EXPECT_EQ(answers, (Answers{{0}, {1}, {2}, {2}, {2}, {2}, {0}, {-1}, {0}, {0}, {-1}, {0}, {-1}, {-1}}));
  for (const char* cause : {"'no_such_key'", "'add_associated_ew'", "'HEFT'", "'leading_colour'", "'mass(6)'",
                            "'width(6)' is 1.5", "'yuk(6)' is 160", "'coupling_ew_1'", "polarised"}) {
    EXPECT_THAT(last.err, HasSubstr(cause));
  }
}

TEST_F(OpenLoops, StopsAClientThatDoesNotAskForErrors) {
  EXPECT_EQ(call("int leading_colour 1\nstart\n").size(), 0);
  EXPECT_EQ(last.status, 1);
  EXPECT_THAT(last.err, HasSubstr("'leading_colour'"));
}

TEST_F(OpenLoops, RefusesATypeHarmlesslyAndGivesNanOffShell) {
  const Answers answers = call("ask_for_errors\nregister 12 11 -11 -> 13 -11\nregister 1 21 21 -> 25 21\n" +
                               quark_tree_calls + "point 4 1 0 0 1 1 0 0 1 1 0 0 1 1 0 0 0\ntree 1\ntree 2\n");
  ASSERT_EQ(answers.size(), 10) << last.err;
  EXPECT_EQ(Answers(answers.begin() + 1, answers.begin() + 4), (Answers{{-1}, {-1}, {1}}));
  EXPECT_NEAR(answers[6][0], born_at_point(0.13), 1e-13);
  EXPECT_TRUE(std::isnan(answers[8][0]) && std::isnan(answers[9][0]));
  EXPECT_THAT(last.err, HasSubstr("no process has the id 2"));
}

TEST_F(OpenLoops, ServesRanksThatStartTogetherOnAnEmptyStore) {
  const std::string calls = save(folder / "calls", quark_tree_calls);
  const std::array<Program, 3> ranks{Program(command(), calls), Program(command(), calls), Program(command(), calls)};
  for (const Program& rank : ranks) {
    const Outcome outcome = rank.wait();
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_NEAR(answers_in(outcome).back().at(0), born_at_point(0.13), 1e-13);
  }
}

TEST_F(OpenLoops, NeedsNoCompilerOnceTheCardThatItNamesHasFilledTheStore) {
  EXPECT_EQ(call("register 1 2 -2 -> 1 -1\n", "CXX=false"), Answers{{-1}});
  const std::string card = last.err.substr(last.err.find("process = "));
  output_of({"env", "AMPLGEN_STORE=" + folder / "store", amplgen_program, "openloops", save(folder / "card", card)});
  const Answers answers =
      call(quark_tree_calls + "register 1 21 21 -> 21 21\nregister 1 -5 21 -> 21 -5\n", "CXX=false");
  EXPECT_NEAR(answers.at(3).at(0), born_at_point(0.13), 1e-13);
  EXPECT_EQ(answers.back(), std::vector<double>{3}) << last.err;
}

/// These names are version 1 of the store's format. What a directory holds is the affair of the stored directories.
TEST_F(OpenLoops, FindsAStoreOfTheFirstVersion) {
  const std::string shelf = folder / "store/v1_lo_p_p_to_j_j_e3b14412b5cc3dfb";
  const std::string card = save(folder / "stored.card", "order = lo\nprocess = u u~ > d d~\n");
  output_of({amplgen_program, card, "-o", shelf + "/2_highest_0123456789abcdef"});
  EXPECT_NEAR(call(quark_tree_calls, "CXX=false").back().at(0), born_at_point(0.13), 1e-13) << last.err;
}

/// The Born of u s~ > e+ ve is |Vus|^2 (4 pi alpha / sw^2)^2 t^2 / (12 (s - mW^2)^2), with t between quark and
/// positron.
TEST_F(OpenLoops, SignsHerwigsOrderWithItsCkmMatrix) {
  save(folder / "order",
       "# Herwig\nCorrectionType QCD\nIRregularization CDR\nextra answerfile answer\nextra psp_tolerance 12\n"
       "extra use_cms 1\nmodel sm_ckm\nextra ckmorder 1\nextra vckmsu 0.12\nextra vckmisu 0.16\nextra preset 2\n\n"
       "CouplingPower QCD 0\nAmplitudeType Tree\n2 -3 -> -11 12 \nAmplitudeType ccTree\n2 -3 -> -11 12 \n"
       "AmplitudeType Loop\n2 -3 -> -11 12 \n");
  const Answers answers =
      call("parameter mass(24) 80\nparameter mass(23) 100\nparameter alpha 0.01\nparameter alphas 0.1\norder order\n" +
           two_to_two + "label 1 1000 1\nlabel 2 1000 1\nlabel 3 1000 4\n");
  ASSERT_EQ(answers.at(4).at(0), 1) << last.err;
  EXPECT_THAT(text_of(folder / "answer"), HasSubstr("AmplitudeType ccTree | OK\n2 -3 -> -11 12 | 1 2\n"));
  const double born = 0.04 * std::pow(4 * std::numbers::pi * 0.01 / 0.36 * 2e5 / (1e6 - 6400), 2) / 12;
  const auto near = [&](double factor) { return DoubleNear(factor * born, 1e-12 * born); };
  EXPECT_THAT(answers[6], ElementsAre(near(1)));
  EXPECT_THAT(answers[7], ElementsAre(near(-4.0 / 3)));
  const double unit = 0.1 / (2 * std::numbers::pi) * 4 / 3;
  EXPECT_THAT(answers[8],
              ElementsAre(near(-2 * unit), near(-3 * unit), near((std::pow(std::numbers::pi, 2) - 8) * unit), near(1)));
}

TEST_F(OpenLoops, TellsWhizardWhichLinesItCannotSign) {
  const std::string start = "InterfaceVersion BLHA2\nExtra AnswerFile answer\newscheme Gmu\nAmplitudeType Tree\n";
  save(folder / "absent", start + "21 21 -> 11 -11\n");
  EXPECT_EQ(call("order absent\n"), Answers{{0}});
  EXPECT_THAT(text_of(folder / "answer"), HasSubstr("21 21 -> 11 -11 | Process not found"));
  save(folder / "unknown", start + "extra approx imag\n2 -2 -> 1 -1\n");
  EXPECT_EQ(call("order unknown\n"), Answers{{0}});
  EXPECT_THAT(text_of(folder / "answer"), HasSubstr("imag | Error: the parameter 'approx' is not supported"));
  save(folder / "answer", "my own notes\n");
  EXPECT_EQ(call("order absent\n"), Answers{{0}});
  EXPECT_EQ(text_of(folder / "answer"), "my own notes\n");
}

}  // namespace
}  // namespace amplgen::test
