#include "runtime/integrals/tensor/reduction.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "runtime/integrals/scalar/scalar.hpp"
#include "runtime/integrals/tensor/bubble.hpp"
#include "runtime/integrals/tensor/linear_split.hpp"
#include "runtime/integrals/tensor/plan.hpp"
#include "runtime/integrals/tensor/transverse_split.hpp"

namespace amplgen {
namespace {

/// The sizes that turn the coefficients of a node's polynomial into the size of its integral.
struct NodeScales {
  double momentum = 0.0;
  double squared_mass = 0.0;
  double integral = 0.0;  ///< of the scalar integral; 0 for pentagons and hexagons, whose errors count further down
};

template <class Real, class Mass>
Series<Real> scalar_integral_of(const Ring<Real, Mass>& ring, const Real& mu2) {
  const auto m2 = [&](int i) { return ring.complex_m2(i); };
  if (ring.loop.count == 2) return scalar_bubble<Real>(ring.p2(0, 1), {m2(0), m2(1)}, mu2);
  if (ring.loop.count == 3) {
    return scalar_triangle<Real>({ring.p2(0, 1), ring.p2(1, 2), ring.p2(2, 0)}, {m2(0), m2(1), m2(2)}, mu2);
  }
  return scalar_box<Real>({ring.p2(0, 1), ring.p2(1, 2), ring.p2(2, 3), ring.p2(3, 0), ring.p2(0, 2), ring.p2(1, 3)},
                          {m2(0), m2(1), m2(2), m2(3)}, mu2);
}

}  // namespace

template <class Real, class Coefficient>
struct Reducer<Real, Coefficient>::State {
  explicit State(std::shared_ptr<const ReductionPlan> shared)
      : plan(std::move(shared)),
        numerators(plan->input_coefficients, zero<Coefficient>()),
        polynomials(plan->node_coefficients),
        scales(plan->nodes.size()),
        linear_splits(plan->first[4]),
        transverse_splits(plan->first[2] - plan->first[4]),
        scalars(transverse_splits.size()),
        bubbles(plan->first[1] - plan->first[2]) {
    for (const Node& node : plan->nodes) {
      const std::size_t masses = *std::ranges::max_element(node.loop.mass) + 1;
      if (masses > tadpoles.size()) tadpoles.resize(masses);
    }
  }

  [[nodiscard]] Ring<Real, Coefficient> ring_of(int node) const {
    return {plan->nodes[node].loop, *kinematics, squared_masses};
  }

  void prepare_point() {
    for (std::size_t mass = 1; mass < tadpoles.size(); ++mass) {
      tadpoles[mass] = scalar_tadpole(squared_masses[mass], mu2);
    }
    for (unsigned legs = 0; legs < 1U << kinematics->legs; ++legs) {
      momentum_size[legs] = largest_component(kinematics->momentum[legs]);
    }
    for (int node = 0; node < plan->first[1]; ++node) prepare_node(node);
  }

  void prepare_node(int node) {
    const Ring<Real, Coefficient> ring = ring_of(node);
    const Denominators& loop = ring.loop;
    NodeScales& scale = scales[node];
    scale = {};
    for (int i = 0; i < loop.count; ++i) {
      scale.momentum = std::max(scale.momentum, momentum_size[loop.legs[i]]);
      scale.squared_mass = std::max(scale.squared_mass, magnitude(ring.m2(i)));
    }
    if (loop.count >= 5) return linear_splits[node].prepare(ring, scale.momentum);
    const Series<Real> scalar = scalar_integral_of(ring, mu2);
    scale.integral = magnitude(scalar);
    if (loop.count == 2) return bubbles[node - plan->first[2]].prepare(ring, scalar, tadpoles);
    scalars[node - plan->first[4]] = scalar;
    if (loop.rank > 0) transverse_splits[node - plan->first[4]].prepare(ring, scale.momentum);
  }

  /// Notes that a term of this size was rounded.
  void count_rounding(double size) { squared_sizes += size * size; }

  /// Adds a polynomial to a node's, and overwrites it.
  void send(Coefficient* p, int rank, const Link& link) {
    if (link.node < 0) return;
    const NodeScales& scale = scales[link.node];
    if (scale.integral != 0.0) {
      const double momentum = 0.5 * std::max(scale.momentum, momentum_size[link.shift]);
      count_rounding(scale.integral * polynomial_size(p, rank, momentum, scale.squared_mass));
    }
    if (link.shift != 0) shift_polynomial(p, rank, kinematics->momentum[link.shift]);
    add_polynomial(&polynomials[plan->nodes[link.node].offset], p, rank, link.reflect);
  }

