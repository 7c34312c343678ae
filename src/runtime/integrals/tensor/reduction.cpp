#include "runtime/integrals/tensor/reduction.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "runtime/integrals/form_factors/recurrences.hpp"
#include "runtime/integrals/form_factors/solver.hpp"
#include "runtime/integrals/tensor/bubble.hpp"
#include "runtime/integrals/tensor/contraction.hpp"
#include "runtime/integrals/tensor/linear_split.hpp"
#include "runtime/integrals/tensor/plan.hpp"
#include "runtime/integrals/tensor/sensitivity.hpp"
#include "runtime/integrals/tensor/transverse_split.hpp"

namespace amplgen {
namespace {

/// The relative error of the sum that the reduction tries to keep.
template <class Real>
constexpr double reduction_goal = std::is_same_v<Real, double>    ? 3e-11
                                  : std::is_same_v<Real, dd_real> ? 1e-20
                                                                  : 1e-30;

/// Up to this growth an integral is never worth its form factors.
constexpr double harmless_growth = 100.0;

/// The errors of form factors are bounds; a typical error is smaller by about this factor.
constexpr double typical_of_bound = 0.1;

}  // namespace

/// What the error estimate knows about a node at one point.
struct NodeScales {
  double momentum = 0.0;
  double squared_mass = 0.0;
  double integral = 0.0;     ///< of the scalar integral; for pentagons and hexagons, a guess from the boxes
  double growth = 1.0;       ///< by how much the terms of its reduction may exceed their sum
  double sensitivity = 1.0;  ///< by how much the scalar integral magnifies the rounding of the invariants
};

/// How a node is integrated in one pass.
struct NodeRoute {
  /// The size of its integral; for a pentagon, of what it handed on.
  double load = 0.0;
  /// If this is not zero, the node leaves the flow and is contracted with form factors of this relative error.
  double tolerance = 0.0;
};

template <class Real, class Coefficient>
struct Reducer<Real, Coefficient>::State {
  explicit State(std::shared_ptr<const ReductionPlan> shared)
      : plan(std::move(shared)),
        numerators(plan->input_coefficients, zero_of<Coefficient>()),
        polynomials(plan->node_coefficients),
        scales(plan->nodes.size()),
        linear_splits(plan->first[4]),
        transverse_splits(plan->first[2] - plan->first[4]),
        scalars(transverse_splits.size()),
        bubbles(plan->first[1] - plan->first[2]),
        routes(plan->nodes.size()) {
    for (const IntegralNode& node : plan->nodes) {
      const std::size_t masses = *std::ranges::max_element(node.loop.mass) + 1;
      if (masses > tadpoles.size()) tadpoles.resize(masses);
    }
  }

  [[nodiscard]] LoopRing<Real, Coefficient> ring_of(int node) const {
    return {plan->nodes[node].loop, *kinematics, squared_masses};
  }

  void prepare_point() {
    for (std::size_t mass = 1; mass < tadpoles.size(); ++mass) {
      tadpoles[mass] = scalar_tadpole(squared_masses[mass], mu2);
    }
    for (unsigned legs = 0; legs < 1U << kinematics->legs; ++legs) {
      momentum_size[legs] = largest_component(kinematics->momentum[legs]);
    }
    for (int node = plan->first[1] - 1; node >= 0; --node) prepare_node(node);
  }

