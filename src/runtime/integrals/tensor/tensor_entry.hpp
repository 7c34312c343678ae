// One component of a tensor integral, with its rounding error.
#pragma once

#include "runtime/integrals/series.hpp"

namespace amplgen {

template <class Real>
struct TensorEntry {
  Series<Real> value;
  /// The square of a typical error, in units of epsilon<Real>. The errors of terms count as independent.
  double variance = 0.0;

  template <class Number>
  void add(const Number& factor, const TensorEntry& term) {
    value += factor * term.value;
    const double size = magnitude(factor);
    variance += size * size * term.variance;
  }
};

}  // namespace amplgen
