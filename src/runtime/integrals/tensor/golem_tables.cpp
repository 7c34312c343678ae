#include "runtime/integrals/tensor/golem_tables.hpp"

#include "runtime/integrals/form_factors/golem_formulas.hpp"
#include "runtime/integrals/tensor/contraction.hpp"
#include "runtime/integrals/tensor/hexagon_weights.hpp"
#include "runtime/integrals/tensor/sensitivity.hpp"

namespace amplgen {
namespace {

/// A ring of four or five propagators may be read from any of them, in two directions.
constexpr std::size_t reading_number(int count, int origin, bool backwards) {
  return 2 * static_cast<std::size_t>(5 * (count - 4) + origin) + (backwards ? 1 : 0);
}

std::vector<std::uint16_t> positions_as_read(int count, int origin, bool backwards, int degree) {
  std::vector<std::uint16_t> positions;
  for (const ParameterMonomial& f : parameter_monomials(count, degree)) {
    std::array<int, 6> power{};
    for (int i = 0; i < count; ++i) power[(count + (backwards ? origin - i : i - origin)) % count] = f.power[i];
    positions.push_back(static_cast<std::uint16_t>(parameter_position(count, power)));
  }
  return positions;
}

}  // namespace

template <class Real>
GolemTables<Real>::GolemTables(std::shared_ptr<const ReductionPlan> shared)
    : plan_(std::move(shared)), nodes_(plan_->nodes.size()), renumberings_(reading_number(5, 4, true) + 1) {
  for (std::size_t node = 0; node < nodes_.size(); ++node) {
    nodes_[node].loop = plan_->nodes[node].loop;
    nodes_[node].loop.rank = -1;
  }
  for (const ReductionPlan::Input& input : plan_->inputs) {
    if (input.link.node < 0) continue;
    Node& node = nodes_[input.link.node];
    node.loop.rank = std::max(node.loop.rank, input.rank);
    node.region.include(MomentRegion::of_rank(input.rank));
  }
  for (int node = 0; node < plan_->first[4]; ++node) plan_pinched(node);
  for (Node& node : nodes_) node.table.reset(node.loop.count, node.region);
}

template <class Real>
void GolemTables<Real>::plan_pinched(int node) {
  Node& parent = nodes_[node];
  const int count = parent.loop.count - 1;
  const int rank = parent.region.degree();
  const MomentRegion needed = count == 4 ? box_region_for_pentagon(rank) : parent.region;
  for (int j = 0; j <= count; ++j) {
    const IntegralLink& link = plan_->nodes[node].pinched[j];
    if (link.node < 0) continue;
    nodes_[link.node].region.include(needed);
    int origin = 0;
    while (parent.loop.legs[origin < j ? origin : origin + 1] != link.shift) ++origin;
    parent.renumbering[j] = reading_number(count, origin, link.reflect);
    Positions& positions = renumberings_[parent.renumbering[j]];
    for (int degree = 0; degree <= needed.degree(); ++degree) {
      if (positions[degree].empty()) positions[degree] = positions_as_read(count, origin, link.reflect, degree);
    }
  }
}

template <class Real>
void GolemTables<Real>::set_point(const Kinematics<Real>& point, std::span<const Complex<Real>> masses,
                                  const Real& mu2) {
  kinematics_ = &point;
  squared_masses_ = masses;
  for (int node = plan_->first[1] - 1; node >= 0; --node) {
    if (nodes_[node].region.degree() < 0) continue;
    if (nodes_[node].loop.count <= 4) {
      solve_directly(node, mu2);
    } else {
      build_from_pinched(node, mu2);
    }
  }
}

template <class Real>
void GolemTables<Real>::solve_directly(int node, const Real& mu2) {
  const LoopRing<Real, Complex<Real>> ring = ring_of<Complex<Real>>(node);
  MomentTable<Real>& table = nodes_[node].table =
      solver_.solve(ring.simplex(mu2), nodes_[node].region, reduction_goal<Real>);
  // The solver takes the invariants as exact.
  const bool massive = std::ranges::any_of(ring.loop.mass, [](std::uint8_t mass) { return mass != 0; });
  const double excess = scalar_sensitivity(ring, magnitude(table(0, 0, 0).value), massive) - 1.0;
  table.for_each([&](int k, int degree, int position) {
    table(k, degree, position).add_relative_error(epsilon<Real> * excess / typical_of_bound);
  });
}

template <class Real>
void GolemTables<Real>::build_from_pinched(int node, const Real& mu2) {
  Node& parent = nodes_[node];
  const Moment<Real> scaleless{};
  const auto pinched = [&](int j, int k, int degree, int position) -> const Moment<Real>& {
    const int child = plan_->nodes[node].pinched[j].node;
    if (child < 0) return scaleless;
    return nodes_[child].table(k, degree, renumberings_[parent.renumbering[j]][degree][position]);
  };
  const auto fill = [&](double relative_error, const auto& entry) {
    parent.table.for_each([&](int k, int degree, int position) {
      const ParameterMonomial& f = parameter_monomials(parent.loop.count, degree)[position];
      parent.table(k, degree, position) = entry(k, degree, f).add_relative_error(relative_error);
    });
  };
  const LoopRing<Real, Complex<Real>> ring = ring_of<Complex<Real>>(node);
  if (parent.loop.count == 5) {
    inverse_.compute(ring.simplex(mu2), parent.region.degree() >= 2);
    fill(inverse_.error(), [&](const auto&... entry) { return pentagon_entry<Real>(inverse_, pinched, entry...); });
  } else {
    const HexagonWeights<Real> weights(ring);
    fill(weights.error(), [&](const auto&... entry) { return sum_over_b<Real>(6, weights, pinched, entry...); });
  }
}

template class GolemTables<double>;
template class GolemTables<dd_real>;
template class GolemTables<qd_real>;

}  // namespace amplgen
