// The inverse of S bordered by ones, in a form that survives a vanishing Gram determinant.
#pragma once

#include <type_traits>

#include "runtime/integrals/form_factors/simplex.hpp"

namespace amplgen {

template <class Real>
using HigherPrecision = std::conditional_t<std::is_same_v<Real, double>, dd_real, qd_real>;

/// For two to five propagators: S b = cayley (1, ..., 1) and Sum b = gram, where `gram` is the determinant of
/// G_ij = 2 (r_i - r_0).(r_j - r_0) and `cayley` is det S up to a sign.
template <class Real>
struct SimplexGeometry {
  Real gram;
  Complex<Real> cayley;
  std::array<Complex<Real>, 5> b;
  std::array<std::array<Real, 5>, 5> adjugate;  ///< of G, with row and column 0 such that all sum to zero
  double gram_error;                            ///< relative
  double cayley_error;                          ///< relative
};

/// Works in the next precision, since the determinants are what cancels.
template <class Real>
SimplexGeometry<Real> simplex_geometry(const Simplex<Real>& simplex);

}  // namespace amplgen
