#include "montecarlo/histograms/histogram.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <stdexcept>
#include <utility>

namespace amplgen {

std::vector<double> linear_edges(std::size_t bins, double low, double high) {
  std::vector<double> edges(bins + 1, high);
  for (std::size_t i = 0; i < bins; ++i) edges[i] = low + (high - low) * i / bins;
  return edges;
}

std::vector<double> logarithmic_edges(std::size_t bins, double low, double high) {
  std::vector<double> edges(bins + 1, high);
  for (std::size_t i = 0; i < bins; ++i) edges[i] = low * std::pow(high / low, static_cast<double>(i) / bins);
  return edges;
}

Histogram::Histogram(std::vector<double> edges, std::size_t weights) : edges_(std::move(edges)), weights_(weights) {
  if (edges_.size() < 2 || !std::ranges::all_of(edges_, [](double edge) { return std::isfinite(edge); }) ||
      std::ranges::adjacent_find(edges_, std::greater_equal()) != edges_.end()) {
    throw std::invalid_argument("a histogram needs two or more finite, rising edges");
  }
  event_.resize((edges_.size() + 1) * weights_);
  sums_.resize(2 * event_.size());
}

void Histogram::fill(double value, std::span<const double> weights) {
  if (weights.size() != weights_) throw std::invalid_argument("a histogram got the wrong number of weights");
  if (std::isnan(value)) return;
  const std::size_t bin = std::ranges::upper_bound(edges_, value) - edges_.begin();
  if (std::ranges::find(touched_, bin) == touched_.end()) touched_.push_back(bin);
  for (std::size_t i = 0; i < weights_; ++i) event_[bin * weights_ + i] += weights[i];
}

void Histogram::end_event() {
  for (const std::size_t bin : touched_) {
    for (std::size_t i = bin * weights_; i < (bin + 1) * weights_; ++i) {
      const double weight = std::exchange(event_[i], 0.0);
      sums_[2 * i] += weight;
      sums_[2 * i + 1] += weight * weight;
    }
  }
  touched_.clear();
}

std::span<const double> Histogram::add(std::span<const double> sums) {
  if (sums.size() < size()) throw std::invalid_argument("too few sums for a histogram");
  for (std::size_t i = 0; i < size(); ++i) sums_[i] += sums[i];
  return sums.subspan(size());
}

void Histogram::clear() {
  end_event();
  std::ranges::fill(sums_, 0.0);
}

BinValues Histogram::density(std::size_t weight, double trials) const {
  if (weight >= weights_) throw std::invalid_argument("a histogram has no such weight");
  BinValues series;
  for (std::size_t bin = 0; bin <= edges_.size(); ++bin) {
    const double* sums = &sums_[2 * (bin * weights_ + weight)];
    const double mean = trials > 0 ? sums[0] / trials : 0;
    const double variance = trials > 1 ? std::max(sums[1] / trials - mean * mean, 0.0) / (trials - 1) : mean * mean;
    if (bin == 0 || bin == edges_.size()) {
      series.outside[bin == 0 ? 0 : 1] = mean;
      series.outside_errors[bin == 0 ? 0 : 1] = std::sqrt(variance);
      continue;
    }
    const double width = edges_[bin] - edges_[bin - 1];
    series.values.push_back(mean / width);
    series.errors.push_back(std::sqrt(variance) / width);
  }
  return series;
}

}  // namespace amplgen
