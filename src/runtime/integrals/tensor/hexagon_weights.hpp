// The numbers b_j with Sum_j b_j D_j = 1, which turn a hexagon into six pentagons.
#pragma once

#include <cmath>
#include <numeric>

#include "runtime/integrals/tensor/ring.hpp"

namespace amplgen {

/// With D_j - D_0 = 2 q.r_j + f_j, the conditions are Sum b_j r_j = 0 and Sum b_j f_j = 1 over j > 0, and b_0 makes all
/// six sum to zero. These are the b of S b = (1, ..., 1), but near a planar point the momenta give twice the digits
/// that S does. At a planar point one equation is empty, and any solution of the others serves.
template <class Real>
class HexagonWeights {
 public:
  explicit HexagonWeights(const LoopRing<Real, Complex<Real>>& ring) {
    double momentum = 0.0;
    for (int j = 1; j < 6; ++j) momentum = std::max(momentum, largest_component(ring.r(j)));
    const Real unit = std::ldexp(1.0, -std::ilogb(momentum));  // makes f as large as the momenta
    System rows{};
    for (int j = 1; j < 6; ++j) {
      for (int mu = 0; mu < 4; ++mu) rows[mu][j - 1] = ring.r(j)[mu];
      rows[4][j - 1] = unit * ring.f(j);
    }
    rows[4][5] = unit;
    solve(rows);
    for (int j = 1; j < 6; ++j) {
      b_[0] -= b_[j];
      error_ += epsilon<Real> * magnitude(b_[j]) * magnitude(ring.f(j));
    }
  }

  [[nodiscard]] const Complex<Real>& b(int j) const { return b_[j]; }

  /// By how much rounding makes Sum b_j D_j miss 1. It is not finite if there is no solution.
  [[nodiscard]] double error() const { return error_; }

 private:
  /// Five equations, each with its right-hand side last.
  using System = std::array<std::array<Complex<Real>, 6>, 5>;

  /// Gaussian elimination with the largest of all remaining entries as the pivot, so that an empty equation comes last.
  void solve(System& rows) {
    std::array<int, 5> unknown{};
    std::iota(unknown.begin(), unknown.end(), 0);
    int rank = 0;
    for (; rank < 5 && bring_up_pivot(rows, unknown, rank); ++rank) {
      const Complex<Real> reciprocal = Real(1.0) / rows[rank][unknown[rank]];
      for (Complex<Real>& entry : rows[rank]) entry = entry * reciprocal;
      for (int row = rank + 1; row < 5; ++row) {
        const Complex<Real> factor = rows[row][unknown[rank]];
        for (int column = 0; column < 6; ++column) rows[row][column] -= factor * rows[rank][column];
      }
    }
    for (int row = rank; row < 5; ++row) {
      if (magnitude(rows[row][5]) != 0.0) error_ = HUGE_VAL;
    }
    for (int row = rank - 1; row >= 0; --row) {
      Complex<Real>& value = b_[1 + unknown[row]] = rows[row][5];
      for (int later = row + 1; later < rank; ++later) value -= rows[row][unknown[later]] * b_[1 + unknown[later]];
    }
  }

  /// Returns false if all that remains is zero.
  static bool bring_up_pivot(System& rows, std::array<int, 5>& unknown, int done) {
    double largest = 0.0;
    std::pair<int, int> place{done, done};
    for (int row = done; row < 5; ++row) {
      for (int column = done; column < 5; ++column) {
        const double size = magnitude(rows[row][unknown[column]]);
        if (size <= largest) continue;
        largest = size;
        place = {row, column};
      }
    }
    std::swap(rows[done], rows[place.first]);
    std::swap(unknown[done], unknown[place.second]);
    return largest != 0.0;
  }

  std::array<Complex<Real>, 6> b_{};
  double error_ = 0.0;
};

}  // namespace amplgen
