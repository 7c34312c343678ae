// All that the reduction of a process's integrals needs of one point, whatever the numerators.
#pragma once

#include <memory>
#include <vector>

#include "runtime/integrals/tensor/bubble.hpp"
#include "runtime/integrals/tensor/linear_split.hpp"
#include "runtime/integrals/tensor/plan.hpp"
#include "runtime/integrals/tensor/transverse_split.hpp"

namespace amplgen {

/// What the error estimate knows about a node at one point.
struct NodeScales {
  double momentum = 0.0;
  double squared_mass = 0.0;
  double integral = 0.0;     ///< of the scalar integral; for pentagons and hexagons, a guess from the boxes
  double growth = 1.0;       ///< by how much the terms of its reduction may exceed their sum
  double sensitivity = 1.0;  ///< by how much the scalar integral magnifies the rounding of the invariants
};

template <class Real, class Coefficient>
class PreparedNodes {
 public:
  explicit PreparedNodes(std::shared_ptr<const ReductionPlan> shared);

  /// The arguments must outlive the use of the nodes.
  void set_point(const Kinematics<Real>& point, std::span<const Complex<Real>> masses, const Real& scale2);

  [[nodiscard]] LoopRing<Real, Coefficient> ring_of(int node) const {
    return {plan->nodes[node].loop, *kinematics, squared_masses_};
  }
  [[nodiscard]] const LinearSplit<Real, Coefficient>& linear_split(int node) const { return linear_splits_[node]; }
  [[nodiscard]] const TransverseSplit<Real, Coefficient>& transverse_split(int node) const {
    return transverse_splits_[node - plan->first[4]];
  }
  /// Of a triangle or a box.
  [[nodiscard]] const Series<Real>& scalar(int node) const { return scalars_[node - plan->first[4]]; }
  [[nodiscard]] const TensorBubble<Real, Coefficient>& bubble(int node) const {
    return bubbles_[node - plan->first[2]];
  }

  /// How far the scalar integral in a node's form factors is above the guess for it. A large value means a pentagon
  /// near its own Landau singularity.
  [[nodiscard]] double excess(int node, const MomentTable<Real>& table) const {
    return std::max(1.0, magnitude(table(0, 0, 0).value) / scales[node].integral);
  }
  /// By how much a node's form factors magnify the rounding of the invariants.
  [[nodiscard]] double magnification(int node, const MomentTable<Real>& table) const {
    return std::max(excess(node, table), scales[node].sensitivity);
  }

  std::shared_ptr<const ReductionPlan> plan;
  const Kinematics<Real>* kinematics = nullptr;
  Real mu2 = 1.0;
  std::array<double, 1U << max_legs> momentum_size{};  ///< the largest component, by set of legs
  std::vector<NodeScales> scales;

 private:
  void prepare_node(int node);

  std::span<const Complex<Real>> squared_masses_;
  std::vector<LinearSplit<Real, Coefficient>> linear_splits_;
  std::vector<TransverseSplit<Real, Coefficient>> transverse_splits_;
  std::vector<Series<Real>> scalars_;
  std::vector<TensorBubble<Real, Coefficient>> bubbles_;
  std::vector<Series<Real>> tadpoles_;
};

}  // namespace amplgen
