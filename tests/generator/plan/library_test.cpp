#include "generator/plan/library.hpp"

#include <gtest/gtest.h>

#include <numbers>

#include "generator/card/card_in_memory.hpp"
#include "runtime/evaluator/values.hpp"

namespace amplgen {
namespace {

LibraryPlan plan_of(const std::string& card) {
  const Request request = request_of(card);
  Workshop workshop(request);
  return plan_library(workshop, [](const std::string& /*line*/) {});
}

Values<double> start_values(const program::Formulas& formulas) {
  std::vector<double> inputs(formulas.parameters.size());
  std::ranges::transform(formulas.parameters, inputs.begin(), &program::Parameter::start);
  Values<double> values(formulas);
  values.update(inputs);
  return values;
}

/// (n - 2)! for n gluons, by the relations of Kleiss and Kuijf, and n! for a quark line with n gluons.
TEST(Plan, HasTheSmallestColourBasis) {
  EXPECT_EQ(plan_of("process = g g > g g g g\norder = lo\n").amplitudes[0].basis_size, 24);
  EXPECT_EQ(plan_of("process = u u~ > g g g\norder = lo\n").amplitudes[0].basis_size, 6);
}

TEST(Plan, ComputesEachCurrentBeforeItIsUsed) {
  const AmplitudePlan plan = plan_of("process = g g > t t~ h\n").amplitudes[0];
  std::map<Index, program::LegSet> ready;
  for (const program::Wavefunction& wave : plan.wavefunctions) ready[wave.current] = 1U << wave.leg;
  const auto legs_entering = [&](Index junction) {
    unsigned all = 0;
    for (const program::Junction::Input& input : plan.junctions[junction].inputs) {
      EXPECT_EQ(ready[input.current], input.legs);
      EXPECT_EQ(all & input.legs, 0);
      all |= input.legs;
    }
    return all;
  };
  Index next = 0;
  for (const program::Current& current : plan.currents) {
    for (; next < current.end; ++next) EXPECT_EQ(legs_entering(plan.productions[next].junction), current.legs);
    ready[current.current] = current.legs;
  }
  ASSERT_FALSE(plan.counterterms.empty());
  for (const program::BornTerm& term : plan.born_terms) EXPECT_EQ(legs_entering(term.junction), 31);
  for (const program::Counterterm& term : plan.counterterms) EXPECT_EQ(legs_entering(term.junction), 31);
}

/// Four gluons have three boxes, six triangles and three bubbles with a scale, each of its full rank.
TEST(Plan, GivesRingsWithEqualDenominatorsOneLoop) {
  std::map<std::size_t, int> loops;
  const LibraryPlan plan = plan_of("model = massless-qcd\nprocess = g g > g g\n");
  for (const program::Loop& loop : plan.amplitudes[0].loops) {
    ++loops[loop.denominators.size()];
    EXPECT_EQ(loop.rank, loop.denominators.size());
  }
  EXPECT_EQ(loops, (std::map<std::size_t, int>{{2, 3}, {3, 6}, {4, 3}}));
}

/// In units of alpha_s / (2 pi): delta m / m = -C_F / 2 (3 / eps + 3 ln(mu^2 / m^2) + 4), which each of the two top
/// legs gets too. Each power of alpha_s adds -(11/2 - 5/3) / eps + (1 / eps + ln(mu^2 / m^2)) / 3, and the gluon's
/// field takes the last term away once.
TEST(Plan, HoldsTheRenormalisationConstantsOfQcd) {
  const LibraryPlan library = plan_of("process = u u~ > t t~ g\nmass.t = 200\n");
  const Values<double> values = start_values(library.formulas);
  const double unit = 0.118 / (2 * std::numbers::pi);
  const double logarithm = std::log(4.0);
  const AmplitudePlan& plan = library.amplitudes[0];

  const Index of_mass = std::ranges::max(plan.counterterms, {}, &program::Counterterm::constant).constant;
  EXPECT_NEAR(values.constant(of_mass, 400 * 400).single_pole.re / unit, -2, 1e-13);
  EXPECT_NEAR(values.constant(of_mass, 400 * 400).finite.re / unit, -2 * logarithm - 8.0 / 3, 1e-13);
  const Series<double> of_born = values.constant(plan.born_constant, 400 * 400);
  EXPECT_NEAR(of_born.single_pole.re / unit, -3 * 23.0 / 6 + 2.0 / 3 - 4, 1e-13);
  EXPECT_NEAR(of_born.finite.re / unit, (2.0 / 3 - 4) * logarithm - 16.0 / 3, 1e-13);
}

}  // namespace
}  // namespace amplgen
