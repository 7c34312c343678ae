// The tensor integrals of a process's loops, for contraction with many numerators.
#pragma once

#include "runtime/integrals/tensor/reduction.hpp"
#include "runtime/integrals/tensor/tensor_entry.hpp"

namespace amplgen {

/// The transpose of Reducer: it goes up the graph of pinched integrals, and gives the integral of each monomial. Only
/// the constructor allocates, but see MomentSolver for a rare exception.
template <class Real>
class TensorIntegrals {
 public:
  explicit TensorIntegrals(std::shared_ptr<const ReductionPlan> plan);
  ~TensorIntegrals();

  /// As Reducer::set_point.
  void set_point(const Kinematics<Real>& kinematics, std::span<const Complex<Real>> squared_masses, const Real& mu2);

  /// Laid out as Reducer::numerators, and valid until the next call.
  std::span<const TensorEntry<Real>> compute();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace amplgen
