// One-loop integrals with up to six propagators: scalar integrals, form factors and tensor integrals.
//
// Every integral is mu^(2 eps) / r_Gamma * Int d^n k / (i pi^(n/2)) numerator / (D_0 ... D_(N-1)), with n = 4 - 2 eps,
// r_Gamma = Gamma(1 + eps) Gamma(1 - eps)^2 / Gamma(1 - 2 eps), D_i = (k + r_i)^2 - m_i^2 + i0 and the metric
// (+, -, -, -). UV and IR poles are not told apart. Propagators count from 0.
//
// Misuse throws std::invalid_argument. An integral that does not exist at the given point, or that can't be computed
// there, throws std::domain_error. Nothing here has global state.
#pragma once

#include <array>
#include <complex>
#include <memory>
#include <vector>

namespace amplgen::integrals {

/// double_pole / eps^2 + single_pole / eps + finite.
struct Laurent {
  std::complex<double> double_pole;
  std::complex<double> single_pole;
  std::complex<double> finite;
  /// Estimates the absolute error of the coefficients.
  double error = 0.0;
};

/// The symmetric matrix S_ij = (r_i - r_j)^2 - m_i^2 - m_j^2, whose diagonal gives the masses; Im m^2 <= 0.
/// A mass or an entry is zero only if it is exactly zero. That decides the IR poles, so write the zeros of light-like
/// and on-shell legs as such: do not compute them from momenta.
using KinematicMatrix = std::vector<std::vector<std::complex<double>>>;

/// The integral with numerator 1, for one to six propagators. `mu2` is the squared scale.
Laurent scalar_integral(const KinematicMatrix& s, double mu2);

/// The form factors of hep-ph/0504267, for two to six propagators. With q_a = k + r_a and Delta_ja = r_j - r_a, the
/// integral with numerator q_a1^mu1 ... q_ar^mur is
///   Sum [Delta_j1a1 ... Delta_jrar] a(j1, ..., jr) + Sum [g Delta ... Delta] b(...) + Sum [g g Delta ...] c(...),
/// where each j runs over all propagators and [...] sums over the distinct ways to hand out the Lorentz indices, which
/// are four-dimensional. For five and six propagators only this sum is unique, not its terms.
class FormFactors {
 public:
  /// Computes all form factors up to `rank`, which is at most the number of propagators.
  FormFactors(const KinematicMatrix& s, double mu2, int rank);

  /// The form factors are symmetric in their indices. The rank is the number of indices, plus 2 for b and 4 for c.
  [[nodiscard]] Laurent a(const std::vector<int>& indices) const;
  [[nodiscard]] Laurent b(const std::vector<int>& indices) const;
  [[nodiscard]] Laurent c(const std::vector<int>& indices) const;
  /// The coefficient of [g g g] at rank 6. It is zero unless S is close to singular: at a planar point, no a, b and c
  /// alone can give the integral.
  [[nodiscard]] Laurent d() const;

 private:
  struct Table;
  std::shared_ptr<const Table> table_;
};

/// The factor v.k + constant of a numerator, with contravariant components (E, x, y, z).
struct Factor {
  std::array<std::complex<double>, 4> v;
  std::complex<double> constant;
};

/// The integral of a product of at most as many factors as there are propagators (two to six). `r` holds the momenta
/// r_i, which must agree with `s` to 1e-10 of its largest entry or of their largest squared component.
Laurent tensor_integral(const KinematicMatrix& s, const std::vector<std::array<double, 4>>& r, double mu2,
                        const std::vector<Factor>& numerator);

}  // namespace amplgen::integrals
