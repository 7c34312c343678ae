// Spinors and polarisation vectors of definite helicity, in the Weyl representation with left-handed components first.
#pragma once

#include "runtime/kinematics/kinematics.hpp"

namespace amplgen {

template <class Real>
using Wave = std::array<Complex<Real>, 4>;

template <class Real>
class Wavefunctions {
 public:
  /// `p` is on shell and counts as incoming: an outgoing particle has negative energy. A particle at rest has
  /// its helicity along z, or at a `mirrored` point along -z.
  Wavefunctions(const FourVector<Real>& p, const Real& mass, bool mirrored = false)
      : outgoing_(p[0] < 0.0), mass_(mass), k_(p) {
    if (outgoing_) k_ = {-p[0], -p[1], -p[2], -p[3]};
    length_ = mass == 0.0 ? k_[0] : sqrt(k_[1] * k_[1] + k_[2] * k_[2] + k_[3] * k_[3]);
    if (length_ == 0.0) {
      if (mirrored) plus_ = {Real(0.0), Real(1.0)};
      return;
    }
    // Of the two phase conventions, take the one that is regular in this hemisphere.
    const Real large = length_ + abs(k_[3]);
    const Real norm = 1.0 / sqrt(2.0 * length_ * large);
    if (k_[3] >= 0.0) {
      plus_ = {Complex<Real>(large * norm), Complex<Real>(k_[1] * norm, k_[2] * norm)};
    } else {
      plus_ = {Complex<Real>(k_[1] * norm, -k_[2] * norm), Complex<Real>(large * norm)};
    }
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
      if (length_ == 0.0) return {Real(0.0), Real(0.0), Real(0.0), Real(1.0)};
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
    return e;
  }

 private:
  [[nodiscard]] Wave<Real> solution(int helicity, bool antiparticle) const {
    const bool along = (helicity > 0) != antiparticle;
    const std::array<Complex<Real>, 2> chi = along ? plus_ : std::array{-conj(plus_[1]), conj(plus_[0])};
    const Real large = sqrt(k_[0] + length_);
    const Real small = mass_ / large;
    const Real left = along ? small : large;
    const Real right = (antiparticle ? -1.0 : 1.0) * (along ? large : small);
    return {chi[0] * left, chi[1] * left, chi[0] * right, chi[1] * right};
  }

  bool outgoing_;
  Real mass_;
  FourVector<Real> k_;  // physical
  Real length_;
  std::array<Complex<Real>, 2> plus_{Real(1.0), Real(0.0)};  // the two-spinor along k
};

}  // namespace amplgen
