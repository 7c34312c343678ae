// The inverse of the matrix S of a pentagon, in any precision.
#pragma once

#include "runtime/integrals/form_factors/simplex.hpp"

namespace amplgen {

/// As golem_formulas.hpp needs it. It is computed in the next precision, since its entries cancel in b and in the
/// minors. A singular S gives numbers that are not finite.
template <class Real>
class PentagonInverse {
 public:
  /// The minors are needed from rank 2 on.
  void compute(const Simplex<Real>& simplex, bool with_minors);

  [[nodiscard]] const Complex<Real>& operator()(int i, int j) const { return inverse_[i][j]; }
  [[nodiscard]] const Complex<Real>& b(int j) const { return b_[j]; }
  [[nodiscard]] const Complex<Real>& minor(int l, int m, int j) const { return minors_[l][m][j]; }

  /// The relative error of the form factors that comes from the rounding of S. It grows as 1 / det S.
  [[nodiscard]] double error() const { return error_; }

 private:
  template <class Number, class Entry>
  void compute_as(const Entry& entry, bool with_minors);

  std::array<std::array<Complex<Real>, 5>, 5> inverse_;
  std::array<Complex<Real>, 5> b_;
  std::array<std::array<std::array<Complex<Real>, 5>, 5>, 5> minors_;
  double error_ = 0.0;
};

}  // namespace amplgen
