#include "runtime/integrals/form_factors/inverse.hpp"

#include <utility>

#include "runtime/integrals/form_factors/geometry.hpp"

namespace amplgen {
namespace {

template <class Number>
using SquareOfFive = std::array<std::array<Number, 5>, 5>;

/// Gauss and Jordan's elimination in place, with the largest pivot of each column.
template <class Wide, class Number>
void invert_in_place(SquareOfFive<Number>& a) {
  std::array<int, 5> pivots{};
  for (int c = 0; c < 5; ++c) {
    int& pivot = pivots[c] = c;
    for (int row = c + 1; row < 5; ++row) {
      if (magnitude(a[row][c]) > magnitude(a[pivot][c])) pivot = row;
    }
    std::swap(a[c], a[pivot]);
    const Number reciprocal = Wide(1.0) / std::exchange(a[c][c], Number(Wide(1.0)));
    for (int j = 0; j < 5; ++j) a[c][j] = a[c][j] * reciprocal;
    for (int row = 0; row < 5; ++row) {
      if (row == c || magnitude(a[row][c]) == 0.0) continue;
      const Number factor = std::exchange(a[row][c], Number(Wide(0.0)));
      for (int j = 0; j < 5; ++j) a[row][j] -= factor * a[c][j];
    }
  }
  for (int c = 4; c >= 0; --c) {
    for (int row = 0; row < 5; ++row) std::swap(a[row][c], a[row][pivots[c]]);
  }
}

}  // namespace

template <class Real>
template <class Number, class Entry>
void PentagonInverse<Real>::compute_as(const Entry& entry, bool with_minors) {
  using Wide = HigherPrecision<Real>;
  const auto narrow = [](const Number& x) { return complex_cast<Real>(Complex<Wide>(x)); };
  SquareOfFive<Number> inverse;
  for (int i = 0; i < 5; ++i) {
    for (int j = 0; j <= i; ++j) inverse[i][j] = inverse[j][i] = entry(i, j);
  }
  invert_in_place<Wide>(inverse);
  std::array<Number, 5> b;
  for (int i = 0; i < 5; ++i) {
    b[i] = inverse[i][0];
    for (int j = 1; j < 5; ++j) b[i] += inverse[i][j];
    b_[i] = narrow(b[i]);
    for (int j = 0; j < 5; ++j) inverse_[i][j] = narrow(inverse[i][j]);
  }
  for (int l = 0; with_minors && l < 5; ++l) {
    for (int m = 0; m < 5; ++m) {
      minors_[l][m][l] = Real(0.0);
      for (int j = 0; j < l; ++j) {
        minors_[l][m][j] = narrow(b[l] * inverse[m][j] - b[j] * inverse[l][m]);
        minors_[j][m][l] = -minors_[l][m][j];
      }
    }
  }
}

template <class Real>
void PentagonInverse<Real>::compute(const Simplex<Real>& simplex, bool with_minors) {
  using Wide = HigherPrecision<Real>;
  const auto entry = [&](int i, int j) {
    return real_cast<Wide>(simplex.p2[i][j]) - complex_cast<Wide>(simplex.m2[i]) - complex_cast<Wide>(simplex.m2[j]);
  };
  if (std::ranges::all_of(simplex.m2, [](const Complex<Real>& m2) { return m2.im == 0.0; })) {
    compute_as<Wide>([&](int i, int j) { return entry(i, j).re; }, with_minors);
  } else {
    compute_as<Complex<Wide>>(entry, with_minors);
  }
  // The rounding of S changes ln det S by this many epsilons.
  double condition = 0.0;
  for (int i = 0; i < 5; ++i) {
    for (int j = 0; j < 5; ++j) condition += magnitude(inverse_[i][j]) * magnitude(simplex.s(i, j));
  }
  error_ = epsilon<Real> * condition + epsilon<Wide> * condition * condition;
}

template class PentagonInverse<double>;
template class PentagonInverse<dd_real>;
template class PentagonInverse<qd_real>;

}  // namespace amplgen
