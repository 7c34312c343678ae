// The tensor integrals of a process's loops, for contraction with many numerators.
#pragma once

#include "runtime/integrals/tensor/reduction.hpp"
#include "runtime/integrals/tensor/tensor_entry.hpp"

namespace amplgen {

/// The transpose of Reducer: it gives the integral of each monomial. Only the constructor allocates, but see
/// MomentSolver for a rare exception.
template <class Real>
class TensorIntegrals {
 public:
  TensorIntegrals() = default;
  TensorIntegrals(const TensorIntegrals&) = delete;
  TensorIntegrals& operator=(const TensorIntegrals&) = delete;
  virtual ~TensorIntegrals() = default;

  /// As Reducer::set_point.
  virtual void set_point(const Kinematics<Real>& kinematics, std::span<const Complex<Real>> squared_masses,
                         const Real& mu2) = 0;

  /// Laid out as Reducer::numerators, and valid until the next call.
  virtual std::span<const TensorEntry<Real>> compute() = 0;
};

template <class Real>
std::unique_ptr<TensorIntegrals<Real>> make_tensor_integrals(std::shared_ptr<const ReductionPlan> plan,
                                                             Reduction route);

}  // namespace amplgen
