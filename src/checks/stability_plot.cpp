#include "checks/stability_plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

#include "files/plot.hpp"
#include "files/report_file.hpp"

namespace amplgen::checks {
namespace {

constexpr double panel_size = 360;
constexpr double panel_top = 70;
constexpr int smallest_decade = -17;

double power_of_ten(double decade) { return std::pow(10.0, decade); }

/// The logarithm of an error, kept within the plot. What is not a number counts as the worst.
double error_decade(double error) { return error < 1 ? std::max<double>(std::log10(error), smallest_decade) : 0.0; }

/// A square with logarithmic axes that end at 1.
PlotPanel square_panel(double left, int bottom_decade) {
  return {{power_of_ten(smallest_decade), 1, true, left, left + panel_size},
          {power_of_ten(bottom_decade), 1, true, panel_top + panel_size, panel_top}};
}

/// The path of the share of the points whose `quantity` exceeds each value.
std::string tail_curve(const PlotPanel& panel, const Survey& survey, double SurveyedPoint::*quantity) {
  constexpr int steps_in_decade = 20;
  std::vector<std::size_t> counts(1 - smallest_decade * steps_in_decade);
  for (const SurveyedPoint& point : survey.points) {
    ++counts[static_cast<std::size_t>((error_decade(point.*quantity) - smallest_decade) * steps_in_decade)];
  }
  std::size_t above = survey.points.size();
  std::string path = fmt::format("M{},{}", panel.x.pixel(0), panel_top);
  for (std::size_t i = 0; i < counts.size() && above > 0; ++i) {
    above -= counts[i];
    const double error = power_of_ten(smallest_decade + static_cast<double>(i) / steps_in_decade);
    const double share = static_cast<double>(above) / static_cast<double>(survey.points.size());
    path += fmt::format("H{:.1f}V{:.1f}", panel.x.pixel(error), panel.y.pixel(share));
  }
  return path;
}

std::string tails_panel(const Survey& survey) {
  struct Tail {
    double SurveyedPoint::*quantity;
    const char* name;
    const char* style;
  };
  constexpr std::array<Tail, 3> tails{{
      {&SurveyedPoint::error_without_rescue, "without rescue", "fill='none' stroke='#999' stroke-width='1.5'"},
      {&SurveyedPoint::accuracy, "estimate", "fill='none' stroke='#d55e00' stroke-width='2' stroke-dasharray='6 3'"},
      {&SurveyedPoint::error, "true error", "fill='none' stroke='#0072b2' stroke-width='2'"},
  }};
  const PlotPanel panel =
      square_panel(80, -1 - static_cast<int>(std::log10(static_cast<double>(survey.points.size()))));
  std::string svg = panel.frame("error", "share of the points with a larger error");
  double y = panel_top + 60;
  for (const Tail& tail : tails) {
    const std::string legend = fmt::format("M{},{}h25", panel.x.pixel(1) - 135, y - 4);
    svg += svg_path(tail_curve(panel, survey, tail.quantity) + legend, tail.style);
    svg += svg_text(panel.x.pixel(1) - 104, y, tail.name, "");
    y -= 19;
  }
  return svg;
}

std::string correlation_panel(const Survey& survey) {
  constexpr double cell = 0.25;
  const auto cell_of = [](double error) { return std::min(std::floor(error_decade(error) / cell) * cell, -cell); };
  std::map<std::pair<double, double>, double> counts;
  double fullest = 2.0;
  for (const SurveyedPoint& p : survey.points)
    fullest = std::max(fullest, ++counts[{cell_of(p.accuracy), cell_of(p.error)}]);

  const PlotPanel panel = square_panel(540, smallest_decade);
  std::string svg = panel.frame("estimate (accuracy)", "true error");
  for (const auto& [corner, count] : counts) {
    svg += svg_path(
        fmt::format("M{0:.1f},{1:.1f}h{2:.1f}v-{2:.1f}h-{2:.1f}Z", panel.x.pixel(power_of_ten(corner.first)),
                    panel.y.pixel(power_of_ten(corner.second)), panel_size * cell / -smallest_decade),
        fmt::format("fill='#0072b2' fill-opacity='{:.2f}'", 0.25 + 0.75 * std::log(count) / std::log(fullest)));
  }
  svg += svg_path(fmt::format("M{},{:.1f}H{:.1f}L{:.1f},{}", panel.x.pixel(0), panel.y.pixel(1e-13),
                              panel.x.pixel(1e-14), panel.x.pixel(0.1), panel_top),
                  "fill='none' stroke='#d55e00' stroke-width='1.5'");
  return svg + svg_text(panel.x.pixel(0) + 10, panel_top + 22, "above the line: estimate too small", "fill='#d55e00'");
}

}  // namespace

std::string stability_plot(const Survey& survey, const std::string& title) {
  return svg_picture(
      930, 490,
      svg_text(465, 38, title, "text-anchor='middle' font-size='16'") + tails_panel(survey) + correlation_panel(survey),
      ReportFile::stamp);
}

}  // namespace amplgen::checks
