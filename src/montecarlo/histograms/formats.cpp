#include "montecarlo/histograms/formats.hpp"

#include <fmt/format.h>

#include "files/markup.hpp"

namespace amplgen {
namespace {

/// A leading apostrophe keeps a spreadsheet from taking the text for a formula.
std::string csv_cell(const std::string& text) {
  const std::string cell = (text.find_first_of("=+-@") == 0 ? "'" : "") + printable(text);
  return cell.find_first_of(",\";") == std::string::npos ? cell : with_doubled_quotes(cell, '"');
}

}  // namespace

std::string csv_text(const std::vector<Distribution>& distributions, std::string_view stamp) {
  std::string text = "distribution,curve,variation,low,high,value,error," + csv_cell(std::string(stamp)) + "\n";
  for (const Distribution& d : distributions) {
    d.for_each_series([&](const Curve& curve, const std::string& variation, const BinValues& series) {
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
