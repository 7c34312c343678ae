// The invariants and masses on which the form factors of one integral depend.
#pragma once

#include <algorithm>
#include <array>

#include "runtime/real.hpp"

namespace amplgen {

template <class Real>
struct Simplex {
  int count = 0;                            ///< of propagators
  std::array<std::array<Real, 6>, 6> p2{};  ///< (r_i - r_j)^2
  std::array<Complex<Real>, 6> m2{};
  Real mu2 = 1.0;

  [[nodiscard]] Complex<Real> s(int i, int j) const { return p2[i][j] - m2[i] - m2[j]; }

  [[nodiscard]] double largest_entry() const {
    double largest = 0.0;
    for (int i = 0; i < count; ++i) {
      for (int j = 0; j <= i; ++j) largest = std::max(largest, magnitude(s(i, j)));
    }
    return largest;
  }

  [[nodiscard]] bool is_finite() const {
    double sum = magnitude(mu2);
    for (int i = 0; i < count; ++i) {
      for (int j = 0; j <= i; ++j) sum += magnitude(s(i, j));
    }
    return std::isfinite(sum);
  }

  /// Keeps the propagators of a set, bit i for propagator i, and converts the numbers.
  template <class To = Real>
  [[nodiscard]] Simplex<To> part(unsigned kept = 0x3f) const {
    Simplex<To> result;
    result.mu2 = real_cast<To>(mu2);
    std::array<int, 6> source{};
    for (int i = 0; i < count; ++i) {
      if ((kept >> i & 1U) != 0) source[result.count++] = i;
    }
    for (int i = 0; i < result.count; ++i) {
      result.m2[i] = complex_cast<To>(m2[source[i]]);
      for (int j = 0; j < result.count; ++j) result.p2[i][j] = real_cast<To>(p2[source[i]][source[j]]);
    }
    return result;
  }
};

}  // namespace amplgen