  void prepare_node(int node) {
    const LoopRing<Real, Coefficient> ring = ring_of(node);
    const Denominators& loop = ring.loop;
    NodeScales& scale = scales[node] = {};
    // Unused propagators have no legs.
    unroll<double, 5>([&](int i) { scale.momentum = std::max(scale.momentum, momentum_size[loop.legs[i + 1]]); });
    for (int i = 0; tadpoles.size() > 1 && i < loop.count; ++i) {
      scale.squared_mass = std::max(scale.squared_mass, magnitude(ring.m2(i)));
    }
    if (loop.count >= 5) {
      linear_splits[node].prepare(ring, scale.momentum);
      for (const IntegralLink& link : plan->nodes[node].pinched) {
        if (link.node < 0) continue;
        scale.integral = std::max(scale.integral, scales[link.node].integral);
        scale.sensitivity = std::max(scale.sensitivity, scales[link.node].sensitivity);
      }
      scale.integral /= 0.5 * scale.momentum * scale.momentum + scale.squared_mass;
      // A hexagon has no other route.
      if (loop.count == 5) scale.growth = linear_splits[node].growth();
      return;
    }
    const Series<Real> scalar = scalar_integral_from(
        loop.count, [&](int i, int j) { return ring.p2(i, j); }, [&](int i) { return ring.complex_m2(i); }, mu2);
    scale.integral = magnitude(scalar);
    scale.sensitivity = scalar_sensitivity(ring, scale.integral, scale.squared_mass > 0.0);
    if (loop.count == 2) {
      bubbles[node - plan->first[2]].prepare(ring, scalar, tadpoles);
      scale.growth = bubbles[node - plan->first[2]].growth();
      return;
    }
    scalars[node - plan->first[4]] = scalar;
    if (loop.rank == 0) return;
    transverse_splits[node - plan->first[4]].prepare(ring, scale.momentum);
    scale.growth = transverse_splits[node - plan->first[4]].growth();
  }

  /// Notes that a term of this size was rounded.
  void count_rounding(double size) { squared_sizes += size * size; }

  /// Adds a polynomial to a node's.
  void send(StridedPolynomial<Coefficient> p, int rank, const IntegralLink& link) {
    add_shifted(&polynomials[plan->nodes[link.node].offset], p, rank,
                link.shift == 0 ? nullptr : &kinematics->momentum[link.shift], link.reflect);
  }

  /// Counts the rounding of a polynomial that is sent to a node, as if under an integral of at least `least_integral`.
  /// Returns the size of its integral.
  double weigh(const DegreeSums& sums, const IntegralLink& link, double least_integral) {
    const NodeScales& scale = scales[link.node];
    const double momentum = 0.5 * std::max(scale.momentum, momentum_size[link.shift]);
    const double size = polynomial_size(sums, momentum, scale.squared_mass);
    routes[link.node].load += size * scale.integral;
    count_rounding(size * std::max(scale.integral, least_integral));
    return size * scale.integral;
  }

  void send_input(const ReductionPlan::Input& input) {
    if (input.link.node < 0) return;
    const Coefficient* p = &numerators[input.offset];
    send({p, 1}, input.rank, input.link);
    if (input.link.node < plan->first[4]) return;
    DegreeSums sums{};
    for (int degree = 0; degree <= input.rank; ++degree) {
      double sum_of_degree = 0.0;
      for (int c = monomial_count(degree - 1); c < monomial_count(degree); ++c) sum_of_degree += magnitude(p[c]);
      sums[degree] = sum_of_degree;
    }
    weigh(sums, input.link, 0.0);
  }

  /// Returns the total size of the pinched integrals.
  template <int Count>
  double send_pinched(int index, const LaneArray<Coefficient, Count>* rows) {
    const IntegralNode& node = plan->nodes[index];
    const int rank = pinched_rank(node.loop.count, node.loop.rank);
    std::array<LaneArray<double, Count>, 6> sums;
    unroll<double, 6>([&](int degree) __attribute__((always_inline)) {
      sums[degree] = degree < Count && degree <= rank ? degree_sums(rows, degree) : LaneArray<double, Count>{};
    });
    // Rounded momenta miss each D_i a little, and what they miss stays over all the propagators.
    const double uncancelled = 0.25 * scales[index].integral * scales[index].momentum * scales[index].momentum;
    double size = 0.0;
    for (int i = 0; i < node.loop.count; ++i) {
      const IntegralLink& link = node.pinched[i];
      if (link.node < 0) continue;
      send({&rows[0][i], Count}, rank, link);
      size += weigh({sums[0][i], sums[1][i], sums[2][i], sums[3][i], sums[4][i], sums[5][i]}, link, uncancelled);
    }
    return size;
  }

