// Whole amplitudes against Recola and MadLoop.
#include "physics/amplitudes.hpp"
#include "runtime/evaluator/diagnostics.hpp"

namespace amplgen::test {
namespace {

void expect_correlators(Evaluator& evaluator, const std::vector<Momentum>& momenta, const nlohmann::json& point) {
  std::vector<double> found(momenta.size() * momenta.size());
  evaluator.colour_correlated(momenta, found);
  for (std::size_t k = 0; k < found.size(); ++k) {
    EXPECT_NEAR(found[k], point["colour_correlated"][k / momenta.size()][k % momenta.size()].get<double>(),
                2e-13 * point["born"].get<double>());
  }
}

/// `least_tolerance` is for a route that keeps fewer digits than the default.
void expect_reference(Evaluator evaluator, const std::string& name, double least_tolerance = 0) {
  SCOPED_TRACE(name);
  const nlohmann::json reference = reference_amplitudes(name);
  ASSERT_EQ(evaluator.process(), reference["process"]);
  for (const nlohmann::json& point : reference["points"]) {
    const auto momenta = point["momenta"].get<std::vector<Momentum>>();
    const Result result = evaluator.evaluate(momenta, point["mu"]);
    EXPECT_TRUE(result.status == Status::ok || result.status == Status::rescued);
    if (point.contains("finite")) {
      const Result expected{point["born"], point["finite"], point.value("single", 0.0), point.value("double", 0.0)};
      expect_close(result, expected, std::max(reference["tolerance"].get<double>(), least_tolerance));
    } else {
      EXPECT_NEAR(result.born / point["born"].get<double>(), 1, reference["tolerance"]);
    }
    if (point.contains("colour_correlated")) expect_correlators(evaluator, momenta, point);
  }
}

TEST(Reference, Headline) {
  expect_reference(Evaluator(headline_library()), "massless_uux_bbxbbx");
  expect_reference(Evaluator(headline_library()), "hard_uux_bbxbbx");
}

TEST(Reference, MasslessChannelsThatShareTheirCode) {
  expect_reference(partons({2, -2}, {1, -1}), "massless_uux_ddx");
  expect_reference(partons({2, 21}, {2, 21}), "massless_ug_ug");
  expect_reference(partons({21, 21}, {21, 21}), "massless_gg_gg");
  expect_reference(partons({2, 2}, {2, 2, 21}), "massless_uu_uug");
  expect_reference(partons({21, 21}, {2, -2, 21}), "massless_gg_uuxg");
  expect_reference(partons({21, 21}, {2, -2, 21}), "hard_gg_uuxg");
}

TEST(Reference, EveryInstructionSetAndPrecision) {
  for (const InstructionSet set : {InstructionSet::portable, InstructionSet::simd, InstructionSet::avx512}) {
    for (const Precision precision : {Precision::double_only, Precision::high}) {
      Evaluator evaluator = partons({21, 21}, {21, 21});
      Diagnostics::limit_instruction_set(evaluator, set);
      evaluator.set_precision(precision);
      expect_reference(evaluator, "massless_gg_gg");
    }
  }
}

TEST(Reference, DoubleDoubleKernelsKeepMoreDigitsThanADouble) {
  for (const InstructionSet set : {InstructionSet::portable, InstructionSet::simd, InstructionSet::avx512}) {
    Evaluator evaluator = partons({21, 21}, {21, 21});
    Diagnostics::limit_instruction_set(evaluator, set);
    evaluator.set_precision(Precision::high);
    evaluator.set_accuracy_target(1e100);  // so that quad-double does not step in
    // By the Ward identity this changes nothing, but the terms of the numerators grow by twelve digits.
    Diagnostics::shift_gauge(evaluator, 2, 1e6);
    const nlohmann::json point = reference_amplitudes("massless_gg_gg")["points"][0];
    expect_close(evaluator.evaluate(point["momenta"].get<std::vector<Momentum>>(), point["mu"]),
                 {point["born"], point["finite"], point["single"], point["double"]}, 1e-10);
  }
}

TEST(Reference, SevenLegBorn) {
  const std::string card = "model = massless-qcd\norder = lo\nprocess = u u~ > b b~ b b~ g\n";
  expect_reference(Evaluator(generated_library("seven_legs", card)), "tree_uux_bbxbbxg");
}

TEST(Reference, StandardModelWithParametersSetAtRunTime) {
  for (const char* name : {"top_gg_ttx", "top_gg_gg", "electroweak_gg_ttxh", "electroweak_t_bwp", "electroweak_uux_zg",
                           "electroweak_udx_wpg", "electroweak_uux_wpwm"}) {
    for (const Precision precision : {Precision::automatic, Precision::high}) {
      Evaluator evaluator = channel_named(standard_model_library(), reference_amplitudes(name)["process"]);
      evaluator.set_precision(precision);
      set_reference_parameters(evaluator);
      expect_reference(evaluator, name);
    }
  }
}

TEST(Reference, LoopInduced) {
  expect_reference(Evaluator(loop_induced_library(), 0), "loop_induced_gg_hg");
  expect_reference(Evaluator(loop_induced_library(), 1), "loop_induced_gg_zh");
}

TEST(Reference, ByFormFactors) {
  Evaluator with_higgs = channel_named(standard_model_library(), "g g > t t~ h");
  set_reference_parameters(with_higgs);
  const std::vector<std::pair<Evaluator, std::string>> cases{
      {Evaluator(headline_library()), "massless_uux_bbxbbx"},
      {Evaluator(headline_library()), "hard_uux_bbxbbx"},
      {partons({21, 21}, {2, -2, 21}), "hard_gg_uuxg"},
      {partons({21, 21}, {21, 21}), "massless_gg_gg"},
      {with_higgs, "electroweak_gg_ttxh"},
      {Evaluator(loop_induced_library(), 1), "loop_induced_gg_zh"}};
  for (auto [evaluator, name] : cases) {
    evaluator.set_reduction(Reduction::form_factors);
    expect_reference(evaluator, name, 1e-10);
    evaluator.set_precision(Precision::high);
    expect_reference(evaluator, name);
  }
}

// Without widths the sum takes half of the helicities from the other half, and `evaluate_helicity` never does.
TEST(Reference, LoopInducedIsTheSumOfItsHelicities) {
  for (const double width : {0.0, 10.0}) {
    Evaluator evaluator(loop_induced_library(), 1);
    evaluator.set("width.t", width);
    const auto momenta =
        reference_amplitudes("loop_induced_gg_zh")["points"][0]["momenta"].get<std::vector<Momentum>>();
    double sum = 0;
    for (int n = 0; n < 12; ++n) {
      const std::array helicities{n % 2 * 2 - 1, n / 2 % 2 * 2 - 1, n / 4 - 1, 0};
      sum += evaluator.evaluate_helicity(momenta, 100, helicities).finite;
    }
    EXPECT_NEAR(evaluator.evaluate(momenta, 100).finite / sum, 1, 1e-10) << width;
  }
}

}  // namespace
}  // namespace amplgen::test
