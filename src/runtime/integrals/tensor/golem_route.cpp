#include "runtime/integrals/tensor/golem_route.hpp"

#include "runtime/integrals/tensor/contraction.hpp"
#include "runtime/integrals/tensor/golem_tables.hpp"
#include "runtime/integrals/tensor/shifted_tensor.hpp"

namespace amplgen {
namespace {

/// The share of its bound that the error of a contraction typically is. Each step from boxes to hexagons adds up bounds
/// whose errors mostly cancel. The factors are fitted to flat points of six-leg processes.
constexpr double typical_share(int count) { return typical_of_bound * (count <= 4 ? 1.0 : count == 5 ? 0.1 : 0.02); }

/// The size of the terms of a contraction, before they cancel: the coefficients of each degree, times the largest form
/// factor of that rank with its momenta.
template <class Real, class Coefficient>
double uncancelled_size(const LoopRing<Real, Coefficient>& ring, const MomentTable<Real>& table, const Coefficient* p) {
  double momentum = 0.0;
  for (int i = 1; i < ring.loop.count; ++i) momentum = std::max(momentum, 0.5 * largest_component(ring.r(i)));
  std::array<double, max_rank + 1> largest{};
  table.for_each([&](int k, int degree, int position) {
    if (2 * k + degree > ring.loop.rank) return;
    double size = magnitude(table(k, degree, position).value);
    for (int i = 0; i < degree; ++i) size *= momentum;
    largest[2 * k + degree] = std::max(largest[2 * k + degree], size);
  });
  double size = 0.0;
  for (int c = 0; c < monomial_count(ring.loop.rank); ++c) size += magnitude(p[c]) * largest[monomial_shape[c].degree];
  return size;
}

template <class Real, class Coefficient>
class FormFactorReducer final : public Reducer<Real, Coefficient> {
 public:
  explicit FormFactorReducer(std::shared_ptr<const ReductionPlan> plan)
      : Reducer<Real, Coefficient>(*plan), polynomials_(plan->node_coefficients), tables_(std::move(plan)) {}

  void set_point(const Kinematics<Real>& kinematics, std::span<const Complex<Real>> squared_masses,
                 const Real& mu2) override {
    tables_.set_point(kinematics, squared_masses, mu2);
  }

  Integrated<Real> integrate() override {
    const ReductionPlan& plan = tables_.plan();
    std::ranges::fill(polynomials_, zero_of<Coefficient>());
    for (const auto& [rank, offset, link] : plan.inputs) {
      if (link.node < 0) continue;
      add_shifted(&polynomials_[plan.nodes[link.node].offset], {&this->numerators()[offset], 1}, rank,
                  link.shift == 0 ? nullptr : &tables_.kinematics().momentum[link.shift], link.reflect);
    }
    Series<Real> sum;
    double variance = 0.0;  // in units of epsilon, whose square may underflow
    for (int node = 0; node < plan.first[1]; ++node) {
      const LoopRing<Real, Coefficient> ring = tables_.template ring_of<Coefficient>(node);
      if (ring.loop.rank < 0) continue;
      const Coefficient* p = &polynomials_[plan.nodes[node].offset];
      const Moment<Real> integral = FormFactorContraction(ring, tables_.table(node)).integrate(p);
      sum += integral.value;
      const double bound = integral.error / epsilon<Real> + uncancelled_size(ring, tables_.table(node), p);
      variance += std::pow(typical_share(ring.loop.count) * bound, 2);
    }
    const double error = epsilon<Real> * std::sqrt(variance);
    return {sum, std::isfinite(error + magnitude(sum)) ? error : HUGE_VAL};
  }

 private:
  std::vector<Coefficient> polynomials_;
  GolemTables<Real> tables_;
};

template <class Real>
class FormFactorTensors final : public TensorIntegrals<Real> {
 public:
  explicit FormFactorTensors(std::shared_ptr<const ReductionPlan> plan)
      : of_nodes_(plan->node_coefficients), of_loops_(plan->input_coefficients), tables_(std::move(plan)) {}

  void set_point(const Kinematics<Real>& kinematics, std::span<const Complex<Real>> squared_masses,
                 const Real& mu2) override {
    tables_.set_point(kinematics, squared_masses, mu2);
  }

  std::span<const TensorEntry<Real>> compute() override {
    const ReductionPlan& plan = tables_.plan();
    for (int node = 0; node < plan.first[1]; ++node) {
      const LoopRing<Real, Complex<Real>> ring = tables_.template ring_of<Complex<Real>>(node);
      if (ring.loop.rank < 0) continue;
      FormFactorContraction(ring, tables_.table(node)).tensor(&of_nodes_[plan.nodes[node].offset]);
    }
    for (const auto& [rank, offset, link] : plan.inputs) {
      fetch_tensor<Real>(plan, of_nodes_, tables_.kinematics(), link, rank, &of_loops_[offset]);
    }
    return of_loops_;
  }

 private:
  std::vector<TensorEntry<Real>> of_nodes_;
  std::vector<TensorEntry<Real>> of_loops_;
  GolemTables<Real> tables_;
};

}  // namespace

template <class Real, class Coefficient>
std::unique_ptr<Reducer<Real, Coefficient>> make_form_factor_reducer(std::shared_ptr<const ReductionPlan> plan) {
  return std::make_unique<FormFactorReducer<Real, Coefficient>>(std::move(plan));
}

template <class Real>
std::unique_ptr<TensorIntegrals<Real>> make_form_factor_tensors(std::shared_ptr<const ReductionPlan> plan) {
  return std::make_unique<FormFactorTensors<Real>>(std::move(plan));
}

template std::unique_ptr<Reducer<double, double>> make_form_factor_reducer(std::shared_ptr<const ReductionPlan>);
template std::unique_ptr<Reducer<double, Complex<double>>> make_form_factor_reducer(
    std::shared_ptr<const ReductionPlan>);
template std::unique_ptr<TensorIntegrals<double>> make_form_factor_tensors(std::shared_ptr<const ReductionPlan>);
template std::unique_ptr<Reducer<dd_real, dd_real>> make_form_factor_reducer(std::shared_ptr<const ReductionPlan>);
template std::unique_ptr<Reducer<dd_real, Complex<dd_real>>> make_form_factor_reducer(
    std::shared_ptr<const ReductionPlan>);
template std::unique_ptr<TensorIntegrals<dd_real>> make_form_factor_tensors(std::shared_ptr<const ReductionPlan>);
template std::unique_ptr<Reducer<qd_real, qd_real>> make_form_factor_reducer(std::shared_ptr<const ReductionPlan>);
template std::unique_ptr<Reducer<qd_real, Complex<qd_real>>> make_form_factor_reducer(
    std::shared_ptr<const ReductionPlan>);
template std::unique_ptr<TensorIntegrals<qd_real>> make_form_factor_tensors(std::shared_ptr<const ReductionPlan>);

}  // namespace amplgen
