// Finished results, as they go into tables and plots. Every name and label is plain text.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace amplgen {

/// A value and its statistical error for each bin or point.
struct BinValues {
  std::vector<double> values;
  std::vector<double> errors;
  /// Of a histogram: the integrals below its first edge and above its last one, and their errors.
  std::array<double, 2> outside{};
  std::array<double, 2> outside_errors{};

  /// Adds `factor` times a statistically independent series. An empty series counts as zero.
  BinValues& add(const BinValues& other, double factor = 1.0);
};

struct Variation {
  std::string name;  ///< such as "mur=2,muf=1"
  BinValues series;
};

struct Curve {
  std::string name;  ///< such as "lo"
  BinValues central;
  std::vector<Variation> variations;  ///< their envelope is drawn as a band
};

struct Distribution {
  std::string name;     ///< such as "pt_j1"
  std::string x_label;  ///< such as "pT(j1) [GeV]"
  std::string y_label;
  /// The edges of the bins, one more than a series has values. Or, for a scan, the points: as many as it has values.
  std::vector<double> x;
  std::vector<Curve> curves;
  bool logarithmic_x = false;

  [[nodiscard]] bool is_scan() const { return !curves.empty() && curves[0].central.values.size() == x.size(); }

  /// Calls `visit(curve, variation's name, series)`; the name of the central series is empty.
  template <class Visit>
  void for_each_series(const Visit& visit) const {
    for (const Curve& curve : curves) {
      visit(curve, std::string(), curve.central);
      for (const Variation& variation : curve.variations) visit(curve, variation.name, variation.series);
    }
  }
};

}  // namespace amplgen
