#include "runtime/integrals/tensor/reduction.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "runtime/integrals/form_factors/solver.hpp"
#include "runtime/integrals/tensor/contraction.hpp"
#include "runtime/integrals/tensor/golem_route.hpp"
#include "runtime/integrals/tensor/nodes.hpp"

namespace amplgen {
namespace {

/// Up to this growth an integral is never worth its form factors.
constexpr double harmless_growth = 100.0;

/// How a node is integrated in one pass.
struct NodeRoute {
  /// The size of its integral; for a pentagon, of what it handed on.
  double load = 0.0;
  /// If this is not zero, the node leaves the flow and is contracted with form factors of this relative error.
  double tolerance = 0.0;
};

/// Pushes the numerators down the graph of pinched integrals.
template <class Real, class Coefficient>
class NumeratorReducer final : public Reducer<Real, Coefficient> {
 public:
  explicit NumeratorReducer(std::shared_ptr<const ReductionPlan> shared)
      : Reducer<Real, Coefficient>(*shared),
        nodes_(std::move(shared)),
        plan_(nodes_.plan.get()),
        polynomials_(plan_->node_coefficients),
        routes_(plan_->nodes.size()) {}

  void set_point(const Kinematics<Real>& kinematics, std::span<const Complex<Real>> squared_masses,
                 const Real& mu2) override {
    nodes_.set_point(kinematics, squared_masses, mu2);
  }

 private:
  /// Notes that a term of this size was rounded.
  void count_rounding(double size) { squared_sizes_ += size * size; }

  /// Adds a polynomial to a node's.
  void send(StridedPolynomial<Coefficient> p, int rank, const IntegralLink& link) {
    add_shifted(&polynomials_[plan_->nodes[link.node].offset], p, rank,
                link.shift == 0 ? nullptr : &nodes_.kinematics->momentum[link.shift], link.reflect);
  }

  /// Counts the rounding of a polynomial that is sent to a node, as if under an integral of at least `least_integral`.
  /// Returns the size of its integral.
  double weigh(const DegreeSums& sums, const IntegralLink& link, double least_integral) {
    const NodeScales& scale = nodes_.scales[link.node];
    const double momentum = 0.5 * std::max(scale.momentum, nodes_.momentum_size[link.shift]);
    const double size = polynomial_size(sums, momentum, scale.squared_mass);
    routes_[link.node].load += size * scale.integral;
    count_rounding(size * std::max(scale.integral, least_integral));
    return size * scale.integral;
  }

