// Finished results, as they go into tables and plots. Every name and label is plain text.
#pragma once

#include <string>
#include <vector>

namespace amplgen {

/// A value and its statistical error for each bin or point.
struct Series {
  std::vector<double> values;
  std::vector<double> errors;

  /// Adds `factor` times a statistically independent series. An empty series counts as zero.
  Series& add(const Series& other, double factor = 1.0);
};

struct Variation {
  std::string name;  ///< such as "mur=2,muf=1"
  Series series;
};

struct Curve {
  std::string name;  ///< such as "lo"
  Series central;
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
};

}  // namespace amplgen
