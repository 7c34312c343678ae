// Golem's form factors A, B and C for all the loops of a process.
#pragma once

#include <memory>
#include <vector>

#include "runtime/integrals/form_factors/inverse.hpp"
#include "runtime/integrals/form_factors/solver.hpp"
#include "runtime/integrals/tensor/plan.hpp"
#include "runtime/integrals/tensor/ring.hpp"

namespace amplgen {

/// Holds one table for each node of the plan that a loop is linked to, and for the pentagons and boxes that those need.
/// Only the constructor allocates, but see MomentSolver for a rare exception.
template <class Real>
class GolemTables {
 public:
  explicit GolemTables(std::shared_ptr<const ReductionPlan> shared);

  /// The arguments must outlive the use of the tables.
  void set_point(const Kinematics<Real>& point, std::span<const Complex<Real>> masses, const Real& mu2);

  [[nodiscard]] const ReductionPlan& plan() const { return *plan_; }
  [[nodiscard]] const Kinematics<Real>& kinematics() const { return *kinematics_; }
  [[nodiscard]] const MomentTable<Real>& table(int node) const { return nodes_[node].table; }

  /// With the highest rank of the loops that are linked to the node, which is -1 if there are none.
  template <class Mass>
  [[nodiscard]] LoopRing<Real, Mass> ring_of(int node) const {
    return {nodes_[node].loop, *kinematics_, squared_masses_};
  }

 private:
  /// By degree and by the position of a monomial: its position once the propagators are renumbered.
  using Positions = std::array<std::vector<std::uint16_t>, max_parameter_degree + 1>;

  struct Node {
    Denominators loop;
    MomentRegion region;
    MomentTable<Real> table;
    std::array<std::size_t, 6> renumbering{};  ///< of each pinched integral, in `renumberings_`
  };

  void plan_pinched(int node);
  void solve_directly(int node, const Real& mu2);
  void build_from_pinched(int node, const Real& mu2);

  std::shared_ptr<const ReductionPlan> plan_;
  std::vector<Node> nodes_;
  std::vector<Positions> renumberings_;
  const Kinematics<Real>* kinematics_ = nullptr;
  std::span<const Complex<Real>> squared_masses_;
  MomentSolver<Real> solver_;
  PentagonInverse<Real> inverse_;
};

}  // namespace amplgen