  void send_input(const ReductionPlan::Input& input) {
    if (input.link.node < 0) return;
    const Coefficient* p = &this->numerators()[input.offset];
    send({p, 1}, input.rank, input.link);
    if (input.link.node < plan_->first[4]) return;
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
  double send_pinched(int index, const ShortVector<Coefficient, Count>* rows) {
    const IntegralNode& node = plan_->nodes[index];
    const int rank = pinched_rank(node.loop.count, node.loop.rank);
    std::array<ShortVector<double, Count>, 6> sums;
    unroll<double, 6>([&](int degree) __attribute__((always_inline)) {
      sums[degree] = degree < Count && degree <= rank ? degree_sums(rows, degree) : ShortVector<double, Count>{};
    });
    // The momenta are rounded, so the D_i that a numerator is split into differ a little from the denominators. That
    // difference cancels no propagator, and leaves an error of the size of this node's own integral.
    const double uncancelled =
        0.25 * nodes_.scales[index].integral * nodes_.scales[index].momentum * nodes_.scales[index].momentum;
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
    const IntegralNode& node = plan_->nodes[index];
    const int rank = node.loop.rank;
    Coefficient* p = &polynomials_[node.offset];
    if (node.loop.count >= 5) {
      nodes_.linear_split(index).reduce(p, rank, six_pinched_);
      routes_[index].load = send_pinched(index, six_pinched_.data());
    } else if (node.loop.count >= 3) {
      if (rank > 0) {
        sum_.finite += nodes_.transverse_split(index).reduce(p, rank, four_pinched_);
        send_pinched(index, four_pinched_.data());
      }
      sum_ += p[0] * nodes_.scalar(index);
      count_rounding(magnitude(p[0]) * nodes_.scales[index].integral * nodes_.scales[index].sensitivity);
    } else {
      double cancelled = 0.0;
      sum_ += nodes_.bubble(index).integrate(p, rank, cancelled);
      count_rounding(cancelled);
    }
  }

  void contract_node(int index) {
    const LoopRing<Real, Coefficient> ring = nodes_.ring_of(index);
    const MomentTable<Real>& table =
        solver_.solve(ring.simplex(nodes_.mu2), MomentRegion::of_rank(ring.loop.rank), routes_[index].tolerance);
    const Moment<Real> integral =
        FormFactorContraction(ring, table).integrate(&polynomials_[plan_->nodes[index].offset]);
    sum_ += integral.value;
    count_rounding(typical_of_bound * integral.error / epsilon<Real>);
    count_rounding(routes_[index].load * nodes_.excess(index, table));
    count_rounding(magnitude(integral.value) * nodes_.magnification(index, table));
  }

  Integrated<Real> run_pass() {
    sum_ = {};
    squared_sizes_ = 0.0;
    std::ranges::fill(polynomials_, zero_of<Coefficient>());
    for (NodeRoute& route : routes_) route.load = 0.0;
    for (const ReductionPlan::Input& input : plan_->inputs) send_input(input);
    for (int node = 0; node < plan_->first[1]; ++node) {
      if (routes_[node].tolerance == 0.0) {
        reduce_node(node);
      } else {
        contract_node(node);
      }
    }
    const double error = epsilon<Real> * std::sqrt(squared_sizes_);
    return {sum_, std::isfinite(error + magnitude(sum_)) ? error : HUGE_VAL};
  }

  /// Takes the nodes out of the flow that may have cost the last pass more than `allowed`. Says whether there are any.
  bool reroute(double allowed) {
    bool changed = false;
    for (int node = plan_->first[5]; node < plan_->first[1]; ++node) {
      NodeRoute& route = routes_[node];
      const double growth = nodes_.scales[node].growth;
      const bool pentagon = node < plan_->first[4];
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
  Integrated<Real> integrate() override {
    for (std::size_t node = 0; node < routes_.size(); ++node) {
      const bool hopeless = !(epsilon<Real> * nodes_.scales[node].growth < 1e3 * reduction_goal<Real>);
      routes_[node].tolerance = hopeless ? reduction_goal<Real> : 0.0;
    }
    const Integrated<Real> first = run_pass();
    const double allowed = reduction_goal<Real> * magnitude(first.value.finite);
    if (first.error <= allowed || !std::isfinite(allowed) || !reroute(0.25 * allowed)) return first;
    const Integrated<Real> second = run_pass();
    return second.error < first.error ? second : first;
  }

  PreparedNodes<Real, Coefficient> nodes_;
  const ReductionPlan* plan_;
  std::vector<Coefficient> polynomials_;

  // Of one integration.
  std::vector<NodeRoute> routes_;
  MomentSolver<Real> solver_;
  Series<Real> sum_;
  double squared_sizes_ = 0.0;
  PinchedPolynomials<Coefficient, 6> six_pinched_;
  PinchedPolynomials<Coefficient, 4> four_pinched_;
};

}  // namespace

template <class Real, class Coefficient>
Reducer<Real, Coefficient>::Reducer(const ReductionPlan& plan)
    : plan_(plan), numerators_(plan.input_coefficients, zero_of<Coefficient>()) {}

template <class Real, class Coefficient>
std::span<Coefficient> Reducer<Real, Coefficient>::numerator(std::size_t loop) {
  return numerators().subspan(plan_.inputs[loop].offset, monomial_count(plan_.inputs[loop].rank));
}

template <class Real, class Coefficient>
std::unique_ptr<Reducer<Real, Coefficient>> make_reducer(std::shared_ptr<const ReductionPlan> plan, Reduction route) {
  if (route == Reduction::form_factors) return make_form_factor_reducer<Real, Coefficient>(std::move(plan));
  return std::make_unique<NumeratorReducer<Real, Coefficient>>(std::move(plan));
}

template class Reducer<double, double>;
template std::unique_ptr<Reducer<double, double>> make_reducer(std::shared_ptr<const ReductionPlan>, Reduction);
template class Reducer<double, Complex<double>>;
template std::unique_ptr<Reducer<double, Complex<double>>> make_reducer(std::shared_ptr<const ReductionPlan>,
                                                                        Reduction);
template class Reducer<dd_real, dd_real>;
template std::unique_ptr<Reducer<dd_real, dd_real>> make_reducer(std::shared_ptr<const ReductionPlan>, Reduction);
template class Reducer<dd_real, Complex<dd_real>>;
template std::unique_ptr<Reducer<dd_real, Complex<dd_real>>> make_reducer(std::shared_ptr<const ReductionPlan>,
                                                                          Reduction);
template class Reducer<qd_real, qd_real>;
template std::unique_ptr<Reducer<qd_real, qd_real>> make_reducer(std::shared_ptr<const ReductionPlan>, Reduction);
template class Reducer<qd_real, Complex<qd_real>>;
template std::unique_ptr<Reducer<qd_real, Complex<qd_real>>> make_reducer(std::shared_ptr<const ReductionPlan>,
                                                                          Reduction);

}  // namespace amplgen
