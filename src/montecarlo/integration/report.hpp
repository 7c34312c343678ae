// The results of an integration as text, JSON and distributions.
#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "montecarlo/histograms/formats.hpp"
#include "montecarlo/integration/integration.hpp"

namespace amplgen::mc {

class IntegrationReport {
 public:
  /// `settings` and the finished `integration` must outlive this object. `unit` is "pb" or "GeV".
  IntegrationReport(const RunSettings& settings, const Integration& integration, std::string unit);

  /// One line for each kind of point that was left out or is in doubt.
  [[nodiscard]] std::vector<std::string> warnings() const;
  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::string json(const std::vector<std::string>& notes) const;

  /// The scans of the scales that the variations hold, and the histograms. With `for_plots`, a histogram has only the
  /// variations of the usual band: no scale and no ratio of the two beyond a factor of 2.
  [[nodiscard]] std::vector<Distribution> distributions(bool for_plots) const;
  /// The headings, and a row for each part and for the sum.
  [[nodiscard]] std::vector<std::vector<std::string>> table() const;

 private:
  /// Some parts together.
  struct Sum {
    std::string name;
    std::vector<Part> parts;
  };

  [[nodiscard]] Estimate estimate(const Sum& sum, std::size_t variation) const;
  [[nodiscard]] bool has_value(std::size_t variation) const { return std::isfinite(estimate(total_, variation).value); }
  [[nodiscard]] double count(Tally::Count what) const;
  void add_scans(std::vector<Distribution>& list) const;

  const RunSettings& settings_;
  const Integration& integration_;
  std::string unit_;
  Sum total_;
  std::vector<Sum> rows_;    ///< each part, and the total if there are several
  std::vector<Sum> curves_;  ///< the Born and the total
};

}  // namespace amplgen::mc
