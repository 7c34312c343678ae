// amplgen show, as a user runs it: its text is read, its LaTeX typeset, and its C++ compiled and run.
#include <gmock/gmock.h>

#include <complex>
#include <numbers>

#include "generator/card/reading/read.hpp"
#include "generator/diagrams/listing.hpp"
#include "generator/literal/interference.hpp"
#include "montecarlo/phase_space/flat.hpp"
#include "support/programs.hpp"
#include "text/words.hpp"

namespace amplgen::test {
namespace {

using ::testing::HasSubstr;

constexpr const char* shown_photon_card = "process = e+ e- > d d~\nexclude = z\n";
constexpr int shown_vertex_diagram = 4;

class Show : public testing::Test {
 protected:
  Outcome run_show(const std::string& card, std::vector<std::string> options) {
    options.insert(options.begin(), {"show", save(scratch_ / "shown.card", card)});
    return run_amplgen(options);
  }

  std::string shown(const std::string& card, int diagram, const std::string& format = "text") {
    const Outcome outcome = run_show(card, {"--diagram", std::to_string(diagram), "--format", format});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return outcome.out;
  }

  /// Compiles and runs a program, without any warning.
  std::string program_output(const std::string& source) {
    const std::string script =
        R"(${CXX:-c++} $CXXFLAGS -std=c++17 -Wall -Wextra -Werror "$1" -I"$2/include" -L"$2/lib" -lamplgen -o "$1.out" &&
           LD_LIBRARY_PATH="$2/lib" "$1.out")";
    return output_of({"sh", "-c", script, "sh", save(scratch_ / "diagram.cpp", source), AMPLGEN_BINARY_DIR});
  }

