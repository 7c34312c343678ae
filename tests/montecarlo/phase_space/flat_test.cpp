#include "montecarlo/phase_space/flat.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

namespace amplgen {
namespace {

std::vector<Leg> legs_with_masses(const std::vector<double>& incoming, const std::vector<double>& outgoing) {
  std::vector<Leg> legs(incoming.size() + outgoing.size());
  for (std::size_t i = 0; i < legs.size(); ++i) {
    legs[i].incoming = i < incoming.size();
    legs[i].mass = legs[i].incoming ? incoming[i] : outgoing[i - incoming.size()];
  }
  return legs;
}

/// The two-body phase space, sqrt(lambda(s, m1^2, m2^2)) / (8 pi s).
double two_body_volume(double s, double m1, double m2) {
  return std::sqrt((s - (m1 + m2) * (m1 + m2)) * (s - (m1 - m2) * (m1 - m2))) / (8 * std::numbers::pi * s);
}

TEST(FlatPhaseSpace, GivesBalancedMomentaOnShell) {
  for (const std::vector<Leg>& legs :
       {legs_with_masses({0, 0}, {0, 0}), legs_with_masses({0, 0}, {0, 0, 0, 0, 0}), legs_with_masses({0, 0}, {125}),
        legs_with_masses({4.7, 173}, {173, 0, 80, 0.001}), legs_with_masses({173}, {4.7, 168.2999, 0})}) {
    const FlatPhaseSpace space(legs, FlatPhaseSpace::default_energy(legs), 5);
    std::vector<Momentum> p(legs.size());
    for (int point = 0; point < 2000; ++point) {
      ASSERT_GT(space.point(point, p), 0.0);
      Momentum balance{};
      for (std::size_t i = 0; i < legs.size(); ++i) {
        ASSERT_NEAR(p[i][0], std::hypot(std::hypot(p[i][1], p[i][2], p[i][3]), legs[i].mass), 1e-15 * space.energy());
        for (std::size_t k = 0; k < 4; ++k) balance[k] += legs[i].incoming ? p[i][k] : -p[i][k];
      }
      for (const double excess : balance) ASSERT_NEAR(excess, 0.0, 2e-15 * space.energy());
    }
  }
}

TEST(FlatPhaseSpace, HasTheVolumeOfTwoAndOfThreeBodies) {
  std::vector<Momentum> p(4);
  EXPECT_NEAR(FlatPhaseSpace(legs_with_masses({0, 0}, {3, 4}), 10, 1).point(0, p), two_body_volume(100, 3, 4), 1e-16);

  constexpr int steps = 40000;
  const FlatPhaseSpace space(legs_with_masses({10}, {1, 2, 3}), 10, 1);
  double volume = 0.0;
  double mean_weight = 0.0;
  for (int i = 0; i < steps; ++i) {
    const double s12 = 9 + 40 * (i + 0.5) / steps;
    volume +=
        40 / (2 * std::numbers::pi * steps) * two_body_volume(100, std::sqrt(s12), 3) * two_body_volume(s12, 1, 2);
    mean_weight += space.point(i, p) / steps;
  }
  EXPECT_NEAR(mean_weight / volume, 1.0, 0.005);
}

TEST(FlatPhaseSpace, FillsTheDalitzPlotEvenlyAndInEveryDirection) {
  constexpr int count = 40000;
  const FlatPhaseSpace space(legs_with_masses({2}, {0, 0, 0}), 2, 1);
  std::vector<Momentum> p(4);
  Momentum squares{};
  for (int i = 0; i < count; ++i) {
    space.point(i, p);
    for (std::size_t k = 0; k < 4; ++k) squares[k] += p[1][k] * p[1][k] / count;
  }
  // The energy is distributed as 2 x dx. The tolerances are four standard deviations.
  EXPECT_NEAR(squares[0], 0.5, 0.006);
  for (std::size_t k = 1; k < 4; ++k) EXPECT_NEAR(squares[k], 0.5 / 3, 0.004);
}

TEST(FlatPhaseSpace, GivesAPointFromItsSeedAndNumberAlone) {
  const std::vector<Leg> legs = legs_with_masses({0, 0}, {0, 0, 5});
  const auto point = [&](std::uint64_t seed, std::uint64_t index) {
    std::vector<Momentum> p(legs.size());
    FlatPhaseSpace(legs, 100, seed).point(index, p);
    return p;
  };
  EXPECT_EQ(point(1, 2), point(1, 2));
  EXPECT_NE(point(1, 2), point(2, 1));
  EXPECT_NE(point(1, 2), point(1, 3));
}

TEST(FlatPhaseSpace, RefusesAnImpossibleEnergy) {
  EXPECT_THROW(FlatPhaseSpace(legs_with_masses({0, 0}, {173, 173}), 346, 1), std::invalid_argument);
  EXPECT_THROW(FlatPhaseSpace(legs_with_masses({91}, {0, 0}), 100, 1), std::invalid_argument);
  EXPECT_THROW(FlatPhaseSpace(legs_with_masses({91}, {80, 80}), 91, 1), std::invalid_argument);
}

}  // namespace
}  // namespace amplgen
