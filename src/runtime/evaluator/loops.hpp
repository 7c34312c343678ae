// Integrates the loop diagrams of a plan, contracted with the conjugate amplitudes of its trees, and adds the
// counterterms.
#pragma once

#include <memory>

#include "runtime/integrals/tensor/reduction.hpp"
#include "runtime/lanes/lanes.hpp"

namespace amplgen {

std::shared_ptr<const ReductionPlan> reduction_of(const abi1::Plan& plan);

template <class Real>
class Loops {
 public:
  Loops(const Setup& setup, const Values<Real>& values, const Kinematics<Real>& kinematics, Trees<Real>& trees);

  /// Allocates what `interference` needs with this value of `real`, which it otherwise does when first called.
  void reserve(bool real);

  /// The sum of conj(trees' amplitudes) * loop amplitude. With `real`, only the real parts of the numerators are
  /// integrated. That is enough if the helicities that the plan leaves out give their complex conjugates.
  Integrated<Real> interference(const Real& mu2, bool real);

  /// The same from numerators that were computed in a lane, at the present kinematics.
  Integrated<Real> interference(const Real& mu2, bool real, const LaneAlgebra& lanes, std::size_t lane);

  /// -delta m / m over alpha_s / (4 pi) C_F, which is also -delta Z_2 over that: 3 / eps + 3 ln(mu^2 / m^2) + 4.
  [[nodiscard]] Series<Real> on_shell_factor(abi1::Index mass, const Real& mu2) const;

 private:
  template <class Write>
  Integrated<Real> integrate(const Real& mu2, bool real, const Write& write);

  const Setup& setup_;
  const Values<Real>& values_;
  const Kinematics<Real>& kinematics_;
  Numerators<Real> numerators_;
  CountertermSums<Real> counterterms_;
  std::unique_ptr<Reducer<Real, Real>> real_reducer_;
  std::unique_ptr<Reducer<Real, Complex<Real>>> complex_reducer_;
};

// Lanes exist in double alone.
template <>
Integrated<double> Loops<double>::interference(const double& mu2, bool real, const LaneAlgebra& lanes,
                                               std::size_t lane);

}  // namespace amplgen