  void reduce_node(int index) {
    const Node& node = plan->nodes[index];
    const int rank = node.loop.rank;
    Coefficient* p = &polynomials[node.offset];
    if (node.loop.count >= 5) {
      linear_splits[index].reduce(p, rank, pinched);
    } else if (node.loop.count >= 3) {
      if (rank > 0) sum.finite += transverse_splits[index - plan->first[4]].reduce(p, rank, pinched).rational;
      sum += p[0] * scalars[index - plan->first[4]];
      count_rounding(magnitude(p[0]) * scales[index].integral);
    } else {
      double cancelled = 0.0;
      sum += bubbles[index - plan->first[2]].integrate(p, rank, cancelled);
      count_rounding(cancelled);
    }
    const int lower_rank = pinched_rank(node.loop.count, rank);
    for (int i = 0; lower_rank >= 0 && i < node.loop.count; ++i) send(pinched[i].data(), lower_rank, node.pinched[i]);
  }

  Integrated<Real> integrate() {
    sum = {};
    squared_sizes = 0.0;
    std::ranges::fill(polynomials, zero<Coefficient>());
    for (const ReductionPlan::Input& input : plan->inputs) {
      std::copy_n(&numerators[input.offset], monomial_count(input.rank), scratch.begin());
      send(scratch.data(), input.rank, input.link);
    }
    for (int node = 0; node < plan->first[1]; ++node) reduce_node(node);
    return {sum, epsilon<Real> * std::sqrt(squared_sizes)};
  }

  std::shared_ptr<const ReductionPlan> plan;
  std::vector<Coefficient> numerators;
  std::vector<Coefficient> polynomials;

  // Of the point.
  const Kinematics<Real>* kinematics = nullptr;
  std::span<const Complex<Real>> squared_masses;
  Real mu2 = 1.0;
  std::array<double, 1U << max_legs> momentum_size{};
  std::vector<NodeScales> scales;
  std::vector<LinearSplit<Real, Coefficient>> linear_splits;
  std::vector<TransverseSplit<Real, Coefficient>> transverse_splits;
  std::vector<Series<Real>> scalars;
  std::vector<TensorBubble<Real, Coefficient>> bubbles;
  std::vector<Series<Real>> tadpoles;

  // Of one integration.
  Series<Real> sum;
  double squared_sizes = 0.0;
  std::array<Coefficient, monomial_count(max_rank)> scratch;
  PinchedPolynomials<Coefficient> pinched;
};

template <class Real, class Coefficient>
Reducer<Real, Coefficient>::Reducer(std::shared_ptr<const ReductionPlan> plan)
    : state_(std::make_unique<State>(std::move(plan))) {}

template <class Real, class Coefficient>
Reducer<Real, Coefficient>::Reducer(Reducer&&) noexcept = default;

template <class Real, class Coefficient>
Reducer<Real, Coefficient>& Reducer<Real, Coefficient>::operator=(Reducer&&) noexcept = default;

template <class Real, class Coefficient>
Reducer<Real, Coefficient>::~Reducer() = default;

template <class Real, class Coefficient>
void Reducer<Real, Coefficient>::set_point(const Kinematics<Real>& kinematics,
                                           std::span<const Complex<Real>> squared_masses, const Real& mu2) {
  state_->kinematics = &kinematics;
  state_->squared_masses = squared_masses;
  state_->mu2 = mu2;
  state_->prepare_point();
}

template <class Real, class Coefficient>
std::span<Coefficient> Reducer<Real, Coefficient>::numerator(std::size_t loop) {
  const ReductionPlan::Input& input = state_->plan->inputs[loop];
  return std::span(state_->numerators).subspan(input.offset, monomial_count(input.rank));
}

template <class Real, class Coefficient>
Integrated<Real> Reducer<Real, Coefficient>::integrate() {
  return state_->integrate();
}

template class Reducer<double, double>;
template class Reducer<double, Complex<double>>;
template class Reducer<dd_real, dd_real>;
template class Reducer<dd_real, Complex<dd_real>>;
template class Reducer<qd_real, qd_real>;
template class Reducer<qd_real, Complex<qd_real>>;

}  // namespace amplgen
