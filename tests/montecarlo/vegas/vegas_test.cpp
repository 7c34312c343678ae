#include "montecarlo/vegas/vegas.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

namespace amplgen::mc {
namespace {

// The first option integrates a narrow Gaussian in two variables to 1, and the second a constant to 0.01.
TEST(Vegas, LearnsAPeakAndAChoiceWithoutBias) {
  Vegas vegas;
  const Vegas::Choice choice = vegas.add_choice(2);
  const std::array<Vegas::Grid, 2> grids{vegas.add_grid(), vegas.add_grid()};
  constexpr int points = 4000;
  std::vector<double> errors;
  for (int iteration = 0; iteration < 12; ++iteration) {
    std::vector<double> records;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < points; ++i) {
      Dice dice{Random(iteration, i), {}};
      const std::size_t option = vegas.choose(choice, dice);
      double weight = (option == 0 ? 1 : 0.01) / vegas.probability(choice, option);
      for (std::size_t k = 0; option == 0 && k < grids.size(); ++k) {
        const double u = vegas.draw(grids[k], dice);
        weight *= std::exp(-std::pow((u - 0.3) / 0.02, 2)) / (0.02 * std::sqrt(std::numbers::pi)) /
                  vegas.density(grids[k], u);
      }
      Vegas::Training::record(weight, dice, records);
      sum += weight / points;
      squares += weight * weight / points;
    }
    errors.push_back(std::sqrt((squares - sum * sum) / points));
    EXPECT_NEAR(sum, 1.01, 4 * errors.back());
    Vegas::Training training(vegas);
    training.add(records);
    vegas.adapt(training);
  }
  EXPECT_LT(errors.back(), errors.front() / 20);
  EXPECT_NEAR(vegas.probability(choice, 1), 0.01 + 0.02 / 2, 0.005);  // with half of the share that stays uniform
  EXPECT_GT(vegas.density(grids[0], 0.99), 1e-3);
}

// A wide bin that held a sliver of the step would give that sliver weights a thousand times the usual.
TEST(Vegas, HidesNoPartOfASharpEdgeInAWideBin) {
  Vegas vegas;
  const Vegas::Grid grid = vegas.add_grid();
  constexpr double low = 0.3, high = 0.301;
  for (int iteration = 0; iteration < 14; ++iteration) {
    std::vector<double> records;
    for (int i = 0; i < 20000; ++i) {
      Dice dice{Random(iteration, i), {}};
      const double u = vegas.draw(grid, dice);
      Vegas::Training::record(u > low && u < high ? 1 / vegas.density(grid, u) : 0, dice, records);
    }
    Vegas::Training training(vegas);
    training.add(records);
    vegas.adapt(training);
  }
  for (const double u : {low, (low + high) / 2, high}) EXPECT_GT(vegas.density(grid, u) * (high - low), 0.2) << u;
}

}  // namespace
}  // namespace amplgen::mc
