#include "runtime/integrals/tensor/tensors.hpp"

#include "runtime/integrals/form_factors/solver.hpp"
#include "runtime/integrals/tensor/contraction.hpp"
#include "runtime/integrals/tensor/nodes.hpp"

namespace amplgen {
namespace {

/// A tensor whose relative error is above this is computed from form factors.
template <class Real>
constexpr double tensor_goal = reduction_goal<Real> / 3.0;

/// The worst ratio of the largest error to the largest component, among the degrees.
template <class Real>
double relative_error_of(const TensorEntry<Real>* tensor, int rank) {
  double worst = 0.0;
  for (int degree = 0; degree <= rank; ++degree) {
    double variance = 0.0;
    double size = 0.0;
    for (int c = monomial_count(degree - 1); c < monomial_count(degree); ++c) {
      if (!std::isfinite(tensor[c].variance + magnitude(tensor[c].value))) return HUGE_VAL;
      variance = std::max(variance, tensor[c].variance);
      size = std::max(size, magnitude(tensor[c].value));
    }
    if (variance > 0.0) worst = std::max(worst, epsilon<Real> * std::sqrt(variance) / size);
  }
  return worst;
}

/// Adds an error of so many roundings to each component.
template <class Real>
void round_tensor(TensorEntry<Real>* tensor, int rank, double roundings) {
  for (int c = 0; c < monomial_count(rank); ++c)
    tensor[c].variance += std::pow(roundings * magnitude(tensor[c].value), 2);
}

}  // namespace

template <class Real>
struct TensorIntegrals<Real>::State {
  using Entry = TensorEntry<Real>;

  explicit State(std::shared_ptr<const ReductionPlan> shared)
      : nodes(std::move(shared)),
        plan(*nodes.plan),
        of_nodes(plan.node_coefficients),
        of_loops(plan.input_coefficients) {}

  /// The transpose of `add_shifted`: the tensor of a link's node, in the loop momentum of where the link starts.
  void fetch(const IntegralLink& link, int rank, Entry* out) const {
    if (link.node < 0) {
      std::fill_n(out, monomial_count(rank), Entry{});
      return;
    }
    std::copy_n(&of_nodes[plan.nodes[link.node].offset], monomial_count(rank), out);
    for (int c = 0; link.reflect && c < monomial_count(rank); ++c) {
      if (monomial_shape[c].degree % 2 == 1) out[c].value = Series<Real>{} - out[c].value;
    }
    for (int mu = 3; link.shift != 0 && mu >= 0; --mu) {
      const Real factor = -nodes.kinematics->momentum[link.shift][mu];
      for (int s = shift_steps[rank].count - 1; s >= 0; --s) {
        const ShiftSteps::Step step = shift_steps[rank].step[s][mu];
        out[step.from].add(factor, out[step.to]);
      }
    }
  }

  void reduce_bubble(int index, int rank, Entry* out) const {
    for (int c = 0; c < monomial_count(rank); ++c) {
      std::array<Complex<Real>, monomial_count(2)> monomial{};
      monomial[c] = Real(1.0);
      double cancelled = 0.0;
      out[c].value = nodes.bubble(index).integrate(monomial.data(), rank, cancelled);
      out[c].variance = cancelled * cancelled;
    }
  }

  void reduce(int index, Entry* out) {
    const IntegralNode& node = plan.nodes[index];
    const int rank = node.loop.rank;
    if (node.loop.count == 2) return reduce_bubble(index, rank, out);
    for (int i = 0; i < 6; ++i) fetch(node.pinched[i], pinched_rank(node.loop.count, rank), pinched[i].data());
    if (node.loop.count >= 5) return nodes.linear_split(index).tensor(pinched, rank, out);
    const NodeScales& scale = nodes.scales[index];
    out[0] = {nodes.scalar(index), std::pow(scale.integral * scale.sensitivity, 2)};
    if (rank > 0) nodes.transverse_split(index).tensor(pinched, rank, out);
  }

  void compute_node(int index) {
    const LoopRing<Real, Complex<Real>> ring = nodes.ring_of(index);
    const int rank = ring.loop.rank;
    Entry* out = &of_nodes[plan.nodes[index].offset];
    reduce(index, out);
    round_tensor(out, rank, 1.0);
    const double error = relative_error_of(out, rank);
    if (error <= tensor_goal<Real> || ring.loop.count == 6) return;
    const MomentTable<Real>& table =
        solver.solve(ring.simplex(nodes.mu2), MomentRegion::of_rank(rank), tensor_goal<Real>);
    FormFactorContraction(ring, table).tensor(other.data());
    round_tensor(other.data(), rank, nodes.magnification(index, table));
    if (relative_error_of(other.data(), rank) < error) std::copy_n(other.begin(), monomial_count(rank), out);
  }

  PreparedNodes<Real, Complex<Real>> nodes;
  const ReductionPlan& plan;
  std::vector<Entry> of_nodes;
  std::vector<Entry> of_loops;
  PinchedTensors<Real> pinched;
  std::array<Entry, monomial_count(5)> other;
  MomentSolver<Real> solver;
};

template <class Real>
TensorIntegrals<Real>::TensorIntegrals(std::shared_ptr<const ReductionPlan> plan)
    : state_(std::make_unique<State>(std::move(plan))) {}

template <class Real>
TensorIntegrals<Real>::~TensorIntegrals() = default;

template <class Real>
void TensorIntegrals<Real>::set_point(const Kinematics<Real>& kinematics, std::span<const Complex<Real>> squared_masses,
                                      const Real& mu2) {
  state_->nodes.set_point(kinematics, squared_masses, mu2);
}

template <class Real>
std::span<const TensorEntry<Real>> TensorIntegrals<Real>::compute() {
  State& state = *state_;
  for (int node = state.plan.first[1] - 1; node >= 0; --node) state.compute_node(node);
  for (const ReductionPlan::Input& input : state.plan.inputs) {
    state.fetch(input.link, input.rank, &state.of_loops[input.offset]);
  }
  return state.of_loops;
}

template class TensorIntegrals<double>;
template class TensorIntegrals<dd_real>;
template class TensorIntegrals<qd_real>;

}  // namespace amplgen
