#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "files/plot.hpp"
#include "montecarlo/histograms/formats.hpp"

namespace amplgen {
namespace {

constexpr double plot_left = 78;
constexpr double plot_right = 500;
/// Okabe and Ito's, which people with any colour vision can tell apart.
constexpr std::array<const char*, 6> curve_colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#444444"};

struct PlottedPoint {
  double value, error;
  double lowest, highest;  ///< among the variations
};
using PlottedCurve = std::vector<PlottedPoint>;

PlottedCurve plotted(const Curve& curve) {
  PlottedCurve points;
  for (std::size_t i = 0; i < curve.central.values.size(); ++i) {
    const double value = curve.central.values[i];
    PlottedPoint point{value, curve.central.errors.at(i), value, value};
    for (const Variation& variation : curve.variations) {
      point.lowest = std::min(point.lowest, variation.series.values.at(i));
      point.highest = std::max(point.highest, variation.series.values.at(i));
    }
    points.push_back(point);
  }
  return points;
}

/// Each keeps its own relative error. Where the first curve is zero, the ratio is not finite and is not drawn.
std::vector<PlottedCurve> ratios_to_first(std::vector<PlottedCurve> curves) {
  const PlottedCurve first = curves[0];
  for (PlottedCurve& curve : curves) {
    for (std::size_t i = 0; i < curve.size(); ++i) {
      const double r = 1 / first.at(i).value;
      const PlottedPoint p = curve[i];
      curve[i] = {p.value * r, p.error * std::abs(r), std::min(p.lowest * r, p.highest * r),
                  std::max(p.lowest * r, p.highest * r)};
    }
  }
  return curves;
}

PlotAxis value_axis(const std::vector<PlottedCurve>& curves, double bottom, double top) {
  double low = INFINITY, high = -INFINITY, smallest = INFINITY;
  std::size_t negative = 0, positive = 0;
  for (const PlottedCurve& curve : curves) {
    for (const PlottedPoint& p : curve) {
      if (!std::isfinite(p.value + p.error)) continue;
      low = std::min({low, p.lowest, p.value - p.error});
      high = std::max({high, p.highest, p.value + p.error});
      if (p.value > 0) smallest = std::min(smallest, p.value);
      negative += p.value < 0 ? 1 : 0;
      positive += p.value > 0 ? 1 : 0;
    }
  }
  if (high > 50 * smallest && 10 * negative < positive) {
    return {std::max(smallest / 2, 1e-9 * high), 1.6 * high, true, bottom, top};
  }
  const double margin = 0.06 * (high - low);
  return {low >= 0 && low < 0.3 * high ? 0 : low - margin, high + margin, false, bottom, top};
}

/// Bins with a large error, as in the tails, do not set the range.
PlotAxis ratio_axis(const std::vector<PlottedCurve>& curves, double bottom, double top) {
  double low = 0.95, high = 1.05;
  for (std::size_t i = 0; i < curves[0].size(); ++i) {
    for (const PlottedCurve& curve : curves) {
      const PlottedPoint& p = curve.at(i);
      if (!(curves[0][i].error < 0.2 && p.error < 0.2 * std::max(1.0, std::abs(p.value)))) continue;
      low = std::min({low, p.lowest, p.value - p.error});
      high = std::max({high, p.highest, p.value + p.error});
    }
  }
  low = std::max(low, -4.0);
  high = std::min(high, 6.0);
  return {low - 0.12 * (high - low), high + 0.12 * (high - low), false, bottom, top};
}

class CurvePanel {
 public:
  CurvePanel(const Distribution& distribution, const PlotAxis& y)
      : distribution_(distribution),
        x_(std::ranges::min(distribution.x), std::ranges::max(distribution.x), distribution.logarithmic_x, plot_left,
           plot_right),
        y_(y) {}

  [[nodiscard]] std::string draw(const std::vector<PlottedCurve>& curves, const std::string& title, bool lowest) const {
    std::string svg = PlotPanel{x_, y_}.frame(lowest ? distribution_.x_label : "", title);
    for (std::size_t i = 0; i < curves.size(); ++i) svg += band(curves[i], curve_colours[i % curve_colours.size()]);
    for (std::size_t i = 0; i < curves.size(); ++i) svg += line(curves[i], curve_colours[i % curve_colours.size()]);
    return svg;
  }

