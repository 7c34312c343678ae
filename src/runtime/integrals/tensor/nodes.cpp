#include "runtime/integrals/tensor/nodes.hpp"

#include "runtime/integrals/form_factors/recurrences.hpp"
#include "runtime/integrals/tensor/sensitivity.hpp"

namespace amplgen {

template <class Real, class Coefficient>
PreparedNodes<Real, Coefficient>::PreparedNodes(std::shared_ptr<const ReductionPlan> shared)
    : plan(std::move(shared)),
      scales(plan->nodes.size()),
      linear_splits_(plan->first[4]),
      transverse_splits_(plan->first[2] - plan->first[4]),
      scalars_(transverse_splits_.size()),
      bubbles_(plan->first[1] - plan->first[2]) {
  for (const IntegralNode& node : plan->nodes) {
    const std::size_t masses = *std::ranges::max_element(node.loop.mass) + 1;
    if (masses > tadpoles_.size()) tadpoles_.resize(masses);
  }
}

template <class Real, class Coefficient>
void PreparedNodes<Real, Coefficient>::set_point(const Kinematics<Real>& point, std::span<const Complex<Real>> masses,
                                                 const Real& scale2) {
  kinematics = &point;
  squared_masses_ = masses;
  mu2 = scale2;
  for (std::size_t mass = 1; mass < tadpoles_.size(); ++mass) tadpoles_[mass] = scalar_tadpole(masses[mass], mu2);
  for (unsigned legs = 0; legs < 1U << point.legs; ++legs)
    momentum_size[legs] = largest_component(point.momentum[legs]);
  for (int node = plan->first[1] - 1; node >= 0; --node) prepare_node(node);
}

template <class Real, class Coefficient>
void PreparedNodes<Real, Coefficient>::prepare_node(int node) {
  const LoopRing<Real, Coefficient> ring = ring_of(node);
  const Denominators& loop = ring.loop;
  NodeScales& scale = scales[node] = {};
  // Unused propagators have no legs.
  unroll<double, 5>([&](int i) { scale.momentum = std::max(scale.momentum, momentum_size[loop.legs[i + 1]]); });
  for (int i = 0; tadpoles_.size() > 1 && i < loop.count; ++i) {
    scale.squared_mass = std::max(scale.squared_mass, magnitude(ring.m2(i)));
  }
  if (loop.count >= 5) {
    linear_splits_[node].prepare(ring, scale.momentum);
    for (const IntegralLink& link : plan->nodes[node].pinched) {
      if (link.node < 0) continue;
      scale.integral = std::max(scale.integral, scales[link.node].integral);
      scale.sensitivity = std::max(scale.sensitivity, scales[link.node].sensitivity);
    }
    scale.integral /= 0.5 * scale.momentum * scale.momentum + scale.squared_mass;
    // A hexagon has no other route.
    if (loop.count == 5) scale.growth = linear_splits_[node].growth();
    return;
  }
  const Series<Real> scalar = scalar_integral_from(
      loop.count, [&](int i, int j) { return ring.p2(i, j); }, [&](int i) { return ring.complex_m2(i); }, mu2);
  scale.integral = magnitude(scalar);
  scale.sensitivity = scalar_sensitivity(ring, scale.integral, scale.squared_mass > 0.0);
  if (loop.count == 2) {
    bubbles_[node - plan->first[2]].prepare(ring, scalar, tadpoles_);
    scale.growth = bubbles_[node - plan->first[2]].growth();
    return;
  }
  scalars_[node - plan->first[4]] = scalar;
  if (loop.rank == 0) return;
  transverse_splits_[node - plan->first[4]].prepare(ring, scale.momentum);
  scale.growth = transverse_splits_[node - plan->first[4]].growth();
}

template class PreparedNodes<double, double>;
template class PreparedNodes<double, Complex<double>>;
template class PreparedNodes<dd_real, dd_real>;
template class PreparedNodes<dd_real, Complex<dd_real>>;
template class PreparedNodes<qd_real, qd_real>;
template class PreparedNodes<qd_real, Complex<qd_real>>;

}  // namespace amplgen
