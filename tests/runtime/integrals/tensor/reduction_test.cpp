#include <gtest/gtest.h>

#include "process.hpp"
#include "runtime/integrals/tensor/plan.hpp"

namespace amplgen::tensor_test {
namespace {

constexpr double top_mass2 = 173.0 * 173.0;

TestPoint massless_point(const std::vector<Spatial>& outgoing) {
  return {{0.0}, std::vector<std::uint8_t>(outgoing.size() + 3, 0), outgoing};
}

/// Legs 2 and 3 are a pair of heavy quarks.
TestPoint top_pair_point(const std::vector<Spatial>& outgoing) {
  TestPoint point = massless_point(outgoing);
  point.squared_masses.emplace_back(top_mass2);
  point.leg_mass[2] = point.leg_mass[3] = 1;
  return point;
}

std::vector<Denominators> some_of(std::vector<Denominators> loops, std::size_t count, std::mt19937_64& random) {
  std::shuffle(loops.begin(), loops.end(), random);
  loops.resize(std::min(count, loops.size()));
  return loops;
}

template <class Real, class Wide>
double relative_to(const Integrated<Real>& value, const Integrated<Wide>& exact) {
  return finite_difference(value, exact) / magnitude(exact.value.finite);
}

TEST(ReductionPlan, SharesIntegralsUnderShiftsAndReflections) {
  const std::vector<std::uint8_t> legs(6, 0);
  const auto plan = plan_reduction(all_rings(legs, 6, 6, 0), legs);
  // Ways to put six legs on a ring, up to mirror images, less the six bubbles on a light-like leg.
  const std::array<int, 7> expected = {0, 0, 25, 90, 195, 180, 60};
  for (int count = 2; count <= 6; ++count) EXPECT_EQ(plan->first[count - 1] - plan->first[count], expected[count]);
}

TEST(ReductionPlan, RefusesWhatIsNoLoop) {
  const std::vector<std::uint8_t> legs(4, 0);
  for (const Denominators& loop : {Denominators{1, 0, {0}, {}}, Denominators{2, 3, {0, 3}, {}},
                                   Denominators{3, 0, {0, 1, 2}, {}}, Denominators{2, 0, {0, 17}, {}}}) {
    EXPECT_THROW(plan_reduction({&loop, 1}, legs), std::invalid_argument);
  }
}

TEST(Reducer, SumsItsLoopsAsIfEachWereAlone) {
  std::mt19937_64 random(1);
  const TestPoint point = top_pair_point(random_outgoing(6, random));
  auto loops = some_of(all_rings(point.leg_mass, 2, 6, 0), 30, random);
  loops.push_back(loops.front());
  loops.back().rank = 1;
  const auto numerators = random_numerators(loops, random);
  Series<double> sum;
  for (std::size_t i = 0; i < loops.size(); ++i) sum += integrate_at<double>(point, {loops[i]}, {numerators[i]}).value;
  const Series<double> together = integrate_at<double>(point, loops, numerators).value;
  EXPECT_LT(magnitude(together.finite - sum.finite), 1e-9 * magnitude(sum.finite));
  EXPECT_LT(magnitude(together.single_pole - sum.single_pole), 1e-9 * magnitude(sum.single_pole));
  EXPECT_LT(magnitude(together.double_pole - sum.double_pole), 1e-9 * magnitude(sum.double_pole));
}

TEST(Reducer, GivesTheSameBitsWhateverCameBefore) {
  std::mt19937_64 random(2);
  const TestPoint point = massless_point(random_outgoing(6, random));
  const auto loops = all_rings(point.leg_mass, 2, 6, 1);
  const auto numerators = random_numerators(loops, random);
  const auto used = make_reducer<double, double>(plan_reduction(loops, point.leg_mass), Reduction::numerator);
  integrate_with(*used, massless_point({{100, 0, 30}, {-100, 0, 70}, {40, 0, -90}}), numerators);
  integrate_with(*used, massless_point({{NAN, 0, 30}, {-100, 0, 70}, {40, 0, -90}}), numerators);
  const Integrated<double> again = integrate_with(*used, point, numerators);
  const Integrated<double> fresh = integrate_at<double>(point, loops, numerators);
  EXPECT_EQ(again.value.finite, fresh.value.finite);
  EXPECT_EQ(again.error, fresh.error);
}

TEST(Reducer, AgreesAcrossItsNumberTypes) {
  std::mt19937_64 random(3);
  const TestPoint point = top_pair_point(random_outgoing(6, random));
  auto loops = some_of(all_rings(point.leg_mass, 6, 6, 0), 1, random);
  const auto numerators = random_numerators(loops, random);
  const auto exact = integrate_at<qd_real>(point, loops, numerators);
  EXPECT_LT(relative_to(integrate_at<double>(point, loops, numerators), exact), 1e-9);
  EXPECT_LT(relative_to(integrate_at<double, Complex<double>>(point, loops, numerators), exact), 1e-9);
  EXPECT_LT(relative_to(integrate_at<dd_real>(point, loops, numerators), exact), 1e-20);
  EXPECT_LT(relative_to(integrate_at<dd_real, Complex<dd_real>>(point, loops, numerators), exact), 1e-20);
  EXPECT_LT(relative_to(integrate_at<qd_real, Complex<qd_real>>(point, loops, numerators), exact), 1e-30);
}

TEST(Reducer, EstimatesItsErrorHonestly) {
  std::mt19937_64 random(4);
  const auto rings = all_rings(std::vector<std::uint8_t>(6, 0), 2, 6, 0);
  std::vector<double> ratios;
  for (int i = 0; i < 300; ++i) {
    const TestPoint point = massless_point(random_outgoing(6, random));
    const auto loops = some_of(rings, 3, random);
    const auto numerators = random_numerators(loops, random);
    const auto value = integrate_at<double>(point, loops, numerators);
    const auto exact = integrate_at<dd_real>(point, loops, numerators);
    EXPECT_LT(relative_to(value, exact), 1e-9);
    ratios.push_back(finite_difference(value, exact) / value.error);
    // As for whole amplitudes, an error counts as missed if it exceeds both ten times the estimate and 1e-13.
    EXPECT_TRUE(ratios.back() < 10.0 || relative_to(value, exact) < 1e-13) << "point " << i;
  }
  std::ranges::sort(ratios);
  EXPECT_GT(ratios[ratios.size() / 2], 0.03);
  EXPECT_LT(ratios[ratios.size() * 9 / 10], 1.0);
}

struct SpecialPoint {
  const char* name;
  std::vector<Spatial> outgoing;
};

std::vector<SpecialPoint> special_points() {
  return {{"planar", {{100, 0, 30}, {-170, 0, 75}, {45, 0, -90}}},
          {"equal invariants", {{100, 20, 0}, {-30, 140, 0}, {45, -110, 0}}},
          {"mirror pair", {{100, 20, 60}, {100, -20, 60}, {-45, 110, -90}}},
          {"five legs, planar", {{100, 0, 30}, {-170, 0, 75}}},
          {"five legs, transverse", {{100, 20, 0}, {-30, 140, 0}}},
          {"right angle", {{300, 0, 0}}}};
}

/// The integrals are smooth at these points, so a neighbour 1e-12 away, where no determinant is zero, must agree.
void check_special_point(const TestPoint& point, const std::vector<Denominators>& loops, std::mt19937_64& random) {
  const auto numerators = random_numerators(loops, random);
  TestPoint neighbour = point;
  std::uniform_real_distribution<double> step(-1e-10, 1e-10);
  for (Spatial& p : neighbour.outgoing) p = {p[0] + step(random), p[1] + step(random), p[2] + step(random)};
  const auto wide = integrate_at<dd_real>(point, loops, numerators);
  EXPECT_LT(wide.error, 1e-18 * magnitude(wide.value.finite));
  EXPECT_LT(relative_to(wide, integrate_at<dd_real>(neighbour, loops, numerators)), 1e-9);
  const auto value = integrate_at<double>(point, loops, numerators);
  EXPECT_LT(relative_to(value, wide), 1e-9);
  EXPECT_LT(finite_difference(value, wide), 10.0 * value.error);
  EXPECT_LT(value.error, 1e-9 * magnitude(wide.value.finite));
}

TEST(Reducer, WorksWhereGramDeterminantsVanish) {
  std::mt19937_64 random(5);
  for (const SpecialPoint& special : special_points()) {
    SCOPED_TRACE(special.name);
    const TestPoint point = massless_point(special.outgoing);
    check_special_point(point, all_rings(point.leg_mass, 2, 6, 0), random);
  }
}

TEST(Reducer, WorksWhereGramDeterminantsVanishWithMasses) {
  std::mt19937_64 random(6);
  for (const SpecialPoint& special : special_points()) {
    SCOPED_TRACE(special.name);
    const TestPoint point = top_pair_point(special.outgoing);
    for (const std::uint8_t first_mass : {0, 1}) {
      check_special_point(point, some_of(all_rings(point.leg_mass, 2, 6, 0, first_mass), 60, random), random);
    }
  }
}

TEST(Reducer, WorksWhereAPairHasNoTransverseMomentum) {
  // Rings that have a pair on each side between the beams are singular there; the others are not.
  std::mt19937_64 random(10);
  const TestPoint point = massless_point({{100, 20, 30}, {-100, -20, 75}, {45, 110, -90}});
  auto loops = all_rings(point.leg_mass, 2, 6, 0);
  std::erase_if(loops, [](const Denominators& loop) {
    return std::ranges::count_if(loop.legs, [](unsigned legs) { return std::popcount(legs & 3U) == 1; }) > 1;
  });
  check_special_point(point, loops, random);
}

TEST(Reducer, KnowsItsErrorNearSingularities) {
  std::mt19937_64 random(11);
  for (const double delta : {1.0, 1e-2, 1e-4}) {
    const std::vector<Spatial> balanced = {{100, 20, 30}, {delta - 100, -20, 75}, {45, 110, -90}};
    const std::vector<std::pair<const char*, TestPoint>> points = {
        {"double parton scattering", massless_point(balanced)},
        {"the same with masses", top_pair_point(balanced)},
        {"collinear", massless_point({{100, 20, 30}, {200 + delta, 40, 60}})},
        {"soft", top_pair_point({{100, 20, 30}, {delta - 100, delta - 20, delta - 30}})},
        {"threshold", top_pair_point({{delta, delta, -delta}})}};
    for (const auto& [name, point] : points) {
      const auto loops = all_rings(point.leg_mass, 2, 6, 2);
      const auto numerators = random_numerators(loops, random);
      const auto value = integrate_at<double>(point, loops, numerators);
      const auto exact = integrate_at<dd_real>(point, loops, numerators);
      EXPECT_LT(finite_difference(value, exact), 10.0 * value.error) << name << " " << delta;
      EXPECT_LT(exact.error, 1e-9 * magnitude(exact.value.finite)) << name << " " << delta;
    }
  }
}

TEST(Reducer, WorksInQuadDoubleWhereGramDeterminantsVanish) {
  std::mt19937_64 random(7);
  const TestPoint point = massless_point({{100, 20, 0}, {-100, -20, 0}, {45, -110, 0}});
  // A box whose momenta are dependent, and a triangle with a light-like leg and equal invariants.
  const std::vector<Denominators> loops = {{4, 4, {0, 1, 3, 15}, {}}, {3, 3, {0, 1, 13}, {}}, {3, 3, {0, 5, 7}, {}}};
  const auto numerators = random_numerators(loops, random);
  const auto exact = integrate_at<qd_real>(point, loops, numerators);
  EXPECT_LT(exact.error, 1e-29 * magnitude(exact.value.finite));
  EXPECT_LT(relative_to(integrate_at<dd_real>(point, loops, numerators), exact), 1e-19);
}

TEST(Reducer, CopesWithVeryLightAndVeryHeavyPartners) {
  std::mt19937_64 random(8);
  for (const double m2 : {1e-6, 1e10}) {
    TestPoint point = top_pair_point(random_outgoing(5, random));
    point.squared_masses[1] = m2;
    if (m2 > 1.0) point.leg_mass.assign(5, 0);
    // The rings have massless and massive propagators.
    const auto loops = some_of(all_rings({0, 0, 1, 1, 0}, 2, 5, 0), 12, random);
    const auto numerators = random_numerators(loops, random);
    const auto value = integrate_at<double>(point, loops, numerators);
    const auto exact = integrate_at<dd_real>(point, loops, numerators);
    EXPECT_LT(relative_to(value, exact), 1e-9) << m2;
    EXPECT_LT(finite_difference(value, exact), 10.0 * value.error) << m2;
  }
}

TEST(Reducer, LetsAVeryHeavyQuarkDecouple) {
  std::mt19937_64 random(9);
  TestPoint point = massless_point(random_outgoing(6, random));
  constexpr double m2 = 1e10;
  point.squared_masses.emplace_back(m2);
  for (int count = 3; count <= 6; ++count) {
    // As the mass grows, the integral of q^0 tends to (-1)^(N + 1) (N - 3)! / N! m^(4 - 2 N) times the sum of energies.
    auto loops = some_of(all_rings(point.leg_mass, count, count, 0, 1), 1, random);
    Polynomial energy(monomial_count(count), 0.0);
    energy[1] = 1.0;
    double expected = 0.0;
    for (const std::uint8_t legs : loops[0].legs) expected += point.kinematics<double>().momentum[legs][0];
    expected *= -std::pow(-m2, 2 - count) / (count * (count - 1) * (count - 2));
    const auto value = integrate_at<double>(point, loops, {energy});
    EXPECT_NEAR(value.value.finite.re, expected, 1e-4 * std::abs(expected) + 10.0 * value.error) << count;
    const auto wide = integrate_at<dd_real>(point, loops, {energy});
    EXPECT_NEAR(to_double(wide.value.finite.re), expected, 1e-4 * std::abs(expected)) << count;
    EXPECT_LT(finite_difference(value, wide), 10.0 * value.error) << count;
  }
}

}  // namespace
}  // namespace amplgen::tensor_test
