// Points that people type, strongly boosted frames, and amplitudes that vanish.
#include <gmock/gmock.h>

#include "physics/amplitudes.hpp"
#include "runtime/evaluator/diagnostics.hpp"
#include "runtime/kinematics/diagnosis.hpp"

namespace amplgen::test {
namespace {

using ::testing::HasSubstr;

std::vector<Momentum> boosted_point(std::vector<Momentum> momenta, double x, double y, double z) {
  for (Momentum& p : momenta) p = boost_from_rest(p, {std::sqrt(1 + x * x + y * y + z * z), x, y, z}, 1);
  return momenta;
}

/// Every choice of helicities.
std::vector<std::vector<int>> helicities_of(const Evaluator& evaluator) {
  std::vector<std::vector<int>> choices(1);
  for (const Leg& leg : evaluator.legs()) {
    std::vector<std::vector<int>> longer;
    for (const std::vector<int>& choice : choices) {
      for (const int helicity : {-1, 0, 1}) {
        if (leg.spin_states != (helicity == 0 ? 2 : 1)) longer.emplace_back(choice).push_back(helicity);
      }
    }
    choices = longer;
  }
  return choices;
}

// The b quark of a polarised top has the distribution 1 - k cos(theta), with k = (mt^2 - 2 mW^2) / (mt^2 + 2 mW^2).
TEST(SpecialPoints, ATopHasItsSpinAlongItsMomentumOrAtRestAlongZ) {
  Evaluator evaluator = channel_named(standard_model_library(), "t > b w+");
  const double top = 150, w = 80.379, q = (top * top - w * w) / (2 * top);
  const double power = (top * top - 2 * w * w) / (top * top + 2 * w * w);
  const std::vector<Momentum> at_rest{{top, 0, 0, 0}, {q, 0.8 * q, 0, -0.6 * q}, {top - q, -0.8 * q, 0, 0.6 * q}};
  const auto share_up = [&](const std::vector<Momentum>& point) {
    double up = 0;
    for (const int h : {-1, 0, 1}) up += evaluator.evaluate_helicity(point, 100, std::array{1, -1, h}).born;
    return up / evaluator.born(point);
  };
  EXPECT_NEAR(share_up(at_rest), (1 + 0.6 * power) / 2, 1e-14);
  std::vector<Momentum> rounded = at_rest;
  rounded[0][1] = 3e-14;
  rounded[1][2] = 1e-5;
  EXPECT_NEAR(share_up(rounded), (1 + 0.6 * power) / 2, 1e-6);
  for (const double speed : {1e-9, 0.05, 3.0, 300.0}) {
    EXPECT_NEAR(share_up(boosted_point(at_rest, speed, 0, 0)), (1 - 0.8 * power) / 2, 1e-10) << speed;
  }
}

// In the frame of the momenta, the wave functions need no Wigner rotation.
TEST(SpecialPoints, HelicitiesAreThoseOfTheUsersFrame) {
  for (const char* process : {"g g > t t~", "u u~ > w+ w-", "u u~ > z g"}) {
    Evaluator evaluator = channel_named(standard_model_library(), process);
    Evaluator in_frame = evaluator;
    Diagnostics::keep_frame(in_frame, true);
    const std::vector<Momentum> point = boosted_point(flat_point(evaluator, 4), 0.7, -1.1, 0.4);
    const Result whole = evaluator.evaluate(point, 100);
    for (const std::vector<int>& helicities : helicities_of(evaluator)) {
      const Result found = evaluator.evaluate_helicity(point, 100, helicities);
      const Result expected = in_frame.evaluate_helicity(point, 100, helicities);
      EXPECT_NEAR(found.born, expected.born, 1e-12 * whole.born) << process;
      EXPECT_NEAR(found.finite, expected.finite, 1e-10 * virtual_scale(whole.born, whole.finite)) << process;
    }
  }
}

TEST(SpecialPoints, TheAccuracyOfAHelicityHoldsInAnyFrame) {
  for (Evaluator evaluator :
       {Evaluator(loop_induced_library(), 1), channel_named(standard_model_library(), "g g > t t~")}) {
    Evaluator high = evaluator;
    high.set_precision(Precision::high);
    const std::vector<Momentum> point = boosted_point(flat_point(evaluator, 2, 400), 0, 0, 1000);
    const double born = evaluator.born(point);
    for (const std::vector<int>& helicities : helicities_of(evaluator)) {
      const Result found = evaluator.evaluate_helicity(point, 100, helicities);
      const double expected = high.evaluate_helicity(point, 100, helicities).finite;
      EXPECT_EQ(found.status, Status::ok);
      EXPECT_NEAR(found.finite, expected, 3 * found.accuracy * virtual_scale(born, expected));
    }
  }
}

void expect_exact_zero(const Result& result) {
  EXPECT_EQ(result.status, Status::ok);
  for (const double part : {result.born, result.finite, result.single_pole, result.double_pole}) EXPECT_EQ(part, 0);
}

// By the theorems of Furry and of Landau and Yang, and since a scalar decays into equal helicities.
TEST(SpecialPoints, AnAmplitudeWhoseDiagramsCancelIsZero) {
  for (const char* process : {"g g > h a", "z > g g"}) {
    Evaluator evaluator = channel_named(loop_induced_library(), process);
    const std::vector<Momentum> point = flat_point(evaluator, 1);
    expect_exact_zero(evaluator.evaluate(point, 100));
    evaluator.set_precision(Precision::double_only);
    EXPECT_EQ(evaluator.evaluate(point, 100).status, Status::unstable);
  }
  Evaluator decay = channel_named(loop_induced_library(), "h > g g");
  const std::vector<Momentum> point = flat_point(decay, 1);
  expect_exact_zero(decay.evaluate_helicity(point, 100, std::array{0, 1, -1}));
  EXPECT_NEAR(decay.evaluate_helicity(point, 100, std::array{0, 1, 1}).finite / decay.evaluate(point, 100).finite, 0.5,
              1e-12);
}

// The amplitude is -alpha_s mH^2 / (3 pi v) for a heavy top, however little that is of each diagram.
TEST(SpecialPoints, AnAmplitudeThatIsOnlySmallIsNotZero) {
  Evaluator decay = channel_named(loop_induced_library(), "h > g g");
  decay.set("mass.t", 1e9);
  const Result result = decay.evaluate(flat_point(decay, 1), 100);
  EXPECT_EQ(result.status, Status::rescued);
  EXPECT_NEAR(result.finite / std::pow(0.118 * 125 * 125 / (3 * std::numbers::pi * decay.get("vev")), 2), 2, 1e-6);
}

// u d~ > w+ a vanishes at cos(theta) = 1/3 from the up quark (Mikaelian, Samuel and Sahdev, Phys. Rev. Lett. 43, 746).
TEST(SpecialPoints, ARadiationZeroHasNoFalseAccuracy) {
  Evaluator evaluator = channel_named(standard_model_library(), "u d~ > w+ a");
  const double w = 80.379, k = (1e6 - w * w) / 2000, across = k * std::sqrt(8.0) / 3;
  const std::vector<Momentum> point{
      {500, 0, 0, 500}, {500, 0, 0, -500}, {1000 - k, -across, 0, k / 3}, {k, across, 0, -k / 3}};
  const Result found = evaluator.evaluate(point, 100);
  ASSERT_LT(found.born, 1e-25 * evaluator.born(flat_point(evaluator, 0)));
  evaluator.set_precision(Precision::high);
  evaluator.set_accuracy_target(1e-15);
  const Result exact = evaluator.evaluate(point, 100);
  EXPECT_NEAR(found.finite, exact.finite, 1e-7 * std::abs(exact.finite));
}

TEST(SpecialPoints, PairsBackToBackHaveTheResultOfTheirNeighbours) {
  const auto point = [](double k) {
    std::vector<Momentum> p{{}, {}, {0, 90 + k, 2 * k, 120}, {0, -k, 150, k}, {0, -90, k, 2 * k - 120}, {}};
    for (int i = 1; i < 4; ++i) p[5][i] = -p[2][i] - p[3][i] - p[4][i];
    double energy = 0;
    for (Momentum& q : std::span(p).subspan(2)) energy += (q[0] = std::hypot(q[1], q[2], q[3])) / 2;
    p[0] = {energy, 0, 0, energy};
    p[1] = {energy, 0, 0, -energy};
    return p;
  };
  Evaluator evaluator(headline_library());
  const Result exact = evaluator.evaluate(point(0), 100);
  EXPECT_EQ(exact.status, Status::rescued);
  expect_close(exact, evaluator.evaluate(point(1e-7), 100), 1e-6);
}

TEST(SpecialPoints, AThresholdThatDivergesStaysUnstable) {
  Evaluator evaluator = channel_named(standard_model_library(), "g g > t t~");
  const std::vector<Momentum> at_rest{{150, 0, 0, 150}, {150, 0, 0, -150}, {150, 0, 0, 0}, {150, 0, 0, 0}};
  EXPECT_EQ(evaluator.evaluate(at_rest, 100).status, Status::unstable);
  EXPECT_NEAR(evaluator.born(at_rest), 7.0 / 48 * std::pow(4 * std::numbers::pi * 0.118, 2), 1e-13);
}

TEST(SpecialPoints, MomentaInSinglePrecisionAreRepaired) {
  for (Evaluator evaluator : {Evaluator(headline_library()), channel_named(standard_model_library(), "g g > t t~ h")}) {
    for (int index = 0; index < 20; ++index) {
      const std::vector<Momentum> exact = boosted_point(flat_point(evaluator, index), 0, 0, index % 3);
      std::vector<Momentum> rounded = exact;
      for (Momentum& p : rounded) {
        for (double& component : p) component = static_cast<float>(component);
      }
      EXPECT_NEAR(evaluator.born(rounded) / evaluator.born(exact), 1, 1e-4);
    }
  }
}

TEST(SpecialPoints, AnInvalidPointHasItsCause) {
  const std::vector<Leg> legs = channel_named(standard_model_library(), "g g > t t~").legs();
  const std::vector<Momentum> good{{250, 0, 0, 250}, {250, 0, 0, -250}, {250, 120, 0, 160}, {250, -120, 0, -160}};
  const auto cause_with = [&](std::size_t leg, const Momentum& p) {
    std::vector<Momentum> point = good;
    point[leg] = p;
    return why_invalid(legs, point, 100);
  };
  EXPECT_THAT(cause_with(2, {250, 0, 0, 240}),
              HasSubstr("leg 3 (t) has the mass 70 GeV, but the library's is 150 GeV"));
  EXPECT_THAT(cause_with(3, {-250, 120, 0, 160}), HasSubstr("leg 4 (t~) has the energy -250"));
  EXPECT_THAT(cause_with(3, {250, 120, 0, -160}), HasSubstr("the incoming px less the outgoing is -240 GeV"));
  EXPECT_THAT(cause_with(0, {NAN, 0, 0, 0}), HasSubstr("leg 1 (g) is not finite"));
  EXPECT_THAT(why_invalid(legs, good, 0), HasSubstr("mu is 0"));
  std::vector<Momentum> energy_last = good;
  for (Momentum& p : energy_last) std::rotate(p.begin(), p.begin() + 1, p.end());
  EXPECT_THAT(why_invalid(legs, energy_last, 100), HasSubstr("the energy comes last"));
}

}  // namespace
}  // namespace amplgen::test
