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
FeynmanForm<Real, M> restricted(const std::array<std::array<Complex<Real>, N>, N>& y, const std::array<int, M>& order) {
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
inline double generic_weight(std::size_t i, std::size_t j) {
  constexpr std::array<double, 10> kWeights{1.0,       1.4142136, 1.7320508, 0.7453560, 1.3228757,
                                            0.8291562, 1.8027756, 0.5890150, 1.0897247, 1.5986105};
  return kWeights[std::max(i, j) * (std::max(i, j) + 1) / 2 + std::min(i, j)];
}

/// Moves the real coefficients below the real axis. Complex arithmetic then carries the i0 to the roots of every
/// polynomial that is built from them. Zeros stay zero.
template <class Real, std::size_t N>
FeynmanForm<Real, N> with_i0(std::array<std::array<Complex<Real>, N>, N> y) {
  for (std::size_t i = 0; i < N; ++i) {
    for (std::size_t j = 0; j < N; ++j) {
      if (y[i][j].im == 0.0) y[i][j].im = -kInfinitesimal<Real> * generic_weight(i, j) * magnitude(y[i][j].re);
    }
  }
  return y;
}

/// The integrals at mu^2 = 1, for a form whose largest coefficient is about 1.
template <class Real>
struct ScalarFormulas {
  static EstimatedSeries<Real> bubble(const FeynmanForm<Real, 2>& y);
  static EstimatedSeries<Real> bubble_derivative(const FeynmanForm<Real, 2>& y);
  static EstimatedSeries<Real> triangle(const FeynmanForm<Real, 3>& y);
  static EstimatedSeries<Real> box(const FeynmanForm<Real, 4>& y);
};

/// A box with no massive propagator and at least one lightlike invariant.
template <class Real>
EstimatedSeries<Real> massless_divergent_box(const FeynmanForm<Real, 4>& y);

/// A triangle in which vertices 1 and 2 are massless, with a lightlike leg between them.
template <class Real>
EstimatedSeries<Real> collinear_triangle(const FeynmanForm<Real, 3>& y);

template <class Real>
TermSum<Real> finite_triangle(const FeynmanForm<Real, 3>& y);

template <class Real>
TermSum<Real> finite_box(const FeynmanForm<Real, 4>& y);

}  // namespace amplgen
