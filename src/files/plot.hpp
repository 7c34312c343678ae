// Plots as SVG: panels with two axes, and the texts and paths that go into them.
#pragma once

#include <string>

#include "files/plot_axis.hpp"

namespace amplgen {

/// `style` is SVG attributes, and must not come from a user. `text` may.
std::string svg_text(double x, double y, const std::string& text, const std::string& style);

/// Nothing for an empty path.
std::string svg_path(const std::string& path, const std::string& style);

/// A whole picture on white. `comment` goes into the file but is not shown.
std::string svg_picture(double width, double height, const std::string& content, const std::string& comment = "");

struct PlotPanel {
  PlotAxis x;
  PlotAxis y;

  /// The box, the grid, the ticks and the titles. Without `x_title`, the x axis has no labels, as befits a panel above
  /// another.
  [[nodiscard]] std::string frame(const std::string& x_title, const std::string& y_title) const;
};

}  // namespace amplgen