  /// Returns pdflatex's messages.
  std::string typeset(const std::string& source) {
    return output_of({"env", "-C", scratch_.path(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error",
                      "-no-shell-escape", save(scratch_ / "diagram.tex", source)});
  }

  Request request() { return read_request(scratch_ / "shown.card", AMPLGEN_SOURCE_DIR "/models"); }

  int last_diagram(const std::string& card) {
    save(scratch_ / "shown.card", card);
    const Request asked = request();
    return list_diagrams(asked, asked.processes[0]).diagrams.back().number;
  }

  Scratch scratch_;
};

/// The poles and the finite part in each line of a program's output, by the helicities and the flow.
std::map<std::string, std::array<std::complex<double>, 3>> printed_amplitudes(const std::string& output) {
  std::map<std::string, std::array<std::complex<double>, 3>> amplitudes;
  for (const std::string& line : split_words(output, "\n")) {
    if (line[0] == '#') continue;
    const std::vector<std::string> words = split_words(line);
    const auto numbers = words.end() - 6;
    auto& poles = amplitudes[join({words.begin(), numbers}, " ")];
    for (int k = 0; k < 3; ++k) poles.at(k) = {std::stod(numbers[2 * k]), std::stod(numbers[2 * k + 1])};
  }
  return amplitudes;
}

TEST_F(Show, GivesTheThesisClosedFormOfTheVertexCorrection) {
  const std::string text = join(split_words(shown(shown_photon_card, shown_vertex_diagram), " \n"), " ");
  EXPECT_THAT(text, HasSubstr("Col = (Nc^2 - 1)/(2*Nc) * delta(i3,i4)"));
  EXPECT_THAT(text, HasSubstr("(2*s12*(A + A1 + A2) + 2*s12*(1 - eps)*A12 - 4*(1 - eps)^2*B)"));
  // Reiter's thesis, "A Complete Example", after hep-ph/9605323.
  EXPECT_THAT(text, HasSubstr("= |M1|^2 * (4*pi)^eps/Gamma(1 - eps) * alpha_s/(2*pi) * CF * (mu^2/s12)^eps * "
                              "(-2/eps^2 - 3/eps - 8 + pi^2)"));
}

TEST_F(Show, WritesProgramsWhoseRatioIsThatClosedForm) {
  const auto tree = printed_amplitudes(program_output(shown(shown_photon_card, 1, "c++")));
  const auto loop = printed_amplitudes(program_output(shown(shown_photon_card, shown_vertex_diagram, "c++")));
  ASSERT_EQ(tree.size(), 4U);
  ASSERT_EQ(loop.size(), 4U);
  // The programs take mu^2 = s, so ln(mu^2 / -s) = i pi.
  const std::complex<double> logarithm(0, std::numbers::pi);
  const std::array<std::complex<double>, 3> expected{-2.0, -3.0 - 2.0 * logarithm,
                                                     -8.0 - 3.0 * logarithm - logarithm * logarithm};
  for (const auto& [helicities, poles] : loop) {
    const std::complex<double> unit = tree.at(helicities)[2] * (4.0 / 3 * 0.118 / (4 * std::numbers::pi));
    for (int k = 0; k < 3; ++k) EXPECT_LT(std::abs(poles.at(k) / unit - expected.at(k)), 1e-12) << helicities;
  }
}

TEST_F(Show, WritesAProgramThatComputesWhatTheCheckDoes) {
  // Boxes with massive spinors and two colour flows, and with traces that hold gamma5 and massive vectors.
  for (const char* card : {"process = g g > t t~\n", "order = loop-induced\nprocess = g g > z h\n"}) {
    const int number = last_diagram(card);
    const std::string output = program_output(shown(card, number, "c++"));
    const Request asked = request();
    const bool tops = asked.order == Request::Order::nlo;
    std::vector<Leg> legs(4);
    legs[0].incoming = legs[1].incoming = true;
    legs[2].mass = tops ? 173 : 91.1876;
    legs[3].mass = tops ? 173 : 125;
    literal::Evaluation evaluation;
    evaluation.points = {{std::vector<Momentum>(4), 1000}};
    evaluation.diagrams = {number};
    FlatPhaseSpace(legs, 1000, 1).point(0, evaluation.points[0].momenta);
    const double expected = literal::interferences(asked, asked.processes[0], evaluation).at(0).at(number).squared;
    EXPECT_GT(expected, 0);
    EXPECT_NEAR(std::stod(split_words(output, " \n").back()), expected, 1e-10 * expected) << card;
  }
}

TEST_F(Show, WritesLatexThatCompilesAndFitsThePage) {
  const std::string box_card = "process = g g > t t~\n";
  for (const std::string& source :
       {shown(shown_photon_card, shown_vertex_diagram, "latex"), shown(box_card, last_diagram(box_card), "latex")}) {
    EXPECT_THAT(typeset(source), testing::AllOf(HasSubstr("Output written"), testing::Not(HasSubstr("Overfull"))));
  }
}

TEST_F(Show, KeepsAModelsNamesAsText) {
  save(scratch_ / "odd.model", R"(amplgen-model 1
include massless-qcd
particle x_1+ x_1- pdg=9000 spin=0
input mass.x_1 = 300
input y_a.b = 0.5
input y_a_b = 0.25
derived int = sqrt(y_a.b + I*y_a_b)
vertex u~ u x_1+ = I*int*PL
vertex u~ u x_1- = I*conj(int)*PR
)");
  const std::string card = "model = odd.model\norder = lo\nprocess = u u~ > x_1+ x_1-\n";
  EXPECT_THAT(typeset(shown(card, 1, "latex")), HasSubstr("Output written"));
  EXPECT_EQ(printed_amplitudes(program_output(shown(card, 1, "c++"))).size(), 1U);
}

TEST_F(Show, PrintsTheSameInEveryRun) {
  const std::string card = "process = u u~ > z g\n";
  const int number = last_diagram(card);
  EXPECT_EQ(shown(card, number), shown(card, number));
}

TEST_F(Show, RefusesWhatItCannotShow) {
  const auto message = [&](const std::vector<std::string>& options) {
    const Outcome outcome = run_show(shown_photon_card, options);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_EQ(outcome.out, "");
    return outcome.err;
  };
  EXPECT_THAT(message({}), HasSubstr("--diagram N; those of 'e+ e- > d d~' are numbered from 1 to 4"));
  EXPECT_THAT(message({"--diagram", "5"}), HasSubstr("there is no diagram 5"));
  EXPECT_THAT(message({"--diagram", "0"}), HasSubstr("--diagram"));
  EXPECT_THAT(message({"--diagram", "1", "--format", "form"}), HasSubstr("text, latex or c++, not 'form'"));
}

}  // namespace
}  // namespace amplgen::test
