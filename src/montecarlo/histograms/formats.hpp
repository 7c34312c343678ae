// Distributions as the text of files. Each holds `stamp` once, where readers ignore it: pass ReportFile::stamp.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "montecarlo/histograms/distribution.hpp"

namespace amplgen {

/// A Histo1D for each series, or a Scatter2D for that of a scan, at the path /amplgen_CURVE/NAME, with a variation such
/// as [MUR2_MUF1] behind it. `yodamerge` averages the histograms of several files, in proportion to their `points`.
std::string yoda_text(const std::vector<Distribution>& distributions, double points, std::string_view stamp);

/// One table with the columns distribution, curve, variation, low, high, value and error. The stamp heads an empty one.
std::string csv_text(const std::vector<Distribution>& distributions, std::string_view stamp);

/// One picture: the curves with their errors and bands, above their ratios to the first one if there are several.
/// The values are on a logarithmic axis if they span more than a factor of 50 and few are negative.
std::string svg_plot(const Distribution& distribution);

struct Page {
  std::string title;
  std::vector<std::string> paragraphs;
  std::vector<std::vector<std::string>> table;  ///< rows of cells, the headings first; may be empty
};

/// A page that needs no other file: the title, the paragraphs, the table, and then a plot of each distribution.
std::string html_page(const Page& page, const std::vector<Distribution>& distributions, std::string_view stamp);

}  // namespace amplgen
