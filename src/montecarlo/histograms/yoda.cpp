// Distributions in the format of YODA, with the paths and annotations that Rivet's tools rely on.
#include <fmt/format.h>

#include <cctype>
#include <cmath>
#include <set>

#include "montecarlo/histograms/formats.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

/// Rivet makes file names and Python code of a path, and hides what starts with an underscore. So a name keeps only its
/// ASCII letters and digits, has any other byte of UTF-8 as two hexadecimal digits, and gets a number if it is `taken`.
std::string yoda_name(const std::string& name, std::set<std::string>& taken) {
  std::string plain;
  for (const unsigned char c : name) {
    plain += c >= 0x80 ? fmt::format("{:02x}", c) : std::string(1, std::isalnum(c) != 0 ? static_cast<char>(c) : '_');
  }
  if (plain.empty() || plain[0] == '_') plain.insert(0, "h");
  std::string unique = plain;
  for (int number = 2; !taken.insert(unique).second; ++number) unique = fmt::format("{}_{}", plain, number);
  return unique;
}

/// "mur=2,muf=0.5" becomes "[MUR2_MUF0.5]", as event generators name their weights.
std::string yoda_variation(const std::string& name) {
  std::string text;
  for (const unsigned char c : upper_case(name)) {
    if (c != '=') text += std::isalnum(c) != 0 || c == '.' ? static_cast<char>(c) : '_';
  }
  return text.empty() ? "" : "[" + text + "]";
}

std::string yoda_points(const std::vector<double>& x, const BinValues& series) {
  std::string text = "# xval\t xerr-\t xerr+\t yval\t yerr-\t yerr+\n";
  for (std::size_t i = 0; i < series.values.size(); ++i) {
    text += fmt::format("{0:.9e}\t0\t0\t{1:.9e}\t{2:.9e}\t{2:.9e}\n", x.at(i), series.values[i], series.errors.at(i));
  }
  return text;
}

/// A bin's weight counts as lying at its middle, that of an overflow at the edge. The number of entries is the
/// effective one.
std::string yoda_bins(const std::vector<double>& edges, const BinValues& series) {
  std::array<double, 5> total{};
  const auto row = [&total](double sum, double error, double x) {
    const std::array numbers{sum, error * error, sum * x, sum * x * x, error > 0 ? std::pow(sum / error, 2) : 0};
    for (std::size_t k = 0; k < numbers.size(); ++k) total[k] += numbers[k];
    return fmt::format("{:.9e}\n", fmt::join(numbers, "\t"));
  };
  std::string bins;
  for (std::size_t i = 0; i < series.values.size(); ++i) {
    const double width = edges.at(i + 1) - edges[i];
    bins += fmt::format("{:.12e}\t{:.12e}\t", edges[i], edges[i + 1]) +
            row(series.values[i] * width, series.errors.at(i) * width, edges[i] + width / 2);
  }
  const std::string underflow = row(series.outside[0], series.outside_errors[0], edges.front());
  const std::string overflow = row(series.outside[1], series.outside_errors[1], edges.back());
  return fmt::format(
      "# ID\t ID\t {0}\nTotal   \tTotal   \t{1:.9e}\nUnderflow\tUnderflow\t{2}Overflow\tOverflow\t{3}# xlow\t xhigh\t "
      "{0}\n{4}",
      "sumw\t sumw2\t sumwx\t sumwx2\t numEntries", fmt::join(total, "\t"), underflow, overflow, bins);
}

}  // namespace

std::string yoda_text(const std::vector<Distribution>& distributions, double points, std::string_view stamp) {
  std::string text = fmt::format("# amplgen histograms 2\n# {}\n\n", stamp);
  std::set<std::string> names;
  for (const Distribution& d : distributions) {
    const std::string name = yoda_name(d.name, names);
    d.for_each_series([&](const Curve& curve, const std::string& variation, const BinValues& series) {
      std::set<std::string> alone;
      const std::string path = "/amplgen_" + yoda_name(curve.name, alone) + "/" + name + yoda_variation(variation);
      const std::string type = d.is_scan() ? "Scatter2D" : "Histo1D";
      const std::string scaled_by = d.is_scan() ? "" : fmt::format("ScaledBy: {:.16e}\n", 1 / points);
      text += fmt::format(
          "BEGIN YODA_{0}_V2 {2}\nPath: {2}\n{7}Title: {3}\nType: {1}\nXLabel: {4}\nYLabel: {5}\n---\n{6}"
          "END YODA_{0}_V2\n\n",
          upper_case(type), type, path, with_doubled_quotes(d.name + ", " + curve.name, '\''),
          with_doubled_quotes(d.x_label, '\''), with_doubled_quotes(d.y_label, '\''),
          d.is_scan() ? yoda_points(d.x, series) : yoda_bins(d.x, series), scaled_by);
    });
  }
  return text;
}

}  // namespace amplgen
