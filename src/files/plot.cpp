#include "files/plot.hpp"

#include <fmt/format.h>

#include <cmath>

#include "files/markup.hpp"

namespace amplgen {

std::string svg_text(double x, double y, const std::string& text, const std::string& style) {
  return fmt::format("<text x='{:.1f}' y='{:.1f}' {}>{}</text>\n", x, y, style, markup_text(text));
}

std::string svg_path(const std::string& path, const std::string& style) {
  return path.empty() ? "" : fmt::format("<path d='{}' {}/>\n", path, style);
}

std::string svg_picture(double width, double height, const std::string& content, const std::string& comment) {
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' width='{0}' height='{1}' viewBox='0 0 {0} {1}' font-family='sans-serif' "
      "font-size='13'>\n{3}<rect width='{0}' height='{1}' fill='white'/>\n{2}</svg>\n",
      width, height, content, comment.empty() ? "" : "<!-- " + comment + " -->\n");
}

std::string PlotPanel::frame(const std::string& x_title, const std::string& y_title) const {
  const double left = x.pixel(-INFINITY), right = x.pixel(INFINITY);
  const double top = y.pixel(INFINITY), bottom = y.pixel(-INFINITY);
  std::string grid, labels;
  for (const PlotAxis::Tick& tick : x.ticks()) {
    grid += fmt::format("M{:.1f},{}V{}", tick.pixel, top, bottom);
    if (x_title.empty()) continue;
    labels += svg_text(tick.pixel, bottom + 17, tick.label, "text-anchor='middle' font-size='11'");
  }
  for (const PlotAxis::Tick& tick : y.ticks()) {
    grid += fmt::format("M{},{:.1f}H{}", left, tick.pixel, right);
    labels += svg_text(left - 6, tick.pixel + 4, tick.label, "text-anchor='end' font-size='11'");
  }
  if (!x_title.empty()) labels += svg_text((left + right) / 2, bottom + 38, x_title, "text-anchor='middle'");
  const std::string turn = fmt::format("transform='translate({} {}) rotate(-90)'", left - 58, (top + bottom) / 2);
  return svg_path(grid, "stroke='#e8e8e8'") +
         svg_path(fmt::format("M{},{}H{}V{}H{}Z", left, top, right, bottom, left), "fill='none' stroke='#555'") +
         labels + svg_text(0, 0, y_title, "text-anchor='middle' " + turn);
}

}  // namespace amplgen
