// Takes a tensor integral along a link of the plan.
#pragma once

#include <algorithm>
#include <span>

#include "runtime/integrals/tensor/plan.hpp"
#include "runtime/integrals/tensor/polynomial.hpp"

namespace amplgen {

/// The transpose of `add_shifted`: the tensor of a link's node, in the loop momentum of where the link starts.
template <class Real>
void fetch_tensor(const ReductionPlan& plan, std::span<const TensorEntry<Real>> of_nodes,
                  const Kinematics<Real>& kinematics, const IntegralLink& link, int rank, TensorEntry<Real>* out) {
  if (link.node < 0) {
    std::fill_n(out, monomial_count(rank), TensorEntry<Real>{});
    return;
  }
  std::copy_n(&of_nodes[plan.nodes[link.node].offset], monomial_count(rank), out);
  for (int c = 0; link.reflect && c < monomial_count(rank); ++c) {
    if (monomial_shape[c].degree % 2 == 1) out[c].value = Series<Real>{} - out[c].value;
  }
  for (int mu = 3; link.shift != 0 && mu >= 0; --mu) {
    const Real factor = -kinematics.momentum[link.shift][mu];
    for (int s = shift_steps[rank].count - 1; s >= 0; --s) {
      const ShiftSteps::Step step = shift_steps[rank].step[s][mu];
      out[step.from].add(factor, out[step.to]);
    }
  }
}

}  // namespace amplgen
