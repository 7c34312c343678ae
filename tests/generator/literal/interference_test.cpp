// The sum over diagrams, with counterterms from the textbook, against Recola and MadLoop.
#include "generator/literal/interference.hpp"

#include <gmock/gmock.h>

#include <fstream>
#include <nlohmann/json.hpp>
#include <numbers>

#include "../card/card_in_memory.hpp"
#include "generator/diagrams/listing.hpp"

namespace amplgen::literal {
namespace {

constexpr double alpha_s_over_two_pi = 0.118 / (2 * std::numbers::pi);
constexpr const char* electroweak_reference_inputs =
    "alpha = 0.007547169811320755\nwidth.w = 0\nwidth.z = 0\nwidth.h = 0\n";

struct LiteralTotal {
  double born = 0.0;
  Interference loops;
  nlohmann::json reference;
};

/// At the first point of a reference file.
LiteralTotal literal_total(const std::string& name, const std::string& card) {
  const auto file =
      nlohmann::json::parse(std::ifstream(AMPLGEN_SOURCE_DIR "/tests/reference/amplitudes/" + name + ".json"));
  const Request request = request_of(card + "process = " + file["process"].get<std::string>() + "\n");
  LiteralTotal total{0.0, {}, file["points"][0]};
  Evaluation evaluation;
  evaluation.points = {{total.reference["momenta"].get<std::vector<Momentum>>(), total.reference["mu"]}};
  const auto trees = static_cast<int>(list_diagrams(request, request.processes[0]).trees);
  const auto results = interferences(request, request.processes[0], evaluation);
  for (const auto& [number, value] : results.at(0)) {
    (number <= trees ? total.born : total.loops.finite) += value.finite;
    total.loops.single_pole += value.single_pole;
    total.loops.double_pole += value.double_pole;
  }
  return total;
}

/// The counterterms are alpha_s / (2 pi) * born * (single / eps + finite).
void expect_renormalised(const LiteralTotal& total, double single, double finite) {
  const double unit = alpha_s_over_two_pi * total.born;
  EXPECT_NEAR(total.born / total.reference["born"].get<double>(), 1, 1e-11);
  EXPECT_NEAR(total.loops.double_pole, total.reference["double"].get<double>(), 1e-9 * unit);
  EXPECT_NEAR(total.loops.single_pole + single * unit, total.reference["single"].get<double>(), 1e-9 * unit);
  EXPECT_NEAR(total.loops.finite + finite * unit, total.reference["finite"].get<double>(), 1e-9 * unit);
}

/// For each power of alpha_s in the squared Born, with five flavours.
constexpr double coupling_pole = -(11.0 / 2 - 5.0 / 3);

TEST(LiteralSum, MasslessQuarksAndGluons) {
  for (const char* name : {"massless_uux_ddx", "massless_ug_ug", "massless_gg_gg"}) {
    SCOPED_TRACE(name);
    expect_renormalised(literal_total(name, "model = massless-qcd\n"), 2 * coupling_pole, 0);
  }
}

TEST(LiteralSum, SixQuarksWithPentagonsAndHexagons) {
  expect_renormalised(literal_total("massless_uux_bbxbbx", "model = massless-qcd\n"), 4 * coupling_pole, 0);
}

TEST(LiteralSum, ChiralCouplingsAndClosedLoopsWithAnAxialVertex) {
  // The top's parts of the coupling and of the external gluon's field cancel.
  for (const char* name : {"electroweak_udx_wpg", "electroweak_uux_zg"}) {
    SCOPED_TRACE(name);
    expect_renormalised(literal_total(name, electroweak_reference_inputs), coupling_pole, 0);
  }
  expect_renormalised(literal_total("electroweak_uux_wpwm", electroweak_reference_inputs), 0, 0);
}

TEST(LiteralSum, MassiveQuark) {
  // On shell, Z2 = 1 - CF alpha_s / (4 pi) (3 / eps + 4 + 3 ln(mu^2 / m^2)).
  const LiteralTotal total = literal_total("electroweak_t_bwp", electroweak_reference_inputs);
  expect_renormalised(total, -2, -2.0 / 3 * (4 + 6 * std::log(total.reference["mu"].get<double>() / 173)));
}

TEST(LiteralSum, LoopInduced) {
  for (const char* name : {"loop_induced_gg_hg", "loop_induced_gg_zh"}) {
    const LiteralTotal total =
        literal_total(name, "order = loop-induced\n" + std::string(electroweak_reference_inputs));
    EXPECT_NEAR(total.loops.finite / total.reference["finite"].get<double>(), 1, 1e-9) << name;
    EXPECT_NEAR(total.loops.single_pole / total.loops.finite, 0, 1e-9) << name;
  }
}

TEST(LiteralSum, TakesOtherInputsAndAChoiceOfDiagrams) {
  const Request request = request_of("model = massless-qcd\nprocess = u u~ > d d~\n");
  Evaluation evaluation;
  evaluation.points = {{{{500, 0, 0, 500}, {500, 0, 0, -500}, {500, 400, 0, 300}, {500, -400, 0, -300}}, 100}};
  evaluation.inputs = {{"alpha_s", 0.2}};
  evaluation.diagrams = {1};
  const auto results = interferences(request, request.processes[0], evaluation).at(0);
  ASSERT_EQ(results.size(), 1U);
  // 4/9 gs^4 (t^2 + u^2) / s^2
  const double born = 4.0 / 9 * std::pow(4 * std::numbers::pi * 0.2, 2) * (0.2 * 0.2 + 0.8 * 0.8);
  EXPECT_NEAR(results.at(1).finite, born, 1e-13);
  EXPECT_NEAR(results.at(1).squared, born, 1e-13);

  evaluation.inputs = {{"gs", 1.0}};
  EXPECT_THAT(input_error_of([&] { interferences(request, request.processes[0], evaluation); }),
              testing::HasSubstr("no input 'gs'"));
}

}  // namespace
}  // namespace amplgen::literal
