// Chooses the formula for a triangle or box with a massive propagator from the zeros of its Feynman polynomial.
//
// A massless vertex is soft if it has two zeros in its row. Two massless vertices with a zero between them are
// collinear. With neither, the integral is finite.
#include "runtime/integrals/scalar/form.hpp"

namespace amplgen {
namespace {

/// The zeros of a box's form, under a permutation of the vertices.
class BoxZeros {
 public:
  template <class Real>
  explicit BoxZeros(const FeynmanForm<Real, 4>& y) {
    for (int i = 0; i < 4; ++i) {
      for (int j = 0; j < 4; ++j) zero_[i][j] = is_zero(y[i][j]);
    }
  }

  [[nodiscard]] const std::array<int, 4>& order() const { return order_; }
  [[nodiscard]] bool zero(int i, int j) const { return zero_[order_[i]][order_[j]]; }
  [[nodiscard]] bool massless(int i) const { return zero(i, i); }
  [[nodiscard]] bool collinear(int i, int j) const { return massless(i) && massless(j) && zero(i, j); }
  [[nodiscard]] bool soft(int i) const { return massless(i) && std::ranges::count(zero_[order_[i]], true) >= 3; }

  [[nodiscard]] bool any_collinear() const {
    return collinear(0, 1) || collinear(0, 2) || collinear(0, 3) || collinear(1, 2) || collinear(1, 3) ||
           collinear(2, 3);
  }
  [[nodiscard]] bool any_soft() const { return soft(0) || soft(1) || soft(2) || soft(3); }

  /// Steps to the next permutation; false after the last.
  bool permute() { return std::ranges::next_permutation(order_).found; }

 private:
  std::array<std::array<bool, 4>, 4> zero_{};
  std::array<int, 4> order_{0, 1, 2, 3};
};

/// Boxes that match no pattern have power divergences: they are not among the 16 of arXiv:0712.1851.
template <class Real>
EstimatedSeries<Real> divergent_massive_box(const FeynmanForm<Real, 4>& y, BoxZeros z) {
  const bool collinear = z.any_collinear();
  do {
    if (!z.massless(3) || !z.zero(2, 3) || z.zero(1, 3)) continue;
    if (!collinear && z.zero(0, 3)) return soft_box(restricted(y, z.order()));
    if (!z.massless(2) || z.massless(1) || z.zero(0, 2)) continue;
    return z.collinear(0, 3) ? doubly_collinear_box(restricted(y, z.order())) : collinear_box(restricted(y, z.order()));
  } while (z.permute());
  return undefined_series<Real>();
}

}  // namespace

template <class Real>
EstimatedSeries<Real> ScalarFormulas<Real>::triangle(const FeynmanForm<Real, 3>& y) {
  constexpr std::array<std::array<int, 3>, 3> kRotations{{{0, 1, 2}, {1, 2, 0}, {2, 0, 1}}};
  for (const auto& v : kRotations) {
    if (is_zero(y[v[1]][v[1]]) && is_zero(y[v[1]][v[2]]) && is_zero(y[v[2]][v[2]]))
      return collinear_triangle(restricted(y, v));
  }
  for (const auto& v : kRotations) {
    if (is_zero(y[v[0]][v[1]]) && is_zero(y[v[1]][v[1]]) && is_zero(y[v[1]][v[2]]))
      return soft_triangle(restricted(y, v));
  }
  const Complex<Real> one = Real(1.0);
  return finite_series(-face_integral<Real>({one, one, one}, y));
}

template <class Real>
EstimatedSeries<Real> ScalarFormulas<Real>::box(const FeynmanForm<Real, 4>& y) {
  const BoxZeros z(y);
  if (z.any_collinear() || z.any_soft()) return divergent_massive_box(y, z);
  for (int i = 0; i < 4; ++i) {
    if (!z.massless(i)) continue;
    const std::array face{(i + 1) % 4, (i + 2) % 4, (i + 3) % 4};
    return finite_series(face_integral<Real>({y[i][face[0]], y[i][face[1]], y[i][face[2]]}, restricted(y, face)));
  }
  return finite_series(massive_box(y));
}

template EstimatedSeries<double> ScalarFormulas<double>::triangle(const FeynmanForm<double, 3>&);
template EstimatedSeries<dd_real> ScalarFormulas<dd_real>::triangle(const FeynmanForm<dd_real, 3>&);
template EstimatedSeries<qd_real> ScalarFormulas<qd_real>::triangle(const FeynmanForm<qd_real, 3>&);
template EstimatedSeries<double> ScalarFormulas<double>::box(const FeynmanForm<double, 4>&);
template EstimatedSeries<dd_real> ScalarFormulas<dd_real>::box(const FeynmanForm<dd_real, 4>&);
template EstimatedSeries<qd_real> ScalarFormulas<qd_real>::box(const FeynmanForm<qd_real, 4>&);

}  // namespace amplgen
