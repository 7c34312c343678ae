#include "runtime/integrals/form_factors/geometry.hpp"

#include <algorithm>
#include <bit>

namespace amplgen {
namespace {

template <class Real>
using GramMatrix = std::array<std::array<Real, 5>, 5>;

/// By Laplace's expansion, which needs no division. Rows and columns are sets of the same size.
template <class Real>
Real gram_minor(const GramMatrix<Real>& g, unsigned rows, unsigned columns) {
  if (rows == 0) return 1.0;
  const int row = std::countr_zero(rows);
  if (std::has_single_bit(rows)) return g[row][std::countr_zero(columns)];
  Real sum = 0.0;
  bool odd = false;
  for (unsigned rest = columns; rest != 0; rest &= rest - 1, odd = !odd) {
    const int column = std::countr_zero(rest);
    const Real term = g[row][column] * gram_minor(g, rows & (rows - 1), columns ^ 1U << column);
    sum += odd ? -term : term;
  }
  return sum;
}

template <class Real>
GramMatrix<Real> bordered_adjugate(const GramMatrix<Real>& g, int count) {
  const unsigned all = (1U << count) - 2;
  GramMatrix<Real> adjugate{};
  for (int i = 1; i < count; ++i) {
    for (int j = 1; j <= i; ++j) {
      const Real minor = gram_minor(g, all ^ 1U << i, all ^ 1U << j);
      adjugate[i][j] = adjugate[j][i] = (i + j) % 2 == 0 ? minor : -minor;
    }
  }
  for (int i = count - 1; i >= 0; --i) {
    for (int j = 1; j < count; ++j) adjugate[i][0] -= adjugate[i][j];
    adjugate[0][i] = adjugate[i][0];
  }
  return adjugate;
}

}  // namespace

template <class Real>
SimplexGeometry<Real> simplex_geometry(const Simplex<Real>& simplex) {
  using Wide = HigherPrecision<Real>;
  const int count = simplex.count;
  const auto p2 = [&](int i, int j) { return real_cast<Wide>(simplex.p2[i][j]); };
  const Complex<Wide> m0 = complex_cast<Wide>(simplex.m2[0]);
  GramMatrix<Wide> g{};
  std::array<Complex<Wide>, 5> f{};
  double largest_g = 0.0;
  double largest_f = 0.0;
  for (int i = 1; i < count; ++i) {
    for (int j = 1; j <= i; ++j) {
      g[i][j] = g[j][i] = p2(0, i) + p2(0, j) - p2(i, j);
      largest_g = std::max(largest_g, magnitude(g[i][j]));
    }
    f[i] = p2(0, i) - (complex_cast<Wide>(simplex.m2[i]) - m0);
    largest_f = std::max(largest_f, magnitude(f[i]));
  }
  const GramMatrix<Wide> adjugate = bordered_adjugate(g, count);
  Wide gram = 0.0;
  for (int j = 1; j < count; ++j) gram += g[1][j] * adjugate[1][j];

  SimplexGeometry<Real> geometry{};
  Complex<Wide> cayley = -(gram + gram) * m0;
  for (int i = 0; i < count; ++i) {
    Complex<Wide> b = i == 0 ? gram : Wide(0.0);
    for (int j = 1; j < count; ++j) b += adjugate[i][j] * f[j];
    cayley += f[i] * b;
    geometry.b[i] = complex_cast<Real>(b);
    for (int j = 0; j < count; ++j) geometry.adjugate[i][j] = real_cast<Real>(adjugate[i][j]);
  }
  geometry.gram = real_cast<Real>(gram);
  geometry.cayley = complex_cast<Real>(cayley);
  double minor_error = epsilon<Wide>;
  for (int i = 2; i < count; ++i) minor_error *= largest_g;
  geometry.gram_error = minor_error * largest_g / magnitude(gram);
  geometry.cayley_error = minor_error * (largest_f * largest_f + largest_g * magnitude(m0)) / magnitude(cayley);
  return geometry;
}

template SimplexGeometry<double> simplex_geometry(const Simplex<double>&);
template SimplexGeometry<dd_real> simplex_geometry(const Simplex<dd_real>&);
template SimplexGeometry<qd_real> simplex_geometry(const Simplex<qd_real>&);

}  // namespace amplgen
