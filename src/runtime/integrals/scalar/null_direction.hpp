// The Feynman polynomial is linear along a direction in which it vanishes, so one integration is elementary.
// The finite triangle and box use the direction e_i - rho e_j on the edge between two massive vertices.
#pragma once

#include <utility>

#include "runtime/integrals/scalar/edge.hpp"
#include "runtime/integrals/scalar/form.hpp"

namespace amplgen {

/// The kinds of rho, from the least to the most convenient.
enum class RootKind : std::uint8_t { kNearThreshold, kComplex, kNegative, kPositive };

/// Whether the leg between two vertices is lightlike to within rounding, which makes rho = 1 a root. That rounding
/// amounts to a change of the mass of vertex i, which must therefore be the heavier.
template <class Real, std::size_t N>
bool is_lightlike(const FeynmanForm<Real, N>& y, int i, int j) {
  return magnitude(y[i][i] + y[j][j] - y[i][j]) <= epsilon<Real> * magnitude(y[i][j]);
}

template <class Real, std::size_t N>
RootKind root_kind(const FeynmanForm<Real, N>& y, int i, int j) {
  if (is_lightlike(y, i, j)) return RootKind::kPositive;
  if (y[i][j].im != 0.0) return RootKind::kComplex;
  const Real square = y[i][j].re * y[i][j].re;
  const Real discriminant = square - 4.0 * (y[i][i].re * y[j][j].re);
  if (y[i][j].re > 0.0) return discriminant >= 0.0 ? RootKind::kPositive : RootKind::kComplex;
  if (magnitude(discriminant) < 1e-2 * magnitude(square)) return RootKind::kNearThreshold;
  return discriminant > 0.0 ? RootKind::kNegative : RootKind::kComplex;
}

/// Puts the heavier of two vertices first.
template <class Real, std::size_t N>
void order_by_constant(const FeynmanForm<Real, N>& y, int& i, int& j) {
  if (y[i][i].re < y[j][j].re) std::swap(i, j);
}

template <class Real>
struct NullDirection {
  EdgePole<Real> rho;
  /// Then rho is exactly real, and the coefficients of its edge must go without i0.
  bool positive;
  /// The error that the distance to a threshold brings.
  double threshold_size = 0.0;

  /// `bare` is the form without i0, and `y` with it. The edge is restored in `y` where it must be bare.
  template <std::size_t N>
  NullDirection(const FeynmanForm<Real, N>& bare, FeynmanForm<Real, N>& y, int i, int j)
      : positive(root_kind(bare, i, j) == RootKind::kPositive) {
    if (positive) {
      y[i][i] = bare[i][i];
      y[j][j] = bare[j][j];
      y[i][j] = y[j][i] = bare[i][j];
      if (is_lightlike(bare, i, j)) return;
    }
    const QuadraticFactors<Real> q(y[i][i], y[i][j], y[j][j]);
    rho = EdgePole<Real>(y[i][i] / q.h);
    if (q.h.re < 0.0) threshold_size = 4.0 * magnitude(q.h) / magnitude(q.root);
  }

  /// The real (x_i, x_j) at which x_j + rho x_i = v. rho is not positive.
  [[nodiscard]] std::array<Real, 2> real_point(const Complex<Real>& v) const {
    const Real x = v.im / rho.exact.im;
    return {x, v.re - rho.exact.re * x};
  }
};

/// log(a / b) for two numbers in the lower half plane, of which only the ratio is known accurately. Near the cut the
/// side follows from the sign of Re b, which `denominator` computes.
template <class Real, class Denominator>
TermSum<Real> log_of_half_plane_ratio(const TermSum<Real>& ratio, const Denominator& denominator) {
  const double relative_size = ratio.size / magnitude(ratio.value);
  TermSum<Real> result = log_term(phased(ratio.value));
  result.size += relative_size;
  const double doubt = 1e3 * epsilon<Real> * relative_size;
  if (ratio.value.re > 0.0 || magnitude(ratio.value.im) > doubt * magnitude(ratio.value.re)) return result;
  const TermSum<Real> b = denominator();
  if ((b.value.re > 0.0) == (result.value.im > 0.0)) result.value.im += (b.value.re > 0.0 ? -2.0 : 2.0) * pi<Real>();
  if (!(magnitude(b.value) > std::sqrt(epsilon<Real>) * b.size)) result.size = std::numeric_limits<double>::infinity();
  return result;
}

/// 2 pi i times a whole number.
template <class Real>
Complex<Real> full_turns(int turns) {
  return {0.0, 2.0 * turns * pi<Real>()};
}

}  // namespace amplgen
