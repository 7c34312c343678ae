#include "montecarlo/events/local_k.hpp"

#include <algorithm>
#include <random>

#include "physics/amplitudes.hpp"

namespace amplgen::test {
namespace {

/// A flat point as a generator would store it: boosted, with ten digits, at mu = 200 GeV and alpha_s = 0.1.
LheEvent stored_event(const Evaluator& evaluator, const std::vector<Momentum>& point) {
  LheEvent event{{}, 1, 200, 0.1};
  for (const Leg& leg : evaluator.legs()) {
    Momentum p = boost_from_rest(point[event.particles.size()], {13, 0, 0, 12}, 5);
    for (double& component : p) component = std::round(component * 1e7) / 1e7;
    event.particles.push_back({leg.pdg, leg.incoming ? -1 : 1, {leg.incoming ? 0 : 1, 0}, p, leg.mass});
  }
  return event;
}

double direct_k(Evaluator evaluator, const std::vector<Momentum>& point, double mu = 200, double alpha_s = 0.1) {
  evaluator.set("alpha_s", alpha_s);
  const Result result = evaluator.evaluate(point, mu);
  return (result.finite + evaluator.i_operator(point, mu).finite) / result.born;
}

TEST(LocalK, DoesNotDependOnTheOrderOrTheFrame) {
  std::mt19937 random(7);
  for (const Library* library : {&jets_library(), &standard_model_library()}) {
    LocalKFactor k_factor(*library, {});
    const std::size_t count = channels(*library).size();
    for (std::size_t channel = 0; channel < count; channel += 1 + count / 15) {
      const Evaluator evaluator(*library, channel);
      const std::vector<Momentum> point = flat_point(evaluator, channel);
      LheEvent event = stored_event(evaluator, point);
      std::ranges::shuffle(event.particles, random);
      const LocalK k = k_factor(event);
      if (evaluator.process().starts_with("t >")) {
        EXPECT_EQ(k.verdict, Verdict::no_i_operator);
        continue;
      }
      EXPECT_EQ(k.verdict, Verdict::ok) << evaluator.process();
      EXPECT_NEAR(k.k, direct_k(evaluator, point), 3e-8) << evaluator.process();
    }
  }
}

TEST(LocalK, VariesTheScaleAsANewEvaluationWould) {
  LocalKSettings settings;
  settings.scale_factors = {0.5, 3};
  const Evaluator evaluator = channel_named(standard_model_library(), "g g > t t~");
  const std::vector<Momentum> point = flat_point(evaluator, 0);
  const LocalK k = LocalKFactor(standard_model_library(), settings)(stored_event(evaluator, point));
  for (std::size_t i = 0; i < 2; ++i) {
    const double mu = 200 * settings.scale_factors[i];
    const double alpha_s = StrongCoupling::two_loop(0.1, 200, 5)(mu);
    EXPECT_NEAR(k.variations.at(i).born, std::pow(alpha_s / 0.1, 2), 1e-9);
    EXPECT_NEAR(k.variations[i].born_virtual / k.variations[i].born, 1 + direct_k(evaluator, point, mu, alpha_s),
                3e-10);
  }
}

TEST(LocalK, TakesAwayTheMassesOfLightQuarks) {
  const Evaluator evaluator = partons({21, 21}, {5, -5});
  const double e = 20, p = std::sqrt(e * e - 4.8 * 4.8);
  LheEvent event =
      stored_event(evaluator, {{e, 0, 0, e}, {e, 0, 0, -e}, {e, 0.8 * p, 0, 0.6 * p}, {e, -0.8 * p, 0, -0.6 * p}});
  event.particles[2].mass = 4.8;
  const LocalK k = LocalKFactor(jets_library(), {})(event);
  EXPECT_TRUE(k.masses_removed);
  EXPECT_NEAR(k.k, direct_k(evaluator, {{e, 0, 0, e}, {e, 0, 0, -e}, {e, 16, 0, 12}, {e, -16, 0, -12}}), 1e-8);
}

TEST(LocalK, LetsResonancesStandForTheirDecays) {
  const Evaluator evaluator = channel_named(standard_model_library(), "g g > t t~");
  const std::vector<Momentum> point = flat_point(evaluator, 1);
  LheEvent event = stored_event(evaluator, point);
  event.particles[2].status = 2;
  event.particles.insert(
      event.particles.end(),
      {{24, 2, {3, 3}, {}, 0}, {5, 1, {3, 3}, {}, 0}, {-11, 1, {5, 5}, {}, 0}, {12, 1, {5, 5}, {}, 0}});
  const LocalK k = LocalKFactor(standard_model_library(), {})(event);
  EXPECT_TRUE(k.decays_ignored);
  EXPECT_NEAR(k.k, direct_k(evaluator, point), 1e-10);
}

TEST(LocalK, RefusesAnotherMass) {
  Evaluator evaluator = channel_named(standard_model_library(), "g g > t t~");
  evaluator.set("mass.t", 152);
  const std::vector<Momentum> point = flat_point(evaluator, 2);
  const LheEvent event = stored_event(evaluator, point);
  EXPECT_EQ(LocalKFactor(standard_model_library(), {})(event).detail, "t has 152 GeV, but 150 GeV in the library");
  LocalKSettings settings;
  settings.prepare = [](Evaluator& e) { e.set("mass.t", 152); };
  EXPECT_NEAR(LocalKFactor(standard_model_library(), settings)(event).k, direct_k(evaluator, point), 3e-10);
}

}  // namespace
}  // namespace amplgen::test
