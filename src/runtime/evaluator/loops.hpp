// Integrates the loop diagrams of a plan, contracted with the conjugate amplitudes of its trees, and adds the
// counterterms.
#pragma once

#include <memory>

#include "runtime/evaluator/lanes.hpp"
#include "runtime/integrals/tensor/reduction.hpp"

namespace amplgen {

/// Throws std::invalid_argument for a loop that cannot be reduced.
std::shared_ptr<const ReductionPlan> reduction_of(const program::Plan& plan);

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
