// The tables of an lhagrid1 file.
#pragma once

#include <vector>

#include "montecarlo/pdf/metadata.hpp"
#include "montecarlo/pdf/pdf.hpp"

namespace amplgen {

class PdfGrid {
 public:
  /// Reads what follows the head of a member's file. Throws InputError.
  PdfGrid(TextFile& file, const PdfMetadata& metadata);

  /// For a point within the grid. At a scale that two subgrids share, the upper one counts.
  [[nodiscard]] PartonDensities interpolate(double x, double q) const;
  /// For x up to `x_max`: the continuation of arXiv:1412.7420, section 3.4, which is MSTW's.
  [[nodiscard]] PartonDensities continued(double x, double q) const;

  [[nodiscard]] double x_min() const { return x_min_; }
  [[nodiscard]] double x_max() const { return x_max_; }
  [[nodiscard]] double q_min() const { return subgrids_.front().q.front(); }
  [[nodiscard]] double q_max() const { return subgrids_.back().q.back(); }
  [[nodiscard]] int heaviest_quark() const { return heaviest_quark_; }

 private:
  struct Subgrid {
    std::vector<double> x, q;
    std::vector<double> x_axis, q_axis;    ///< in the variables of the interpolation
    std::vector<PartonDensities> entries;  ///< Q runs fastest
  };
  void read_subgrid(TextFile& file, const std::string& first_line);
  void add_subgrid(Subgrid grid, const Location& where);
  [[nodiscard]] double along_x(double x) const;
  [[nodiscard]] double along_q(double q) const;

  std::vector<Subgrid> subgrids_;
  bool logarithmic_ = true;
  bool cubic_ = true;
  double x_min_ = 0.0;
  double x_second_ = 0.0;
  double x_max_ = 1.0;
  int heaviest_quark_ = 0;
};

}  // namespace amplgen
