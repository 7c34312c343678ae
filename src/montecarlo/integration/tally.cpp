#include "montecarlo/integration/tally.hpp"

#include <algorithm>

namespace amplgen::mc {
namespace {

Estimate mean_with_error(double sum, double squares, double n) {
  if (n < 2) return {};
  const double mean = sum / n;
  return {mean, std::sqrt(std::max(squares / n - mean * mean, 0.0) / (n - 1))};
}

}  // namespace

Tally::Tally(const RunSettings& settings, bool central_only)
    : settings_(&settings), sums_(central_only ? 1 : settings.variations.size()), squares_(sums_), point_(sums_) {
  if (central_only) return;
  for (const HistogramRequest& request : settings.histograms) histograms_.emplace_back(request.edges, variations());
}

void Tally::add_event(const Event& event, std::span<const double> weights) {
  mark(accepted);
  for (std::size_t v = 0; v < variations(); ++v) point_[v] += weights[v];
  if (histograms_.empty()) return;
  for (std::size_t h = 0; h < histograms_.size(); ++h) {
    for (const double value : settings_->histograms[h].observable.values(event)) {
      fills_.push_back({h, value, fill_weights_.size()});
    }
  }
  fill_weights_.insert(fill_weights_.end(), weights.begin(),
                       weights.begin() + static_cast<std::ptrdiff_t>(variations()));
}

double Tally::end_point() {
  mark(points);
  if (!marks_[unstable] && !std::isfinite(square(point_[0]))) mark(invalid);
  if (marks_[invalid] || marks_[unstable]) {
    std::ranges::fill(point_, 0.0);
    fills_.clear();
  }
  for (std::size_t what = 0; what < counts; ++what) counts_[what] += marks_[what] ? 1 : 0;
  for (std::size_t v = 0; v < variations(); ++v) {
    sums_[v] += point_[v];
    squares_[v] += square(point_[v]);
  }
  const double weight = point_[0];
  absolute_ += std::abs(weight);
  largest_ = std::max(largest_, std::abs(weight));
  for (const Fill& fill : fills_) {
    histograms_[fill.histogram].fill(fill.value, std::span(fill_weights_).subspan(fill.weights, variations()));
  }
  for (Histogram& histogram : histograms_) histogram.end_event();

  std::ranges::fill(point_, 0.0);
  marks_ = {};
  fills_.clear();
  fill_weights_.clear();
  return weight;
}

void Tally::pack(std::vector<double>& numbers) const {
  numbers.insert(numbers.end(), {largest_, absolute_});
  const auto append = [&](std::span<const double> more) { numbers.insert(numbers.end(), more.begin(), more.end()); };
  append(counts_);
  append(sums_);
  append(squares_);
  for (const Histogram& histogram : histograms_) append(histogram.sums());
}

std::span<const double> Tally::add(std::span<const double> numbers) {
  largest_ = std::max(largest_, numbers[0]);
  absolute_ += numbers[1];
  numbers = numbers.subspan(2);
  for (const std::span<double> own : {std::span<double>(counts_), std::span(sums_), std::span(squares_)}) {
    for (std::size_t i = 0; i < own.size(); ++i) own[i] += numbers[i];
    numbers = numbers.subspan(own.size());
  }
  for (Histogram& histogram : histograms_) numbers = histogram.add(numbers);
  return numbers;
}

Estimate Tally::estimate(std::size_t variation) const {
  return mean_with_error(sums_[variation], squares_[variation], counts_[points]);
}

Estimate Tally::absolute_estimate() const { return mean_with_error(absolute_, squares_[0], counts_[points]); }

double Tally::largest_share_of_variance() const {
  const double variance = square(estimate(0).error * counts_[points]);
  const double outlier = square(largest_ - std::abs(estimate(0).value));
  return variance > 1e-12 * squares_[0] ? outlier / variance : 0.0;  // equal weights differ by their rounding
}

BinValues Tally::distribution(std::size_t histogram, std::size_t variation) const {
  return histograms_[histogram].density(variation, std::max(counts_[points], 2.0));
}

}  // namespace amplgen::mc
