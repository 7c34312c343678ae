// One axis of a plot: from values to pixels, and its ticks.
#pragma once

#include <string>
#include <vector>

namespace amplgen {

class PlotAxis {
 public:
  /// `low` is at the pixel `start`, and `high` at `end`. A range that is empty or not finite is replaced.
  PlotAxis(double low, double high, bool logarithmic, double start, double end);

  /// What is outside the range, or not a number, is put at an end.
  [[nodiscard]] double pixel(double value) const;
  [[nodiscard]] bool shows(double value) const { return value >= low_ && value <= high_; }

  struct Tick {
    double pixel;
    std::string label;
  };
  /// At round values, about 50 pixels apart or more.
  [[nodiscard]] std::vector<Tick> ticks() const;

 private:
  double low_, high_;
  bool logarithmic_;
  double start_, end_;
};

}  // namespace amplgen
