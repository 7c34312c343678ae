// One description for every scalar integral, so that a test can treat them alike.
#pragma once

#include <algorithm>
#include <array>
#include <ostream>

#include "runtime/integrals/scalar/scalar.hpp"

namespace amplgen {

struct ScalarCase {
  int size = 0;
  std::array<double, 6> p2{};
  std::array<Complex<double>, 4> m2{};
  double mu2 = 1.0;
  bool derivative = false;

  [[nodiscard]] int invariants() const { return size * (size - 1) / 2; }

  /// Where p2 holds the invariant between propagators i < j.
  [[nodiscard]] int place(int i, int j) const { return j == i + 1 ? i : j - i == size - 1 ? j : 4 + i; }

  template <class Real>
  [[nodiscard]] Series<qd_real> evaluate() const {
    const Series<Real> s = evaluate_in<Real>();
    return {complex_cast<qd_real>(s.double_pole), complex_cast<qd_real>(s.single_pole),
            complex_cast<qd_real>(s.finite)};
  }

  template <class Real>
  [[nodiscard]] Series<Real> evaluate_in() const {
    const auto m = [this](int i) { return complex_cast<Real>(m2[i]); };
    if (size == 1) return scalar_tadpole<Real>(m(0), mu2);
    if (derivative) return scalar_bubble_derivative<Real>(p2[0], {m(0), m(1)}, mu2);
    if (size == 2) return scalar_bubble<Real>(p2[0], {m(0), m(1)}, mu2);
    if (size == 3) return scalar_triangle<Real>({p2[0], p2[1], p2[2]}, {m(0), m(1), m(2)}, mu2);
    return scalar_box<Real>({p2[0], p2[1], p2[2], p2[3], p2[4], p2[5]}, {m(0), m(1), m(2), m(3)}, mu2);
  }

  friend std::ostream& operator<<(std::ostream& out, const ScalarCase& c) {
    out.precision(17);
    out << (c.derivative ? "derivative, p2" : "p2");
    for (int i = 0; i < c.invariants(); ++i) out << ' ' << c.p2[i];
    out << ", m2";
    for (int i = 0; i < c.size; ++i) out << " (" << c.m2[i].re << ',' << c.m2[i].im << ')';
    return out;
  }
};

/// The difference relative to the largest expected coefficient; NaN if either side has one.
inline double scalar_deviation(const Series<qd_real>& value, const Series<qd_real>& expected) {
  const Series<qd_real> d = value - expected;
  const double difference = magnitude(d.double_pole) + magnitude(d.single_pole) + magnitude(d.finite);
  if (difference == 0.0) return 0.0;
  return difference /
         std::max({magnitude(expected.double_pole), magnitude(expected.single_pole), magnitude(expected.finite)});
}

}  // namespace amplgen
