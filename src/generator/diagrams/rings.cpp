#include "generator/diagrams/rings.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <tuple>

namespace amplgen {
namespace {

class RingSearch {
 public:
  RingSearch(const Forest& forest, const std::set<std::size_t>& excluded) : forest_(forest), excluded_(excluded) {}

  std::vector<Ring> run() {
    for (std::size_t field = 0; field < forest_.theory().fields().size(); ++field) extend(field, forest_.all_legs(), 0);
    return std::move(found_);
  }

 private:
  void extend(std::size_t field, Legs rest, int least_order) {
    if (least_order > forest_.max_weak_order() || excluded_.contains(forest_.theory().fields()[field].particle)) return;
    if (rest == 0) {
      if (field == ring_.fields.front()) keep_if_canonical();
      return;
    }
    ring_.fields.push_back(field);
    for (Legs legs = rest; legs != 0; legs = (legs - 1) & rest) {
      if (ring_.legs.empty() && (legs & 1U) == 0) continue;  // leg 0 comes first, which fixes the rotation
      ring_.legs.push_back(legs);
      const Forest::Segments& segments = forest_.segments(legs);
      for (auto at = segments.lower_bound({field, 0}); at != segments.end() && at->first.first == field; ++at) {
        const int order = std::ranges::min(at->second, {}, &Node::weak_order).weak_order;
        extend(at->first.second, rest & ~legs, least_order + order);
      }
      ring_.legs.pop_back();
    }
    ring_.fields.pop_back();
  }

  void keep_if_canonical() {
    if (is_scaleless()) return;
    const Ring mirror = ring_.rotated(1).reflected(forest_.theory());
    const auto order = std::tie(ring_.legs, ring_.fields) <=> std::tie(mirror.legs, mirror.fields);
    if (std::is_gt(order)) return;
    found_.push_back(ring_);
    found_.back().symmetry = std::is_eq(order) ? 2 : 1;
  }

  [[nodiscard]] bool is_scaleless() const {
    const auto massless = [&](std::size_t field) { return !forest_.theory().particle(field).mass; };
    const auto light_like = [&](Legs legs) {
      return std::has_single_bit(legs) && massless(forest_.subtree(std::countr_zero(legs)).field);
    };
    return ring_.size() == 2 && std::ranges::all_of(ring_.fields, massless) &&
           std::ranges::any_of(ring_.legs, light_like);
  }

  const Forest& forest_;
  const std::set<std::size_t>& excluded_;
  Ring ring_;
  std::vector<Ring> found_;
};

long diagrams_in(const Forest& forest, const Node& node) {
  long product = 1;
  for (std::size_t slot = 0; slot < forest.theory().rules()[node.rule].fields.size(); ++slot) {
    if (node.slot[slot] < forest.leg_count()) continue;  // open, or an external leg
    long sum = 0;
    for (const Node& inner : forest.subtree(node.slot[slot]).nodes) sum += diagrams_in(forest, inner);
    product *= sum;
  }
  return product;
}

/// Visits each choice of a node for the ring's vertices from `chosen.size()` on that makes up `order_left`.
void choose_nodes(const Forest& forest, const Ring& ring, std::vector<const Node*>& chosen, int order_left,
                  const std::function<void()>& visit) {
  if (chosen.size() == ring.size()) {
    if (order_left == 0) visit();
    return;
  }
  for (const Node& node : ring.segment(forest, chosen.size())) {
    chosen.push_back(&node);
    choose_nodes(forest, ring, chosen, order_left - node.weak_order, visit);
    chosen.pop_back();
  }
}

bool is_chosen_diagram(LoopChoice choice, const Forest& forest, const Ring& ring,
                       const std::vector<const Node*>& nodes) {
  if (choice == LoopChoice::all) return true;
  const Theory& theory = forest.theory();
  std::vector<const Particle*> propagating;
  std::vector<const Particle*> attached;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    propagating.push_back(&theory.particle(ring.fields[k]));
    const std::vector<std::size_t>& fields = theory.rules()[nodes[k]->rule].fields;
    for (std::size_t slot = 0; slot < fields.size(); ++slot) {
      if (nodes[k]->slot[slot] >= 0) attached.push_back(&theory.particle(fields[slot]));
    }
  }
  return is_chosen_loop(choice, propagating, attached);
}

}  // namespace

Ring Ring::rotated(std::size_t start) const {
  Ring ring = *this;
  const auto shift = static_cast<std::ptrdiff_t>(start);
  std::rotate(ring.legs.begin(), ring.legs.begin() + shift, ring.legs.end());
  std::rotate(ring.fields.begin(), ring.fields.begin() + shift, ring.fields.end());
  return ring;
}

Ring Ring::reflected(const Theory& theory) const {
  Ring ring = *this;
  std::ranges::reverse(ring.legs);
  std::reverse(ring.fields.begin() + 1, ring.fields.end());
  for (std::size_t& field : ring.fields) field = theory.fields()[field].anti;
  return ring;
}

std::vector<Ring> find_rings(const Forest& forest, const std::set<std::size_t>& excluded) {
  return RingSearch(forest, excluded).run();
}

bool is_chosen_loop(LoopChoice choice, const std::vector<const Particle*>& ring,
                    const std::vector<const Particle*>& attached) {
  if (choice == LoopChoice::all) return true;
  const auto is_matter = [](const Particle* p) {
    return p->colour != Representation::singlet && p->spin != Spin::vector && !p->ghost;
  };
  const auto is_gluon = [](const Particle* p) { return p->colour == Representation::octet && p->spin == Spin::vector; };
  const auto is_colourless_boson = [](const Particle* p) {
    return p->colour == Representation::singlet && p->spin != Spin::fermion;
  };
  const auto gluons = std::ranges::count_if(attached, is_gluon);
  const auto bosons = std::ranges::count_if(attached, is_colourless_boson);
  return std::ranges::all_of(ring, is_matter) && gluons >= 2 && bosons >= 1 && gluons + bosons == std::ssize(attached);
}

DiagramCounts count_diagrams(const Forest& forest, const std::vector<Ring>& rings, LoopChoice choice) {
  const Theory& theory = forest.theory();
  DiagramCounts counts;
  for (const Node& node : forest.trees()) {
    if (node.weak_order == forest.max_weak_order()) counts.born += diagrams_in(forest, node);
  }
  // A light loop is known by its direction and by the subtrees that it meets, one at each vertex.
  std::set<std::vector<int>> light_loops;
  for (const Ring& ring : rings) {
    const bool is_light = std::ranges::all_of(ring.fields, [&](std::size_t field) {
      return theory.particle(field).spin == Spin::fermion && !theory.particle(field).mass;
    });
    const bool is_reversed = ring.size() > 2 && theory.particle(ring.fields[0]).is_antiparticle;
    std::vector<const Node*> chosen;
    choose_nodes(forest, ring, chosen, forest.max_weak_order(), [&] {
      if (!is_chosen_diagram(choice, forest, ring, chosen)) return;
      long diagrams = 1;
      std::vector<int> met{static_cast<int>(is_reversed)};
      for (const Node* node : chosen) {
        diagrams *= diagrams_in(forest, *node);
        met.push_back(node->slot[2]);
      }
      if (!is_light || light_loops.insert(met).second) counts.loop += diagrams;
    });
  }
  return counts;
}

}  // namespace amplgen
