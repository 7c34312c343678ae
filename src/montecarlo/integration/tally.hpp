// The sums over the points of one part: for each choice of the scales, and in the histograms.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "montecarlo/histograms/histogram.hpp"
#include "montecarlo/integration/settings.hpp"

namespace amplgen::mc {

struct Estimate {
  double value = 0.0;
  double error = 0.0;  ///< one standard deviation
};

class Tally {
 public:
  /// Each counts points.
  enum Count : std::size_t { points, accepted, invalid, unstable, extrapolated, counts };

  /// With `central_only`, it has one weight and no histograms. `settings` must outlive it.
  Tally(const RunSettings& settings, bool central_only);

  [[nodiscard]] std::size_t variations() const { return point_.size(); }

  /// Adds an event or a counter-event to the current point.
  void add_event(const Event& event, std::span<const double> weights);
  /// Says this of the current point. One that is `unstable` is left out, as is one whose central weight is no number.
  /// Any other weight that is no number spoils only its own variation.
  void mark(Count what) { marks_[what] = true; }
  /// Returns the point's central weight.
  double end_point();

  /// All sums, for `add` in another worker or after a checkpoint.
  void pack(std::vector<double>& numbers) const;
  /// Returns what is left of `numbers`.
  std::span<const double> add(std::span<const double> numbers);

  [[nodiscard]] double count(Count what) const { return counts_[what]; }
  [[nodiscard]] Estimate estimate(std::size_t variation) const;
  [[nodiscard]] BinValues distribution(std::size_t histogram, std::size_t variation) const;
  [[nodiscard]] double largest_weight() const { return largest_; }
  [[nodiscard]] double mean_absolute_weight() const { return absolute_ / std::max(counts_[points], 1.0); }
  [[nodiscard]] Estimate absolute_estimate() const;
  /// The share of the squared error that comes from the one largest weight.
  [[nodiscard]] double largest_share_of_variance() const;
  /// The mean of |weight| over the integral rather than over the points.
  [[nodiscard]] double typical_weight() const { return absolute_ > 0 ? squares_[0] / absolute_ : 0.0; }

 private:
  struct Fill {
    std::size_t histogram;
    double value;
    std::size_t weights;  ///< where they start in `fill_weights_`
  };

  const RunSettings* settings_;
  std::array<double, counts> counts_{};
  double absolute_ = 0.0;
  double largest_ = 0.0;
  std::vector<double> sums_;
  std::vector<double> squares_;
  std::vector<Histogram> histograms_;

  std::vector<double> point_;
  std::array<bool, counts> marks_{};
  std::vector<Fill> fills_;
  std::vector<double> fill_weights_;
};

}  // namespace amplgen::mc
