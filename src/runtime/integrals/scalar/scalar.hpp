// Scalar one-loop integrals, for Real = double, dd_real and qd_real.
//
// Each is mu^(2 eps) / r_Gamma * Int d^n k / (i pi^(n/2)) 1 / (D_1 ... D_N) with D_i = (k + p_1 + ... + p_(i-1))^2 -
// m2[i] + i0 (arXiv:0712.1851), so leg i sits between propagators i and i + 1. UV and IR poles are not told apart.
// Squared masses have Im m2 <= 0. An argument is zero or on shell only if it is exactly so: there is no threshold.
// Nothing here allocates or throws; where an integral does not exist, the result is not finite.
// An integral that loses digits is redone in a higher precision: results are good to about 1e-13 of their largest
// coefficient in double, and to 1e-28 or better otherwise (docs/scalar-integrals.md).
#pragma once

#include <array>

#include "runtime/integrals/series.hpp"

namespace amplgen {

template <class Real>
Series<Real> scalar_tadpole(const Complex<Real>& m2, const Real& mu2);

template <class Real>
Series<Real> scalar_bubble(const Real& p2, const std::array<Complex<Real>, 2>& m2, const Real& mu2);

/// The derivative of the bubble with respect to p2.
template <class Real>
Series<Real> scalar_bubble_derivative(const Real& p2, const std::array<Complex<Real>, 2>& m2, const Real& mu2);

/// `p2` holds p1^2, p2^2, p3^2.
template <class Real>
Series<Real> scalar_triangle(const std::array<Real, 3>& p2, const std::array<Complex<Real>, 3>& m2, const Real& mu2);

/// `p2` holds p1^2, p2^2, p3^2, p4^2, (p1 + p2)^2, (p2 + p3)^2.
template <class Real>
Series<Real> scalar_box(const std::array<Real, 6>& p2, const std::array<Complex<Real>, 4>& m2, const Real& mu2);

}  // namespace amplgen
