#include "montecarlo/phase_space/branchings.hpp"

#include <gtest/gtest.h>

#include <functional>

#include "montecarlo/phase_space/flat.hpp"
#include "montecarlo/toy_spectrum.hpp"

namespace amplgen::mc {
namespace {

struct BranchingCase {
  std::vector<int> legs;
  std::size_t incoming;
  double energy;
  std::vector<Propagator> lines;
};

/// The mean and its error.
std::pair<double, double> mean_over_points(int points, const std::function<double(int)>& weight) {
  double sum = 0;
  double squares = 0;
  for (int i = 0; i < points; ++i) {
    const double w = weight(i);
    sum += w / points;
    squares += w * w / points;
  }
  return {sum, std::sqrt(std::max(squares - sum * sum, 0.0) / points)};
}

void expect_agreement_with_rambo(const BranchingCase& given, bool subtracted) {
  const std::vector<Species> species = test::toy_legs(given.legs);
  std::vector<Leg> legs;
  legs.reserve(species.size());
  for (const Species& one : species) legs.push_back({one.name, one.pdg, legs.size() < given.incoming, one.mass});
  std::vector<Momentum> p(legs.size());
  const auto lopsided = [&] {
    return square(1 + (p.back()[3] + p.back()[1]) / given.energy) * p[given.incoming][0] *
           dot(p.back(), p[given.incoming]);
  };
  const FlatPhaseSpace flat(legs, given.energy, 1);
  const auto rambo = mean_over_points(10'000, [&](int i) {
    const double weight = flat.point(i, p);
    return weight * lopsided();
  });

  Vegas vegas;
  const Branchings branchings(species, given.incoming, given.lines, {given.energy / 4, subtracted}, vegas);
  for (int iteration = 0; iteration < 3; ++iteration) {
    std::vector<double> records;
    double worst = 0;
    const auto found = mean_over_points(5'000, [&](int i) {
      Dice dice{Random(iteration, i), {}};
      const double volume = branchings.point(square(given.energy), vegas, dice, p);
      Momentum balance{};
      for (std::size_t leg = 0; leg < p.size(); ++leg) {
        balance = balance + (leg < given.incoming ? 1.0 : -1.0) * p[leg];
        worst = std::max(worst, std::abs(dot(p[leg], p[leg]) - square(legs[leg].mass)) / square(given.energy));
      }
      for (const double component : balance) worst = std::max(worst, std::abs(component) / given.energy);
      Vegas::Training::record(volume * lopsided(), dice, records);
      return volume * lopsided();
    });
    EXPECT_LT(worst, 1e-11);
    EXPECT_NEAR(found.first, rambo.first, 4 * std::hypot(found.second, rambo.second));
    EXPECT_LT(found.second, 0.08 * rambo.first);
    Vegas::Training training(vegas);
    training.add(records);
    vegas.adapt(training);
  }
}

TEST(Branchings, IntegrateAsRamboDoesWhateverTheLines) {
  std::vector<Propagator> every_line;
  for (unsigned legs = 5; legs < 128; ++legs) {
    if ((legs & 2U) == 0 && std::popcount(legs) >= 2 && std::popcount(legs) <= 5)
      every_line.push_back({legs, 0, 0, true, "g"});
  }
  const std::vector<BranchingCase> cases{
      {{21, 21, 21, 21, 21, 21, 21}, 2, 1000, every_line},
      {{21, 21, 6, -6, 21},
       2,
       600,
       {{0b00101, 173, 0, true, "t"}, {0b01101, 0, 0, true, "g"}, {0b10100, 173, 0, true, "t"}}},
      {{2, -2, 11, -11, 21},
       2,
       150,
       {{0b01100, 91, 20, false, "z"}, {0b01101, 0, 0, true, "u"}, {0b10001, 0, 0, true, "u"}}},
      {{6, 23, 6, 21, 21, 23}, 2, 900, {}},
      {{6, 2, 11, -11}, 1, 173, {{0b1100, 91, 20, false, "z"}}}};
  for (std::size_t k = 0; k < cases.size(); ++k) {
    SCOPED_TRACE(k);
    expect_agreement_with_rambo(cases[k], k % 2 == 0);
  }
}

// The integral of M Gamma / pi over the squared denominator is 1, and leaves two two-body phase spaces.
TEST(Branchings, FindANarrowResonanceWithoutTraining) {
  constexpr double mass = 125;
  constexpr double width = 1e-5;
  constexpr double pi = std::numbers::pi;
  Vegas vegas;
  const Branchings branchings(test::toy_legs({6, 2, 11, -11}), 1, {{0b1100, mass, width, false, "h"}}, {50, false},
                              vegas);
  std::vector<Momentum> p(4);
  const auto found = mean_over_points(20'000, [&](int i) {
    Dice dice{Random(1, i), {}};
    const double weight = branchings.point(square(173), vegas, dice, p);
    return weight * mass * width / pi / (square(2 * dot(p[2], p[3]) - mass * mass) + square(mass * width));
  });
  EXPECT_NEAR(found.first, (1 - square(mass / 173)) / square(8 * pi) / (2 * pi), 4 * found.second);
  EXPECT_LT(found.second, 0.01 * found.first);
}

}  // namespace
}  // namespace amplgen::mc
