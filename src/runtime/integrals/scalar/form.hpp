// The Feynman polynomial of a one-loop integral, and the formulas that are written in terms of it.
#pragma once

#include <array>

#include "runtime/integrals/scalar/estimate.hpp"

namespace amplgen {

/// F(x) = sum over i <= j of y[i][j] x_i x_j, with y[i][i] = m_i^2 and y[i][j] = y[j][i] = m_i^2 + m_j^2 - p_ij^2.
/// An integral is analytic in each coefficient in the lower half plane, and symmetric in its N vertices (propagators).
template <class Real, std::size_t N>
using FeynmanForm = std::array<std::array<Complex<Real>, N>, N>;

/// The form on the given vertices, in the given order.
template <class Real, std::size_t N, std::size_t M>
FeynmanForm<Real, M> restricted(const FeynmanForm<Real, N>& y, const std::array<int, M>& order) {
  FeynmanForm<Real, M> result;
  for (std::size_t i = 0; i < M; ++i) {
    for (std::size_t j = 0; j < M; ++j) result[i][j] = y[order[i]][order[j]];
  }
  return result;
}

/// The i0 as a number, so small that not even its square root shows in a result.
template <class Real>
inline constexpr double kInfinitesimal = 1e-6 * epsilon<Real>* epsilon<Real>;

/// Weights of no special ratio, one for each coefficient of a form: changes in proportion to them do not cancel.
inline constexpr std::array<double, 10> kGenericWeights{1.0,       1.4142136, 1.7320508, 0.7453560, 1.3228757,
                                                        0.8291562, 1.8027756, 0.5890150, 1.0897247, 1.5986105};

inline double generic_weight(std::size_t i, std::size_t j) {
  return kGenericWeights[std::max(i, j) * (std::max(i, j) + 1) / 2 + std::min(i, j)];
}

/// Moves a real coefficient below the real axis. Complex arithmetic then carries the i0 to the roots of every
/// polynomial that is built from it. Zero stays zero.
template <class Real>
Complex<Real> with_i0(const Complex<Real>& z, double weight) {
  return z.im == 0.0 ? Complex<Real>{z.re, -kInfinitesimal<Real> * weight * magnitude(z.re)} : z;
}

template <class Real, std::size_t N>
FeynmanForm<Real, N> with_i0(FeynmanForm<Real, N> y) {
  for (std::size_t i = 0; i < N; ++i) {
    for (std::size_t j = 0; j < N; ++j) y[i][j] = with_i0(y[i][j], generic_weight(i, j));
  }
  return y;
}

/// The integrals at mu^2 = 1, for a form whose largest coefficient is about 1. Triangles and boxes have a mass.
template <class Real>
struct ScalarFormulas {
  static EstimatedSeries<Real> bubble(const FeynmanForm<Real, 2>& y);
  static EstimatedSeries<Real> bubble_derivative(const FeynmanForm<Real, 2>& y);
  static EstimatedSeries<Real> triangle(const FeynmanForm<Real, 3>& y);
  static EstimatedSeries<Real> box(const FeynmanForm<Real, 4>& y);
};

/// With no massive propagator. `y` holds minus the invariants, in the order of scalar.hpp, and is not all zero.
template <class Real>
EstimatedSeries<Real> massless_triangle(const std::array<Real, 3>& y);
template <class Real>
EstimatedSeries<Real> massless_box(const std::array<Real, 6>& y);

/// Vertices 1 and 2 are massless, with a lightlike leg between them, and vertex 0 is massive.
template <class Real>
EstimatedSeries<Real> collinear_triangle(const FeynmanForm<Real, 3>& y);

/// Vertices 2 and 3 are massless, with a lightlike leg between them, and vertex 1 is massive. y[0][2] and y[1][3]
/// are not zero; nor is y[0][3] if vertex 0 is massless.
template <class Real>
EstimatedSeries<Real> collinear_box(const FeynmanForm<Real, 4>& y);

/// Only vertex 1 is massive, and the legs from vertex 3 to vertices 0 and 2 are lightlike.
template <class Real>
EstimatedSeries<Real> doubly_collinear_box(const FeynmanForm<Real, 4>& y);

/// Vertex 1 is massless, between on-shell legs to the massive vertices 0 and 2.
template <class Real>
EstimatedSeries<Real> soft_triangle(const FeynmanForm<Real, 3>& form);

/// Vertex 3 is massless, between on-shell legs to the massive vertices 0 and 2.
template <class Real>
EstimatedSeries<Real> soft_box(const FeynmanForm<Real, 4>& form);

/// The integral of 1 / (L F) over the triangle, for the linear form L, where it is finite. It is minus the scalar
/// triangle for L = x_0 + x_1 + x_2, and a box with a massless vertex for L = that vertex's row.
template <class Real>
TermSum<Real> face_integral(const std::array<Complex<Real>, 3>& linear, const FeynmanForm<Real, 3>& y);

/// A box with no massless vertex.
template <class Real>
TermSum<Real> massive_box(const FeynmanForm<Real, 4>& form);

}  // namespace amplgen
