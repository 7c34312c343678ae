// One component of a tensor integral, with its rounding error.
#pragma once

#include "runtime/integrals/series.hpp"

namespace amplgen {

template <class Real>
struct TensorEntry {
  Series<Real> value;
  /// The square of a typical error, in units of epsilon<Real>. The errors of terms count as independent.
  double variance = 0.0;

  void add(const Real& factor, const TensorEntry& term) { add_times(factor, term); }
  /// Most complex factors are real, unless a mass has a width.
  void add(const Complex<Real>& factor, const TensorEntry& term) {
    if (factor.im == 0.0) return add_times(factor.re, term);
    add_times(factor, term);
  }

 private:
  template <class Number>
  void add_times(const Number& factor, const TensorEntry& term) {
    value += factor * term.value;
    const double size = magnitude(factor);
    variance += size * size * term.variance;
  }
};

}  // namespace amplgen
