// Interpolation along one axis, as weights for the values at four knots.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

namespace amplgen {

struct Stencil {
  std::array<std::size_t, 4> knots{};
  std::array<double, 4> weights{};

  /// A straight line, or the cubic whose slope at a knot is the mean of the slopes of the chords that meet there
  /// (arXiv:1412.7420, section 3.4). `axis` rises and has at least two knots.
  Stencil(std::span<const double> axis, double at, bool cubic) {
    const std::size_t i = std::upper_bound(axis.begin() + 1, axis.end() - 1, at) - axis.begin() - 1;
    knots = {i == 0 ? i : i - 1, i, i + 1, std::min(i + 2, axis.size() - 1)};
    const double width = axis[i + 1] - axis[i];
    const double t = (at - axis[i]) / width;
    weights = {0, 1 - t, t, 0};
    if (!cubic) return;
    // Each end adds to the line in proportion to how its slope differs from the chord's.
    if (knots[0] != knots[1]) {
      const double bend = t * (1 - t) * (1 - t) / 2;
      const double outer = bend * width / (axis[i] - axis[i - 1]);
      weights[0] -= outer;
      weights[1] += outer + bend;
      weights[2] -= bend;
    }
    if (knots[3] != knots[2]) {
      const double bend = t * t * (1 - t) / 2;
      const double outer = bend * width / (axis[i + 2] - axis[i + 1]);
      weights[3] -= outer;
      weights[2] += outer + bend;
      weights[1] -= bend;
    }
  }
};

}  // namespace amplgen
