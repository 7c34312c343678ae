#include "runtime/integrals/tensor/reduction.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "runtime/integrals/form_factors/solver.hpp"
#include "runtime/integrals/tensor/contraction.hpp"
#include "runtime/integrals/tensor/nodes.hpp"

namespace amplgen {
namespace {

/// Up to this growth an integral is never worth its form factors.
constexpr double harmless_growth = 100.0;

}  // namespace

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
      : nodes(std::move(shared)),
        plan(nodes.plan.get()),
        numerators(plan->input_coefficients, zero_of<Coefficient>()),
        polynomials(plan->node_coefficients),
        routes(plan->nodes.size()) {}

  /// Notes that a term of this size was rounded.
  void count_rounding(double size) { squared_sizes += size * size; }

  /// Adds a polynomial to a node's.
  void send(StridedPolynomial<Coefficient> p, int rank, const IntegralLink& link) {
    add_shifted(&polynomials[plan->nodes[link.node].offset], p, rank,
                link.shift == 0 ? nullptr : &nodes.kinematics->momentum[link.shift], link.reflect);
  }

  /// Counts the rounding of a polynomial that is sent to a node, as if under an integral of at least `least_integral`.
  /// Returns the size of its integral.
  double weigh(const DegreeSums& sums, const IntegralLink& link, double least_integral) {
    const NodeScales& scale = nodes.scales[link.node];
    const double momentum = 0.5 * std::max(scale.momentum, nodes.momentum_size[link.shift]);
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
    const double uncancelled =
        0.25 * nodes.scales[index].integral * nodes.scales[index].momentum * nodes.scales[index].momentum;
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
      nodes.linear_split(index).reduce(p, rank, six_pinched);
      routes[index].load = send_pinched(index, six_pinched.data());
    } else if (node.loop.count >= 3) {
      if (rank > 0) {
        sum.finite += nodes.transverse_split(index).reduce(p, rank, four_pinched);
        send_pinched(index, four_pinched.data());
      }
      sum += p[0] * nodes.scalar(index);
      count_rounding(magnitude(p[0]) * nodes.scales[index].integral * nodes.scales[index].sensitivity);
    } else {
      double cancelled = 0.0;
      sum += nodes.bubble(index).integrate(p, rank, cancelled);
      count_rounding(cancelled);
    }
  }

  void contract_node(int index) {
    const LoopRing<Real, Coefficient> ring = nodes.ring_of(index);
    const MomentTable<Real>& table =
        solver.solve(ring.simplex(nodes.mu2), MomentRegion::of_rank(ring.loop.rank), routes[index].tolerance);
    const Moment<Real> integral = FormFactorContraction(ring, table).integrate(&polynomials[plan->nodes[index].offset]);
    sum += integral.value;
    count_rounding(typical_of_bound * integral.error / epsilon<Real>);
    count_rounding(routes[index].load * nodes.excess(index, table));
    count_rounding(magnitude(integral.value) * nodes.magnification(index, table));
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
      const double growth = nodes.scales[node].growth;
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
      const bool hopeless = !(epsilon<Real> * nodes.scales[node].growth < 1e3 * reduction_goal<Real>);
      routes[node].tolerance = hopeless ? reduction_goal<Real> : 0.0;
    }
    const Integrated<Real> first = run_pass();
    const double allowed = reduction_goal<Real> * magnitude(first.value.finite);
    if (first.error <= allowed || !std::isfinite(allowed) || !reroute(0.25 * allowed)) return first;
    const Integrated<Real> second = run_pass();
    return second.error < first.error ? second : first;
  }

  PreparedNodes<Real, Coefficient> nodes;
  const ReductionPlan* plan;
  std::vector<Coefficient> numerators;
  std::vector<Coefficient> polynomials;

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
  state_->nodes.set_point(kinematics, squared_masses, mu2);
}

template <class Real, class Coefficient>
std::span<Coefficient> Reducer<Real, Coefficient>::numerators() {
  return state_->numerators;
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
