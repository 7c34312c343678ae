// The reduction of Reiter's thesis: every loop is contracted with Golem's form factors A, B and C.
#pragma once

#include "runtime/integrals/tensor/tensors.hpp"

namespace amplgen {

template <class Real, class Coefficient>
std::unique_ptr<Reducer<Real, Coefficient>> make_form_factor_reducer(std::shared_ptr<const ReductionPlan> plan);

template <class Real>
std::unique_ptr<TensorIntegrals<Real>> make_form_factor_tensors(std::shared_ptr<const ReductionPlan> plan);

}  // namespace amplgen
