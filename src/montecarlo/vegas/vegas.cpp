#include "montecarlo/vegas/vegas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <stdexcept>

namespace amplgen::mc {
namespace {

/// The share of each grid and choice that stays uniform, for regions that no point has yet shown to matter.
constexpr double uniform_share = 0.005;

double total_of(std::span<const double> numbers) { return std::accumulate(numbers.begin(), numbers.end(), 0.0); }

/// How many points of equal weight would say as much.
double effective_points(std::span<const double> sums, std::span<const double> squares) {
  const double square = total_of(squares);
  return square > 0 && std::isfinite(square) ? std::pow(total_of(sums), 2) / square : 0.0;
}

/// The share of the way to the estimated optimum that so many points justify.
double step_for(double points) { return 0.85 * points / (points + 4); }

/// Averages over a triangular window that holds enough points to tell a shape from noise.
std::array<double, Vegas::bins> smoothed_bins(std::span<const double> values, double points) {
  constexpr double bins = Vegas::bins;
  const double reach = std::clamp(40 * bins / points, 1.25, bins / 3);
  std::array<double, Vegas::bins> smooth{};
  for (std::size_t i = 0; i < Vegas::bins; ++i) {
    double weights = 0;
    for (std::size_t k = 0; k < Vegas::bins; ++k) {
      const double weight = std::max(0.0, reach - std::abs(static_cast<double>(i) - static_cast<double>(k)));
      smooth[i] += weight * values[k];
      weights += weight;
    }
    smooth[i] /= weights;
  }
  return smooth;
}

void adapt_edges(std::span<double> edges, std::span<const double> squares, double points) {
  std::array<double, Vegas::bins> wanted = smoothed_bins(squares, points);
  for (double& share : wanted) share = std::sqrt(share);
  const double total = total_of(wanted);
  const double step = step_for(points);
  std::array<double, Vegas::bins + 1> old{};
  std::ranges::copy(edges, old.begin() + 1);
  for (std::size_t i = 0; i < Vegas::bins; ++i) {
    wanted[i] = (1 - uniform_share) * (step * wanted[i] / total + (1 - step) / Vegas::bins) +
                uniform_share * (old[i + 1] - old[i]);
  }
  std::size_t bin = 0;
  double below = 0;
  for (std::size_t i = 0; i + 1 < Vegas::bins; ++i) {
    const double target = static_cast<double>(i + 1) / Vegas::bins;
    while (bin + 1 < Vegas::bins && below + wanted[bin] < target) below += wanted[bin++];
    edges[i] = old[bin] + (old[bin + 1] - old[bin]) * (target - below) / wanted[bin];
  }
}

void adapt_probabilities(std::span<double> probabilities, std::span<const double> squares, double points) {
  std::vector<double> wanted(probabilities.size());
  for (std::size_t i = 0; i < wanted.size(); ++i) wanted[i] = std::sqrt(probabilities[i] * squares[i]);
  const double total = total_of(wanted);
  const double step = step_for(points);
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    probabilities[i] = (1 - uniform_share) * (step * wanted[i] / total + (1 - step) * probabilities[i]) +
                       uniform_share / static_cast<double>(wanted.size());
  }
}

}  // namespace

void Vegas::Training::record(double weight, const Dice& dice, std::vector<double>& records) {
  if (weight == 0) return;
  records.push_back(weight);
  records.push_back(static_cast<double>(dice.trail.size()));
  records.insert(records.end(), dice.trail.begin(), dice.trail.end());
}

void Vegas::Training::add(std::span<const double> records) {
  while (!records.empty()) {
    const double weight = records[0];
    const auto count = static_cast<std::size_t>(records[1]);
    for (const double slot : records.subspan(2, count)) {
      sums_[static_cast<std::size_t>(slot)] += std::abs(weight);
      squares_[static_cast<std::size_t>(slot)] += weight * weight;
    }
    records = records.subspan(2 + count);
  }
}

Vegas::Grid Vegas::add_grid() {
  grids_.push_back({state_.size()});
  for (std::size_t i = 1; i <= bins; ++i) state_.push_back(static_cast<double>(i) / bins);
  return grids_.back();
}

Vegas::Choice Vegas::add_choice(std::size_t options) {
  choices_.push_back({state_.size(), options});
  state_.insert(state_.end(), options, 1 / static_cast<double>(options));
  return choices_.back();
}

double Vegas::draw(Grid grid, Dice& dice) const {
  const double place = dice.random.uniform() * bins;
  const auto bin = static_cast<std::size_t>(place);
  dice.trail.push_back(grid.first + bin);
  const double low = bin == 0 ? 0.0 : state_[grid.first + bin - 1];
  return low + (place - static_cast<double>(bin)) * (state_[grid.first + bin] - low);
}

double Vegas::density(Grid grid, double u) const {
  const double* edges = state_.data() + grid.first;
  const double* upper = std::upper_bound(edges, edges + bins - 1, u);
  return 1 / (bins * (*upper - (upper == edges ? 0.0 : upper[-1])));
}

std::size_t Vegas::choose(Choice choice, Dice& dice) const {
  double left = dice.random.uniform();
  std::size_t option = 0;
  while (option + 1 < choice.options && (left -= probability(choice, option)) > 0) ++option;
  if (choice.options > 1) dice.trail.push_back(choice.first + option);
  return option;
}

void Vegas::adapt(const Training& training) {
  const auto adapt_part = [&](std::size_t first, std::size_t count, const auto& adapt_values) {
    const std::span<const double> squares = std::span(training.squares_).subspan(first, count);
    const double points = effective_points(std::span(training.sums_).subspan(first, count), squares);
    if (points > 0) adapt_values(std::span(state_).subspan(first, count), squares, points);
  };
  for (const Grid& grid : grids_) adapt_part(grid.first, bins, adapt_edges);
  for (const Choice& choice : choices_) adapt_part(choice.first, choice.options, adapt_probabilities);
}

void Vegas::set_state(std::span<const double> state) {
  if (state.size() != state_.size()) throw std::invalid_argument("the state belongs to other grids");
  std::ranges::copy(state, state_.begin());
}

}  // namespace amplgen::mc