  void reduce_node(int index) {
    const IntegralNode& node = plan->nodes[index];
    const int rank = node.loop.rank;
    Coefficient* p = &polynomials[node.offset];
    if (node.loop.count >= 5) {
      linear_splits[index].reduce(p, rank, six_pinched);
      routes[index].load = send_pinched(index, six_pinched.data());
    } else if (node.loop.count >= 3) {
      if (rank > 0) {
        sum.finite += transverse_splits[index - plan->first[4]].reduce(p, rank, four_pinched);
        send_pinched(index, four_pinched.data());
      }
      sum += p[0] * scalars[index - plan->first[4]];
      count_rounding(magnitude(p[0]) * scales[index].integral * scales[index].sensitivity);
    } else {
      double cancelled = 0.0;
      sum += bubbles[index - plan->first[2]].integrate(p, rank, cancelled);
      count_rounding(cancelled);
    }
  }

  void contract_node(int index) {
    const LoopRing<Real, Coefficient> ring = ring_of(index);
    const MomentTable<Real>& table =
        solver.solve(ring.simplex(mu2), MomentRegion::of_rank(ring.loop.rank), routes[index].tolerance);
    const Moment<Real> integral = FormFactorContraction(ring, table).integrate(&polynomials[plan->nodes[index].offset]);
    sum += integral.value;
    count_rounding(typical_of_bound * integral.error / epsilon<Real>);
    // A scalar integral far above the guess for it is a pentagon near its own Landau singularity.
    const double excess = std::max(1.0, magnitude(table(0, 0, 0).value) / scales[index].integral);
    count_rounding(routes[index].load * excess);
    count_rounding(magnitude(integral.value) * std::max(excess, scales[index].sensitivity));
  }

  Integrated<Real> run_pass() {
    sum = {};
    squared_sizes = 0.0;
    std::ranges::fill(polynomials, zero_of<Coefficient>());
    for (NodeRoute& route : routes) route.load = 0.0;
    for (const ReductionPlan::Input& input : plan->inputs) send_input(input);
    for (int node = 0; node < plan->first[1]; ++node) {
      if (routes[node].tolerance == 0.0) {
        reduce_node(node);
      } else {
        contract_node(node);
      }
    }
    const double error = epsilon<Real> * std::sqrt(squared_sizes);
    return {sum, std::isfinite(error + magnitude(sum)) ? error : HUGE_VAL};
  }

  /// Takes the nodes out of the flow that may have cost the last pass more than `allowed`. Says whether there are any.
  bool reroute(double allowed) {
    bool changed = false;
    for (int node = plan->first[5]; node < plan->first[1]; ++node) {
      NodeRoute& route = routes[node];
      const double growth = scales[node].growth;
      const bool pentagon = node < plan->first[4];
      const double in_flow = epsilon<Real> * route.load * (pentagon ? 1.0 : growth);
      if ((route.tolerance == 0.0 ? in_flow : route.tolerance * route.load) <= allowed) continue;
      if (growth <= (pentagon ? harmless_growth * harmless_growth : harmless_growth)) continue;
      const double integral = pentagon ? route.load / growth : route.load;
      route.tolerance = std::clamp(allowed / integral, 16.0 * epsilon<Real>, 1e3 * reduction_goal<Real>);
      changed = true;
    }
    return changed;
  }

  /// The first pass avoids only the integrals that would spoil any result. It shows how large the sum is and how much
  /// each integral matters, so that a second pass, if one is needed, pays for form factors only where they help.
  Integrated<Real> integrate() {
    for (std::size_t node = 0; node < routes.size(); ++node) {
      const bool hopeless = !(epsilon<Real> * scales[node].growth < 1e3 * reduction_goal<Real>);
      routes[node].tolerance = hopeless ? reduction_goal<Real> : 0.0;
    }
    const Integrated<Real> first = run_pass();
    const double allowed = reduction_goal<Real> * magnitude(first.value.finite);
    if (first.error <= allowed || !std::isfinite(allowed) || !reroute(0.25 * allowed)) return first;
    const Integrated<Real> second = run_pass();
    return second.error < first.error ? second : first;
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
  std::vector<NodeRoute> routes;
  MomentSolver<Real> solver;
  Series<Real> sum;
  double squared_sizes = 0.0;
  PinchedPolynomials<Coefficient, 6> six_pinched;
  PinchedPolynomials<Coefficient, 4> four_pinched;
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
