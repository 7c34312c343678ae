// What must hold for any process at any point.
#include <limits>
#include <random>

#include "physics/amplitudes.hpp"
#include "runtime/evaluator/diagnostics.hpp"

namespace amplgen::test {
namespace {

void expect_identities(Evaluator evaluator, const std::vector<Momentum>& momenta, double mu) {
  SCOPED_TRACE(evaluator.process());
  const Result result = evaluator.evaluate(momenta, mu);
  const double scale = virtual_scale(result.born, result.finite);
  const IOperator poles = evaluator.i_operator(momenta, mu);
  EXPECT_NEAR(result.single_pole, -poles.single_pole, 5e-11 * scale);
  EXPECT_NEAR(result.double_pole, -poles.double_pole, 5e-13 * scale);

  // The other evaluation differs in precision, gauge, frame, scale and coupling.
  evaluator.set_precision(Precision::high);
  Diagnostics::keep_frame(evaluator, true);
  std::vector<Momentum> boosted;
  for (std::size_t leg = 0; leg < momenta.size(); ++leg) {
    if (evaluator.legs()[leg].massless_vector) Diagnostics::shift_gauge(evaluator, leg, 0.7);
    boosted.push_back(boost_from_rest(momenta[leg], {1.5, 0.5, -1.0, 0.0}, 1.0));
  }
  evaluator.set("alpha_s", 0.2);
  const Result other = evaluator.rescale(evaluator.evaluate(boosted, 3 * mu), 3 * mu, 0.2, mu, 0.118);
  expect_close(result, other, std::max(10 * result.accuracy, 1e-11));
}

TEST(Properties, RandomProcessesAtRandomPoints) {
  std::mt19937_64 random(2008);
  for (int trial = 0; trial < 60; ++trial) {
    const Library& library = trial % 3 == 0 ? standard_model_library() : jets_library();
    const Evaluator evaluator(library, random() % channels(library).size());
    const std::vector<Momentum> momenta = flat_point(evaluator, random() % 1000000);
    expect_identities(evaluator, momenta, static_cast<double>(10 + random() % 1000));
  }
}

bool same_bits(const Result& a, const Result& b) {
  return a.born == b.born && a.finite == b.finite && a.single_pole == b.single_pole && a.double_pole == b.double_pole &&
         a.accuracy == b.accuracy && a.status == b.status;
}

TEST(Properties, BothReductionsAgreeWithinTheirAccuracyAndEachThreadTakesTheChosenOne) {
  Evaluator evaluator(headline_library());
  evaluator.set_threads(2);
  std::vector<std::vector<Momentum>> points(32);
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = flat_point(evaluator, i);
  const std::vector<double> scales(points.size(), 100.0);
  std::vector<Result> by_numerators(points.size());
  std::vector<Result> by_form_factors(points.size());
  evaluator.evaluate(points, scales, by_numerators);
  evaluator.set_reduction(Reduction::form_factors);
  evaluator.evaluate(points, scales, by_form_factors);
  for (std::size_t i = 0; i < points.size(); ++i) {
    EXPECT_LE(by_form_factors[i].accuracy, 1e-7);
    expect_close(by_form_factors[i], by_numerators[i], by_form_factors[i].accuracy + by_numerators[i].accuracy);
    EXPECT_FALSE(same_bits(by_form_factors[i], by_numerators[i]));
    EXPECT_TRUE(same_bits(by_form_factors[i], evaluator.evaluate(points[i], 100)));
  }
}

TEST(Properties, SameBitsInAnyOrderAndFromEightThreads) {
  Evaluator evaluator(headline_library());
  evaluator.set_accuracy_target(1e-11);  // so that some points are rescued
  std::vector<std::vector<Momentum>> points(40);
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = flat_point(evaluator, i);
  points[7][2][0] = std::numeric_limits<double>::quiet_NaN();
  const std::vector<double> scales(points.size(), 100.0);
  std::vector<Result> results(points.size());
  Evaluator threaded = evaluator;
  threaded.set_threads(8);
  threaded.evaluate(points, scales, results);
  EXPECT_EQ(results[7].status, Status::invalid);
  EXPECT_GT(std::ranges::count(results, Status::rescued, &Result::status), 0);
  for (std::size_t i = points.size(); i-- > 0;) {
    EXPECT_EQ(same_bits(evaluator.evaluate(points[i], 100.0), results[i]), i != 7) << "point " << i;
  }
}

TEST(Properties, ABatchGivesTheBitsOfSingleCallsWithEveryInstructionSet) {
  // A width makes a second pass, at the mirror image of the point.
  const Evaluator with_width(generated_library("wide_top", "width.t = 5\nprocess = u u~ > d d~ g\n"));
  for (Evaluator evaluator : {partons({21, 21}, {2, -2, 21}), channel_named(standard_model_library(), "g g > t t~ h"),
                              channel_named(standard_model_library(), "u d~ > w+ g"), with_width}) {
    std::vector<std::vector<Momentum>> points(13);  // the last group leaves lanes empty
    std::vector<double> scales(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
      points[i] = flat_point(evaluator, i);
      scales[i] = 50.0 * static_cast<double>(i + 1);
    }
    for (const InstructionSet set : {InstructionSet::simd, InstructionSet::avx512}) {
      Diagnostics::limit_instruction_set(evaluator, set);
      std::vector<Result> results(points.size());
      evaluator.evaluate(points, scales, results);
      for (std::size_t i = 0; i < points.size(); ++i) {
        EXPECT_TRUE(same_bits(evaluator.evaluate(points[i], scales[i]), results[i])) << evaluator.process() << ' ' << i;
      }
    }
  }
}

TEST(Properties, AParticleAtRestHasItsHelicityAlongZ) {
  Evaluator evaluator(generated_library("at_rest", "order = lo\nmass.t = 120\nprocess = t t~ > u u~\n"));
  const std::vector<Momentum> at_rest{{120, 0, 0, 0}, {130, 0, 30, 40}, {120, 120, 0, 0}, {130, -120, 30, 40}};
  std::vector<Momentum> moving = at_rest;
  for (Momentum& p : moving) p = boost_from_rest(p, {std::hypot(1.0, 1e-7), 0, 0, 1e-7}, 1);
  for (int signs = 0; signs < 8; ++signs) {
    const auto sign = [&](int bit) { return (signs >> bit & 1) != 0 ? 1 : -1; };
    const std::array helicities{sign(0), sign(1), sign(2), -sign(2)};
    EXPECT_NEAR(evaluator.evaluate_helicity(at_rest, 100, helicities).born,
                evaluator.evaluate_helicity(moving, 100, helicities).born, 1e-6);
  }
}

TEST(Properties, NearlyPhysicalMomentaAreRepairedAndOthersRefused) {
  Evaluator evaluator = partons({2, -2}, {1, -1, 21});
  const std::vector<Momentum> exact = flat_point(evaluator, 1);
  const auto shifted = [&](double by) {
    std::vector<Momentum> momenta = exact;
    momenta[3][1] += by;
    return evaluator.evaluate(momenta, 100.0);
  };
  expect_close(shifted(1e-5), shifted(0), 1e-6);
  EXPECT_EQ(shifted(1.9e-3).status, Status::ok);  // the energies add up to 2000 GeV
  EXPECT_EQ(shifted(2.1e-3).status, Status::invalid);
  EXPECT_EQ(shifted(std::numeric_limits<double>::infinity()).status, Status::invalid);
  EXPECT_EQ(evaluator.evaluate(exact, 0.0).status, Status::invalid);
  EXPECT_THROW(evaluator.evaluate(std::span(exact).first(4), 100.0), std::invalid_argument);
}

TEST(Properties, ASingularPointIsFlagged) {
  const std::vector<Momentum> forward{{500, 0, 0, 500}, {500, 0, 0, -500}, {500, 0, 0, 500}, {500, 0, 0, -500}};
  EXPECT_EQ(partons({2, 1}, {2, 1}).evaluate(forward, 100.0).status, Status::unstable);
}

TEST(Properties, AHeavyTopDecouples) {
  Evaluator with_top = channel_named(standard_model_library(), "g g > g g");
  const std::vector<Momentum> momenta = flat_point(with_top, 3);
  const Result without = partons({21, 21}, {21, 21}).evaluate(momenta, 50.0);
  EXPECT_GT(std::abs(with_top.evaluate(momenta, 50.0).finite / without.finite - 1), 1e-5);
  with_top.set("mass.t", 1e5);
  expect_close(with_top.evaluate(momenta, 50.0), without, 1e-7);
}

TEST(Properties, ParametersThatWouldBreakTheLibraryAreRefused) {
  Evaluator evaluator = channel_named(standard_model_library(), "g g > g g");
  EXPECT_THROW(evaluator.set("width.t", 1.0), std::invalid_argument);  // another channel has an external top
  Evaluator bosons = channel_named(standard_model_library(), "u u~ > w+ w-");
  EXPECT_THROW(bosons.set("mass.z", 50.0), std::invalid_argument);
  EXPECT_EQ(bosons.get("mass.z"), 95.0);
}

/// Close to threshold the correction is Sommerfeld's: alpha_s / (2 pi) * pi^2 / beta times -<T_t.T_t~>.
TEST(Properties, TheCoulombSingularityAtTheTopThreshold) {
  Evaluator evaluator = channel_named(standard_model_library(), "g g > t t~");
  const double beta = 1e-4;
  const std::vector<Momentum> momenta = flat_point(evaluator, 0, 300 / std::sqrt(1 - beta * beta));
  const Result result = evaluator.evaluate(momenta, 150.0);
  EXPECT_NE(result.status, Status::unstable);
  const double attraction = 2.0 / 7 * 4 / 3 - 5.0 / 7 / 6;  // the pair is 2/7 singlet and 5/7 octet
  EXPECT_NEAR(result.finite / result.born / (0.118 * std::numbers::pi / (2 * beta) * attraction), 1, 1e-3);
}

}  // namespace
}  // namespace amplgen::test
