// Spinors and polarisation vectors of definite helicity, in the Weyl representation with left-handed components first.
#pragma once

#include "runtime/kinematics/kinematics.hpp"

namespace amplgen {

template <class Real>
using Wave = std::array<Complex<Real>, 4>;

template <class Real>
class Wavefunctions {
 public:
  /// `p` is on shell and counts as incoming: an outgoing particle has negative energy. A massive particle may have an
  /// `axis`, a unit vector in its rest frame, and its helicity is then its spin along that. Without one, a particle at
  /// rest has its helicity along z, or at a `mirrored` point along -z.
  Wavefunctions(const FourVector<Real>& p, const Real& mass, const std::optional<FourVector<Real>>& axis = {},
                bool mirrored = false)
      : outgoing_(p[0] < 0.0), mass_(mass), k_(p), axis_(axis) {
    if (outgoing_) k_ = {-p[0], -p[1], -p[2], -p[3]};
    length_ = mass == 0.0 ? k_[0] : sqrt(k_[1] * k_[1] + k_[2] * k_[2] + k_[3] * k_[3]);
    if (!axis_ && length_ == 0.0) axis_ = {Real(0.0), Real(0.0), Real(0.0), Real(mirrored ? -1.0 : 1.0)};
    plus_ = axis_ ? two_spinor_along(*axis_, Real(1.0)) : two_spinor_along(k_, length_);
  }

  /// u of an incoming fermion, or v of an outgoing antifermion. `helicity` is the physical one, +1 or -1.
  [[nodiscard]] Wave<Real> spinor(int helicity) const { return solution(helicity, outgoing_); }

  /// v-bar of an incoming antifermion, or u-bar of an outgoing fermion.
  [[nodiscard]] Wave<Real> barred_spinor(int helicity) const {
    const Wave<Real> psi = solution(helicity, !outgoing_);
    return {conj(psi[2]), conj(psi[3]), conj(psi[0]), conj(psi[1])};
  }

  /// The polarisation vector, conjugated if outgoing. `helicity` is +1, -1, or with a mass, 0.
  [[nodiscard]] Wave<Real> vector(int helicity) const {
    if (helicity == 0) {
      if (axis_) return from_rest(Wave<Real>{Real(0.0), (*axis_)[1], (*axis_)[2], (*axis_)[3]});
      const Real scale = k_[0] / (mass_ * length_);
      return {length_ / mass_, k_[1] * scale, k_[2] * scale, k_[3] * scale};
    }
    // chi_-^dagger sigma chi_+ / sqrt(2)
    const Real half_root = sqrt(Real(0.5));
    const Complex<Real> upper = plus_[0] * plus_[0] * half_root;
    const Complex<Real> lower = plus_[1] * plus_[1] * half_root;
    Wave<Real> e{Real(0.0), upper - lower, times_i(upper + lower), plus_[0] * plus_[1] * (-2.0 * half_root)};
    if ((helicity < 0) != outgoing_) {
      for (Complex<Real>& component : e) component = conj(component);
    }
    return axis_ ? from_rest(e) : e;
  }

 private:
  using TwoSpinor = std::array<Complex<Real>, 2>;

  /// Of the two phase conventions, it has the one that is regular in the hemisphere of `n`.
  static TwoSpinor two_spinor_along(const FourVector<Real>& n, const Real& length) {
    const Real large = length + abs(n[3]);
    const Real norm = 1.0 / sqrt(2.0 * length * large);
    if (n[3] >= 0.0) return {Complex<Real>(large * norm), Complex<Real>(n[1] * norm, n[2] * norm)};
    return {Complex<Real>(n[1] * norm, -n[2] * norm), Complex<Real>(large * norm)};
  }

  /// Boosts a polarisation vector out of the rest frame.
  [[nodiscard]] Wave<Real> from_rest(const Wave<Real>& e) const {
    const Complex<Real> time = (e[1] * k_[1] + e[2] * k_[2] + e[3] * k_[3]) / mass_;
    const Complex<Real> shift = time / Real(k_[0] + mass_);
    return {time, e[1] + shift * k_[1], e[2] + shift * k_[2], e[3] + shift * k_[3]};
  }

  /// The halves of a spinor are (E + m -+ k.sigma) chi / sqrt(2 (E + m)), with the `sign` before the right-handed one.
  [[nodiscard]] Wave<Real> from_rest(const TwoSpinor& chi, const Real& sign) const {
    const Real sum = k_[0] + mass_;
    const Real norm = 1.0 / sqrt(2.0 * sum);
    const Complex<Real> across(k_[1], k_[2]);
    const TwoSpinor turned{chi[0] * k_[3] + conj(across) * chi[1], across * chi[0] - chi[1] * k_[3]};
    return {(chi[0] * sum - turned[0]) * norm, (chi[1] * sum - turned[1]) * norm,
            (chi[0] * sum + turned[0]) * Real(sign * norm), (chi[1] * sum + turned[1]) * Real(sign * norm)};
  }

  [[nodiscard]] Wave<Real> solution(int helicity, bool antiparticle) const {
    const bool along = (helicity > 0) != antiparticle;
    const TwoSpinor chi = along ? plus_ : std::array{-conj(plus_[1]), conj(plus_[0])};
    if (axis_) return from_rest(chi, Real(antiparticle ? -1.0 : 1.0));
    const Real large = sqrt(k_[0] + length_);
    const Real small = mass_ / large;
    const Real left = along ? small : large;
    const Real right = (antiparticle ? -1.0 : 1.0) * (along ? large : small);
    return {chi[0] * left, chi[1] * left, chi[0] * right, chi[1] * right};
  }

  bool outgoing_;
  Real mass_;
  FourVector<Real> k_;  // physical
  std::optional<FourVector<Real>> axis_;
  Real length_;
  TwoSpinor plus_;  // along the axis, or along k
};

}  // namespace amplgen
