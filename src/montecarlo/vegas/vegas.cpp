#include "montecarlo/vegas/vegas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <stdexcept>

namespace amplgen::mc {
namespace {

/// The share of each grid and choice that stays uniform, for regions that no point has yet shown to matter.
constexpr double uniform_share = 0.02;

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

/// Places the edges so that the bins have the `widths` that are wanted within each old bin, up to a common factor, and
/// grow gradually away from narrow ones. A wide bin beside narrow ones would hide the sliver that a cut leaves in it:
/// its few points would have huge weights, and most runs would see none of them, and so too small an error.
void place_edges(std::span<double> edges, const std::array<double, Vegas::bins + 1>& old,
                 const std::array<double, Vegas::bins>& widths) {
  constexpr double growth = 0.6;  // the logarithm of the largest ratio of neighbours
  constexpr double steps_a_bin = 8;
  std::array<double, Vegas::bins> at_low = widths;
  std::array<double, Vegas::bins> at_high = widths;
  for (std::size_t i = 1, k = Vegas::bins - 2; i < Vegas::bins; ++i, --k) {
    at_low[i] = std::min({widths[i], widths[i - 1], at_low[i - 1] + growth * (old[i] - old[i - 1])});
    at_high[k] = std::min({widths[k], widths[k + 1], at_high[k + 1] + growth * (old[k + 2] - old[k + 1])});
  }
  std::vector<double> marks{0.0};  // at equal steps of probability
  for (std::size_t bin = 0; marks.back() < 1;) {
    const double u = marks.back();
    while (old[bin + 1] <= u) ++bin;
    const double width =
        std::min({widths[bin], at_low[bin] + growth * (u - old[bin]), at_high[bin] + growth * (old[bin + 1] - u)});
    marks.push_back(u + std::max(width, 1e-13) / steps_a_bin);
  }
  const std::size_t last = marks.size() - 1;
  const double steps = static_cast<double>(last) - (marks[last] - 1) / (marks[last] - marks[last - 1]);
  for (std::size_t i = 0; i + 1 < Vegas::bins; ++i) {
    const double place = steps * static_cast<double>(i + 1) / Vegas::bins;
    const auto mark = static_cast<std::size_t>(place);
    edges[i] = std::lerp(marks[mark], marks[mark + 1], place - static_cast<double>(mark));
  }
}

void adapt_edges(std::span<double> edges, std::span<const double> squares, double points) {
  std::array<double, Vegas::bins> wanted = smoothed_bins(squares, points);
  for (double& share : wanted) share = std::sqrt(share);
  const double total = total_of(wanted);
  const double step = step_for(points);
  std::array<double, Vegas::bins + 1> old{};
  std::ranges::copy(edges, old.begin() + 1);
  std::array<double, Vegas::bins> widths{};
  for (std::size_t i = 0; i < Vegas::bins; ++i) {
    const double width = old[i + 1] - old[i];
    const double share =
        (1 - uniform_share) * (step * wanted[i] / total + (1 - step) / Vegas::bins) + uniform_share * width;
    widths[i] = width / (share * Vegas::bins);
  }
  place_edges(edges, old, widths);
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
