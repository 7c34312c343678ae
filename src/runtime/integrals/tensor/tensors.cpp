#include "runtime/integrals/tensor/tensors.hpp"

#include "runtime/integrals/form_factors/solver.hpp"
#include "runtime/integrals/tensor/contraction.hpp"
#include "runtime/integrals/tensor/golem_route.hpp"
#include "runtime/integrals/tensor/nodes.hpp"
#include "runtime/integrals/tensor/shifted_tensor.hpp"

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

/// Goes up the graph of pinched integrals, by the transpose of each step that pushes numerators down.
template <class Real>
class PinchedTensorIntegrals final : public TensorIntegrals<Real> {
 public:
  using Entry = TensorEntry<Real>;

  explicit PinchedTensorIntegrals(std::shared_ptr<const ReductionPlan> shared)
      : nodes_(std::move(shared)),
        plan_(*nodes_.plan),
        of_nodes_(plan_.node_coefficients),
        of_loops_(plan_.input_coefficients) {}

  void set_point(const Kinematics<Real>& kinematics, std::span<const Complex<Real>> squared_masses,
                 const Real& mu2) override {
    nodes_.set_point(kinematics, squared_masses, mu2);
  }

  std::span<const Entry> compute() override {
    for (int node = plan_.first[1] - 1; node >= 0; --node) compute_node(node);
    for (const ReductionPlan::Input& input : plan_.inputs) fetch(input.link, input.rank, &of_loops_[input.offset]);
    return of_loops_;
  }

 private:
  void fetch(const IntegralLink& link, int rank, Entry* out) const {
    fetch_tensor<Real>(plan_, of_nodes_, *nodes_.kinematics, link, rank, out);
  }

  void reduce_bubble(int index, int rank, Entry* out) const {
    for (int c = 0; c < monomial_count(rank); ++c) {
      std::array<Complex<Real>, monomial_count(2)> monomial{};
      monomial[c] = Real(1.0);
      double cancelled = 0.0;
      out[c].value = nodes_.bubble(index).integrate(monomial.data(), rank, cancelled);
      out[c].variance = cancelled * cancelled;
    }
  }

  void reduce(int index, Entry* out) {
    const IntegralNode& node = plan_.nodes[index];
    const int rank = node.loop.rank;
    if (node.loop.count == 2) return reduce_bubble(index, rank, out);
    for (int i = 0; i < 6; ++i) fetch(node.pinched[i], pinched_rank(node.loop.count, rank), pinched_[i].data());
    if (node.loop.count >= 5) return nodes_.linear_split(index).tensor(pinched_, rank, out);
    const NodeScales& scale = nodes_.scales[index];
    out[0] = {nodes_.scalar(index), std::pow(scale.integral * scale.sensitivity, 2)};
    if (rank > 0) nodes_.transverse_split(index).tensor(pinched_, rank, out);
  }

  void compute_node(int index) {
    const LoopRing<Real, Complex<Real>> ring = nodes_.ring_of(index);
    const int rank = ring.loop.rank;
    Entry* out = &of_nodes_[plan_.nodes[index].offset];
    reduce(index, out);
    round_tensor(out, rank, 1.0);
    const double error = relative_error_of(out, rank);
    if (error <= tensor_goal<Real> || ring.loop.count == 6) return;
    const MomentTable<Real>& table =
        solver_.solve(ring.simplex(nodes_.mu2), MomentRegion::of_rank(rank), tensor_goal<Real>);
    FormFactorContraction(ring, table).tensor(other_.data());
    round_tensor(other_.data(), rank, nodes_.magnification(index, table));
    if (relative_error_of(other_.data(), rank) < error) std::copy_n(other_.begin(), monomial_count(rank), out);
  }

  PreparedNodes<Real, Complex<Real>> nodes_;
  const ReductionPlan& plan_;
  std::vector<Entry> of_nodes_;
  std::vector<Entry> of_loops_;
  PinchedTensors<Real> pinched_;
  std::array<Entry, monomial_count(5)> other_;
  MomentSolver<Real> solver_;
};

}  // namespace

template <class Real>
std::unique_ptr<TensorIntegrals<Real>> make_tensor_integrals(std::shared_ptr<const ReductionPlan> plan,
                                                             Reduction route) {
  if (route == Reduction::form_factors) return make_form_factor_tensors<Real>(std::move(plan));
  return std::make_unique<PinchedTensorIntegrals<Real>>(std::move(plan));
}

template std::unique_ptr<TensorIntegrals<double>> make_tensor_integrals(std::shared_ptr<const ReductionPlan>,
                                                                        Reduction);
template std::unique_ptr<TensorIntegrals<dd_real>> make_tensor_integrals(std::shared_ptr<const ReductionPlan>,
                                                                         Reduction);
template std::unique_ptr<TensorIntegrals<qd_real>> make_tensor_integrals(std::shared_ptr<const ReductionPlan>,
                                                                         Reduction);

}  // namespace amplgen
