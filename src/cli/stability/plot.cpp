#include "cli/stability/plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

#include "cli/support/report_file.hpp"
#include "text/markup.hpp"

namespace amplgen::cli {
namespace {

constexpr double panel_size = 360;
constexpr double panel_top = 70;
constexpr int smallest_decade = -17;

std::string svg_label(double x, double y, const std::string& text, const std::string& style) {
  return fmt::format("<text x='{:.1f}' y='{:.1f}' {}>{}</text>\n", x, y, style, markup_text(text));
}

std::string svg_line(double x1, double y1, double x2, double y2, const std::string& style) {
  return fmt::format("<line x1='{:.1f}' y1='{:.1f}' x2='{:.1f}' y2='{:.1f}' {}/>\n", x1, y1, x2, y2, style);
}

/// The logarithm of an error, kept within the plot. What is not a number counts as the worst.
double error_decade(double error) { return error < 1 ? std::max<double>(std::log10(error), smallest_decade) : 0.0; }

/// A square with logarithmic axes that end at 1. Coordinates are powers of ten.
struct Panel {
  double left;
  int bottom_decade;

  [[nodiscard]] double x(double decade) const { return left + panel_size * (1 - decade / smallest_decade); }
  [[nodiscard]] double y(double decade) const { return panel_top + panel_size * decade / bottom_decade; }

  [[nodiscard]] std::string axes(const std::string& x_title, const std::string& y_title) const {
    const auto power = [](int decade) { return decade == 0 ? "1" : fmt::format("1e{}", decade); };
    const double bottom = y(bottom_decade);
    std::string svg;
    for (int decade = 0; decade >= smallest_decade; decade -= 2) {
      svg += svg_line(x(decade), panel_top, x(decade), bottom, "stroke='#e4e4e4'");
      svg += svg_label(x(decade), bottom + 18, power(decade), "text-anchor='middle' font-size='11'");
    }
    for (int decade = 0; decade >= bottom_decade; decade -= bottom_decade < -9 ? 2 : 1) {
      svg += svg_line(left, y(decade), x(0), y(decade), "stroke='#e4e4e4'");
      svg += svg_label(left - 6, y(decade) + 4, power(decade), "text-anchor='end' font-size='11'");
    }
    svg += fmt::format("<rect x='{0}' y='{1}' width='{2}' height='{2}' fill='none' stroke='#555'/>\n", left, panel_top,
                       panel_size);
    svg += svg_label(left + panel_size / 2, bottom + 40, x_title, "text-anchor='middle'");
    const std::string turn = fmt::format("translate({} {}) rotate(-90)", left - 50, panel_top + panel_size / 2);
    return svg + svg_label(0, 0, y_title, "text-anchor='middle' transform='" + turn + "'");
  }
};

/// The share of the points whose `quantity` exceeds each value.
std::string tail_curve(const Panel& panel, const Survey& survey, double SurveyedPoint::*quantity,
                       const std::string& style) {
  constexpr int steps_in_decade = 20;
  std::vector<std::size_t> counts(1 - smallest_decade * steps_in_decade);
  for (const SurveyedPoint& point : survey.points) {
    ++counts[static_cast<std::size_t>((error_decade(point.*quantity) - smallest_decade) * steps_in_decade)];
  }
  const auto height = [&](std::size_t above) {
    const double share = static_cast<double>(above) / static_cast<double>(survey.points.size());
    return panel.y(above == 0 ? panel.bottom_decade : std::log10(share));
  };
  std::size_t above = survey.points.size();
  std::string path = fmt::format("M{},{}", panel.left, panel_top);
  for (std::size_t i = 0; i < counts.size() && above > 0; ++i) {
    above -= counts[i];
    const double decade = smallest_decade + static_cast<double>(i) / steps_in_decade;
    path += fmt::format("H{:.1f}V{:.1f}", panel.x(decade), height(above));
  }
  return fmt::format("<path d='{}' fill='none' {}/>\n", path, style);
}

std::string tails_panel(const Survey& survey) {
  struct Curve {
    double SurveyedPoint::*quantity;
    const char* name;
    const char* style;
  };
  constexpr std::array<Curve, 3> curves{{
      {&SurveyedPoint::error_without_rescue, "without rescue", "stroke='#999' stroke-width='1.5'"},
      {&SurveyedPoint::accuracy, "estimate", "stroke='#d55e00' stroke-width='2' stroke-dasharray='6 3'"},
      {&SurveyedPoint::error, "true error", "stroke='#0072b2' stroke-width='2'"},
  }};
  const Panel panel{80, -1 - static_cast<int>(std::log10(static_cast<double>(survey.points.size())))};
  std::string svg = panel.axes("error", "share of the points with a larger error");
  double y = panel_top + 60;
  for (const Curve& curve : curves) {
    svg += tail_curve(panel, survey, curve.quantity, curve.style);
    svg += svg_line(panel.x(0) - 135, y - 4, panel.x(0) - 110, y - 4, curve.style);
    svg += svg_label(panel.x(0) - 104, y, curve.name, "");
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

  const Panel panel{540, smallest_decade};
  std::string svg = panel.axes("estimate (accuracy)", "true error");
  for (const auto& [corner, count] : counts) {
    svg += fmt::format(
        "<rect x='{0:.1f}' y='{1:.1f}' width='{2:.1f}' height='{2:.1f}' fill='#0072b2' fill-opacity='{3:.2f}'/>\n",
        panel.x(corner.first), panel.y(corner.second + cell), panel_size * cell / -smallest_decade,
        0.25 + 0.75 * std::log(count) / std::log(fullest));
  }
  svg += fmt::format("<path d='M{},{:.1f}H{:.1f}L{:.1f},{}' fill='none' stroke='#d55e00' stroke-width='1.5'/>\n",
                     panel.left, panel.y(-13), panel.x(-14), panel.x(-1), panel_top);
  return svg + svg_label(panel.left + 10, panel_top + 22, "above the line: estimate too small", "fill='#d55e00'");
}

}  // namespace

std::string stability_plot(const Survey& survey, const std::string& title) {
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' width='930' height='490' viewBox='0 0 930 490' font-family='sans-serif' "
      "font-size='13'>\n<!-- {} -->\n<rect width='930' height='490' fill='white'/>\n{}{}{}</svg>\n",
      ReportFile::stamp, svg_label(465, 38, title, "text-anchor='middle' font-size='16'"), tails_panel(survey),
      correlation_panel(survey));
}

}  // namespace amplgen::cli
