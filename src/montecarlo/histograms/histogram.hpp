// Sums of weights in bins, for several weights at once and for events that come with counter-events.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "montecarlo/histograms/distribution.hpp"

namespace amplgen {

/// The edges of `bins` bins from `low` to `high`, of equal width or, for 0 < low, of equal ratio.
std::vector<double> linear_edges(std::size_t bins, double low, double high);
std::vector<double> logarithmic_edges(std::size_t bins, double low, double high);

class Histogram {
 public:
  /// `edges` must rise. A bin holds its lower edge. Each fill brings `weights` weights, such as one for each scale.
  Histogram(std::vector<double> edges, std::size_t weights);

  /// Adds to the current event. NaN is left out.
  void fill(double value, std::span<const double> weights);
  /// Ends the event. What it put in one bin counts as one entry, so that counter-events cancel in the error too.
  void end_event();

  /// The sums of the ended events, as `size()` numbers. Those of two histograms add up, one by one, to those of both.
  [[nodiscard]] std::span<const double> sums() const { return sums_; }
  [[nodiscard]] std::size_t size() const { return sums_.size(); }
  /// Adds the first `size()` of `sums`, and returns the others.
  std::span<const double> add(std::span<const double> sums);
  void clear();

  /// The mean of one weight over `trials` events, those that filled nothing among them, divided by each bin's width.
  [[nodiscard]] BinValues density(std::size_t weight, double trials) const;

  [[nodiscard]] const std::vector<double>& edges() const { return edges_; }

 private:
  std::vector<double> edges_;
  std::size_t weights_;
  std::vector<double> sums_;   ///< of w and of w^2, by bin and weight; the underflow is the first bin
  std::vector<double> event_;  ///< by bin and weight
  std::vector<std::size_t> touched_;
};

}  // namespace amplgen