 private:
  [[nodiscard]] double left(std::size_t i) const { return x_.pixel(distribution_.x.at(i)); }
  [[nodiscard]] double right(std::size_t i) const { return left(distribution_.is_scan() ? i : i + 1); }

  [[nodiscard]] std::string band(const PlottedCurve& curve, const char* colour) const {
    const std::size_t reach = distribution_.is_scan() ? 1 : 0;
    std::string path;
    for (std::size_t i = 0; i + reach < curve.size(); ++i) {
      const PlottedPoint &a = curve[i], &b = curve[i + reach];
      if (!std::isfinite(a.value + b.value) || (a.lowest == a.highest && b.lowest == b.highest)) continue;
      path += fmt::format("M{:.1f},{:.1f}V{:.1f}L{:.1f},{:.1f}V{:.1f}Z", left(i), y_.pixel(a.lowest),
                          y_.pixel(a.highest), left(i + 1), y_.pixel(b.highest), y_.pixel(b.lowest));
    }
    return svg_path(path, fmt::format("fill='{}' fill-opacity='0.18'", colour));
  }

  [[nodiscard]] std::string line(const PlottedCurve& curve, const char* colour) const {
    std::string path, bars;
    bool joined = false;
    for (std::size_t i = 0; i < curve.size(); ++i) {
      const PlottedPoint& p = curve[i];
      const bool shown = y_.shows(p.value);
      if (shown)
        path += fmt::format("{}{:.1f},{:.1f}H{:.1f}", joined ? 'L' : 'M', left(i), y_.pixel(p.value), right(i));
      joined = shown;
      if (!std::isfinite(p.value + p.error)) continue;
      const double middle = (left(i) + right(i)) / 2;
      bars += fmt::format("M{:.1f},{:.1f}V{:.1f}", middle, y_.pixel(p.value - p.error), y_.pixel(p.value + p.error));
      if (shown && distribution_.is_scan()) bars += fmt::format("M{:.1f},{:.1f}h5", middle - 2.5, y_.pixel(p.value));
    }
    return svg_path(path, fmt::format("fill='none' stroke='{}' stroke-width='1.6'", colour)) +
           svg_path(bars, fmt::format("stroke='{}'", colour));
  }

  const Distribution& distribution_;
  PlotAxis x_, y_;
};

/// In rows above the plot. Moves `y` down to the last row.
std::string plot_legend(const std::vector<Curve>& curves, double& y) {
  std::string svg;
  double x = plot_left;
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const double width = 44 + 7.2 * curves[i].name.size();
    if (i > 0 && x + width > plot_right + 16) {
      x = plot_left;
      y += 18;
    }
    const std::string colour = fmt::format("stroke='{}' ", curve_colours[i % curve_colours.size()]);
    const std::string mark = fmt::format("M{:.1f},{:.1f}h22", x, y - 4);
    if (!curves[i].variations.empty()) svg += svg_path(mark, colour + "stroke-width='11' stroke-opacity='0.18'");
    svg += svg_path(mark, colour + "stroke-width='1.6'") + svg_text(x + 28, y, curves[i].name, "");
    x += width;
  }
  return svg;
}

}  // namespace

std::string svg_plot(const Distribution& distribution) {
  if (distribution.x.empty() || distribution.curves.empty()) return "";
  std::vector<PlottedCurve> curves(distribution.curves.size());
  std::ranges::transform(distribution.curves, curves.begin(), plotted);
  const bool with_ratios = curves.size() > 1;

  double y = 42;
  std::string svg = svg_text(plot_left, 20, distribution.name, "font-size='15' font-weight='bold'");
  svg += plot_legend(distribution.curves, y);
  svg += CurvePanel(distribution, value_axis(curves, y + 290, y + 10)).draw(curves, distribution.y_label, !with_ratios);
  y += 290;
  if (with_ratios) {
    const std::vector<PlottedCurve> ratios = ratios_to_first(curves);
    svg += CurvePanel(distribution, ratio_axis(ratios, y + 130, y + 12))
               .draw(ratios, "ratio to " + distribution.curves[0].name, true);
    y += 130;
  }
  return svg_picture(plot_right + 24, y + 56, svg);
}

}  // namespace amplgen
