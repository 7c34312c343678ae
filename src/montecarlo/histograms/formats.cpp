#include "montecarlo/histograms/formats.hpp"

#include <fmt/format.h>

#include <array>
#include <cctype>
#include <cmath>

#include "text/markup.hpp"

namespace amplgen {
namespace {

/// Calls `visit(curve, variation's name, series)`; the name of the central series is empty.
template <class Visit>
void visit_series(const Distribution& distribution, const Visit& visit) {
  for (const Curve& curve : distribution.curves) {
    visit(curve, std::string(), curve.central);
    for (const Variation& variation : curve.variations) visit(curve, variation.name, variation.series);
  }
}

std::string yoda_path_part(std::string name) {
  for (char& c : name) {
    const bool plain = std::isalnum(static_cast<unsigned char>(c)) != 0;
    if (!plain && std::string_view("+-=.,~()").find(c) == std::string::npos) c = '_';
  }
  return name;
}

std::string yoda_points(const std::vector<double>& x, const Series& series) {
  std::string text = "# xval\t xerr-\t xerr+\t yval\t yerr-\t yerr+\n";
  for (std::size_t i = 0; i < series.values.size(); ++i) {
    text += fmt::format("{0:.9e}\t0\t0\t{1:.9e}\t{2:.9e}\t{2:.9e}\n", x.at(i), series.values[i], series.errors.at(i));
  }
  return text;
}

/// A bin's weight counts as lying at its middle, and its number of entries is the effective one.
std::string yoda_bins(const std::vector<double>& edges, const Series& series) {
  std::array<double, 5> total{};
  std::string bins;
  for (std::size_t i = 0; i < series.values.size(); ++i) {
    const double width = edges.at(i + 1) - edges[i], middle = edges[i] + width / 2;
    const double sum = series.values[i] * width, squares = std::pow(series.errors.at(i) * width, 2);
    const std::array row{sum, squares, sum * middle, sum * middle * middle, squares > 0 ? sum * sum / squares : 0};
    for (std::size_t k = 0; k < row.size(); ++k) total[k] += row[k];
    bins += fmt::format("{:.9e}\t{:.9e}\t{:.9e}\n", edges[i], edges[i + 1], fmt::join(row, "\t"));
  }
  return fmt::format(
      "# ID\t ID\t {0}\nTotal   \tTotal   \t{1:.9e}\nUnderflow\tUnderflow\t{2}\nOverflow\tOverflow\t{2}\n"
      "# xlow\t xhigh\t {0}\n{3}",
      "sumw\t sumw2\t sumwx\t sumwx2\t numEntries", fmt::join(total, "\t"), "0\t0\t0\t0\t0", bins);
}

/// In `quote`s, which are doubled within: the rule of both CSV and YAML.
std::string with_doubled_quotes(std::string_view text, char quote) {
  std::string result(1, quote);
  for (const char c : printable(text)) result.append(c == quote ? 2 : 1, c);
  return result + quote;
}

/// A leading apostrophe keeps a spreadsheet from taking the text for a formula.
std::string csv_cell(const std::string& text) {
  const std::string cell = (text.find_first_of("=+-@") == 0 ? "'" : "") + printable(text);
  return cell.find_first_of(",\";") == std::string::npos ? cell : with_doubled_quotes(cell, '"');
}

}  // namespace

std::string yoda_text(const std::vector<Distribution>& distributions, std::string_view stamp) {
  std::string text = fmt::format("# {}\n\n", stamp);
  for (const Distribution& d : distributions) {
    visit_series(d, [&](const Curve& curve, const std::string& variation, const Series& series) {
      const std::string path = "/amplgen/" + yoda_path_part(curve.name) + "/" + yoda_path_part(d.name) +
                               (variation.empty() ? "" : "[" + yoda_path_part(variation) + "]");
      const std::string type = d.is_scan() ? "Scatter2D" : "Histo1D";
      text += fmt::format(
          "BEGIN YODA_{0}_V2 {2}\nPath: {2}\nTitle: {3}\nType: {1}\nXLabel: {4}\nYLabel: {5}\n---\n{6}"
          "END YODA_{0}_V2\n\n",
          upper_case(type), type, path, with_doubled_quotes(curve.name, '\''), with_doubled_quotes(d.x_label, '\''),
          with_doubled_quotes(d.y_label, '\''), d.is_scan() ? yoda_points(d.x, series) : yoda_bins(d.x, series));
    });
  }
  return text;
}

std::string csv_text(const std::vector<Distribution>& distributions, std::string_view stamp) {
  std::string text = "distribution,curve,variation,low,high,value,error," + csv_cell(std::string(stamp)) + "\n";
  for (const Distribution& d : distributions) {
    visit_series(d, [&](const Curve& curve, const std::string& variation, const Series& series) {
      for (std::size_t i = 0; i < series.values.size(); ++i) {
        text += fmt::format("{},{},{},{},{},{},{},\n", csv_cell(d.name), csv_cell(curve.name), csv_cell(variation),
                            d.x.at(i), d.x.at(d.is_scan() ? i : i + 1), series.values[i], series.errors.at(i));
      }
    });
  }
  return text;
}

std::string html_page(const Page& page, const std::vector<Distribution>& distributions, std::string_view stamp) {
  std::string html = fmt::format(
      "<!DOCTYPE html>\n<!-- {0} -->\n<html lang='en'>\n<head>\n<meta charset='utf-8'/>\n"
      "<meta name='viewport' content='width=device-width'/>\n<title>{1}</title>\n<style>\n"
      "body {{ font-family: sans-serif; margin: 2em; color: #222; background: white }}\np {{ max-width: 60em }}\n"
      "table {{ border-collapse: collapse; margin: 1em 0 2em }}\n"
      "th, td {{ padding: .3em 1em; text-align: left; border-bottom: 1px solid #ccc }}\n"
      "svg {{ max-width: 100%; height: auto; vertical-align: top }}\n</style>\n</head>\n<body>\n<h1>{1}</h1>\n",
      stamp, markup_text(page.title));
  for (const std::string& paragraph : page.paragraphs) html += "<p>" + markup_text(paragraph) + "</p>\n";
  for (std::size_t row = 0; row < page.table.size(); ++row) {
    html += row == 0 ? "<table>\n<tr>" : "<tr>";
    for (const std::string& cell : page.table[row]) {
      html += fmt::format("<{0}>{1}</{0}>", row == 0 ? "th" : "td", markup_text(cell));
    }
    html += row + 1 == page.table.size() ? "</tr>\n</table>\n" : "</tr>\n";
  }
  for (const Distribution& distribution : distributions) html += svg_plot(distribution);
  return html + "</body>\n</html>\n";
}

}  // namespace amplgen
