#include "files/plot_axis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace amplgen {
namespace {

/// "1e-5" for "1e-05", and a true minus sign.
std::string tick_label(double value) {
  std::string text = fmt::format("{:.5g}", std::abs(value));
  if (const std::size_t e = text.find('e'); e != std::string::npos) {
    text = text.substr(0, e + 1) + std::to_string(std::stoi(text.substr(e + 1)));
  }
  return value < 0 ? "−" + text : text;
}

}  // namespace

PlotAxis::PlotAxis(double low, double high, bool logarithmic, double start, double end)
    : low_(low), high_(high), logarithmic_(logarithmic && low > 1e-150 && high < 1e150), start_(start), end_(end) {
  if (!(high_ >= low_ && std::isfinite(high_ - low_))) low_ = high_ = 0;
  if (high_ - low_ > 1e-4 * std::abs(high_) && high_ - low_ > 1e-300) return;
  const double margin = std::abs(high_) > 1e-290 ? 0.1 * std::abs(high_) : 1;
  low_ -= margin;
  high_ += margin;
  logarithmic_ = false;
}

double PlotAxis::pixel(double value) const {
  if (!(value > low_)) return start_;
  const double share = logarithmic_ ? std::log(value / low_) / std::log(high_ / low_) : (value - low_) / (high_ - low_);
  return start_ + std::min(share, 1.0) * (end_ - start_);
}

std::vector<PlotAxis::Tick> PlotAxis::ticks() const {
  const double most = std::max(4.0, std::abs(end_ - start_) / 45);
  std::vector<Tick> ticks;
  const auto add = [&](double value) {
    const double slack = 1e-9 * std::abs(value);
    if (value >= low_ - slack && value <= high_ + slack) ticks.push_back({pixel(value), tick_label(value)});
  };
  if (logarithmic_ && high_ > 8 * low_) {
    const double decades = std::log10(high_ / low_);
    const int stride = static_cast<int>(std::ceil(decades / most));
    for (int decade = static_cast<int>(std::floor(std::log10(low_))); decade <= std::log10(high_) + 1; ++decade) {
      for (const double digit : {1, 2, 5}) {
        if (decade % stride == 0 && (digit == 1 || 3 * decades < most + 1)) add(digit * std::pow(10.0, decade));
      }
    }
    return ticks;
  }
  const double least = (high_ - low_) / most;
  const double power = std::pow(10.0, std::floor(std::log10(least)));
  const double step = power * (least > 5 * power ? 10 : least > 2 * power ? 5 : 2);
  for (int i = 0; i <= most + 1; ++i) add((std::floor(low_ / step) + i) * step);
  return ticks;
}

}  // namespace amplgen
