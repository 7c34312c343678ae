#include "generator/diagrams/forest.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

namespace amplgen {

Forest::Forest(const Theory& theory, const std::vector<std::size_t>& leg_fields, int max_weak_order,
               const std::set<std::size_t>& excluded, Trees trees)
    : theory_(&theory),
      leg_count_(static_cast<int>(leg_fields.size())),
      max_weak_order_(max_weak_order),
      subtrees_of_(all_legs() + 1),
      segments_(all_legs() + 1) {
  for (int leg = 0; leg < leg_count_; ++leg) {
    subtrees_of_[1U << leg].push_back(leg);
    subtrees_.push_back({1U << leg, leg_fields[leg], 0, {}});
  }
  // A propagator with all legs but one on one side would belong to a correction of an external leg.
  for (Legs legs = 1; legs < all_legs(); ++legs) {
    if (std::popcount(legs) >= 2 && std::popcount(legs) <= leg_count_ - 2) grow_subtrees(legs, excluded, trees);
    grow_segments(legs);
  }
}

void Forest::grow_subtrees(Legs legs, const std::set<std::size_t>& excluded, Trees trees) {
  std::map<std::tuple<std::size_t, int, std::size_t>, std::vector<Node>> found;
  for_each_vertex(legs, 1, [&](Node node, const int* open) {
    node.slot[open[0]] = Node::onward;
    const std::size_t field = theory_->fields()[theory_->rules()[node.rule].fields[open[0]]].anti;
    if (excluded.contains(theory_->fields()[field].particle)) return;
    found[{field, node.weak_order, trees == Trees::apart ? found.size() : 0}].push_back(node);
  });
  for (auto& [key, nodes] : found) {
    subtrees_of_[legs].push_back(static_cast<int>(subtrees_.size()));
    subtrees_.push_back({legs, std::get<0>(key), std::get<1>(key), std::move(nodes)});
  }
}

void Forest::grow_segments(Legs legs) {
  for_each_vertex(legs, 2, [&](Node node, const int* open) {
    const std::vector<std::size_t>& fields = theory_->rules()[node.rule].fields;
    const auto add = [&](int in, int out) {
      node.slot[in] = Node::from_loop;
      node.slot[out] = Node::onward;
      segments_[legs][{fields[in], theory_->fields()[fields[out]].anti}].push_back(node);
    };
    add(open[0], open[1]);
    if (fields[open[0]] != fields[open[1]]) add(open[1], open[0]);
  });
}

std::vector<Node> Forest::trees_by_vertex() const {
  std::vector<Node> nodes;
  for_each_vertex(all_legs(), 0, [&](const Node& node, const int* /*open*/) { nodes.push_back(node); });
  return nodes;
}

std::vector<Node> Forest::trees() const {
  std::vector<Node> nodes = trees_by_vertex();
  std::erase_if(nodes, [&](const Node& node) { return std::ranges::count(node.slot, leg_count_ - 1) == 0; });
  return nodes;
}

void Forest::for_each_vertex(Legs legs, std::size_t open, const Visit& visit) const {
  std::vector<int> chosen;
  extend(chosen, legs, open, visit);
}

void Forest::extend(std::vector<int>& chosen, Legs rest, std::size_t open, const Visit& visit) const {
  if (rest == 0) {
    place(chosen, open, visit);
    return;
  }
  if (chosen.size() + open == Node().slot.size()) return;
  // The next subtree takes the lowest leg left, so each way to share out the legs comes up once.
  const Legs lowest = 1U << std::countr_zero(rest);
  for (Legs part = rest; part != 0; part = (part - 1) & rest) {
    if ((part & lowest) == 0) continue;
    for (const int subtree : subtrees_of_[part]) {
      chosen.push_back(subtree);
      extend(chosen, rest & ~part, open, visit);
      chosen.pop_back();
    }
  }
}

void Forest::place(std::vector<int> chosen, std::size_t open, const Visit& visit) const {
  std::ranges::stable_sort(chosen, {}, [&](int subtree) { return subtrees_[subtree].field; });
  std::vector<std::size_t> fields;
  int weak_order = 0;
  for (const int subtree : chosen) {
    fields.push_back(subtrees_[subtree].field);
    weak_order += subtrees_[subtree].weak_order;
  }
  for (const Placement& placement : theory_->placements(fields)) {
    Node node{placement.rule, {}, weak_order + theory_->rules()[placement.rule].weak_order};
    if (placement.slot.size() != chosen.size() + open || node.weak_order > max_weak_order_) continue;
    for (std::size_t i = 0; i < chosen.size(); ++i) node.slot[placement.slot[i]] = chosen[i];
    visit(node, placement.slot.data() + chosen.size());
  }
}

}  // namespace amplgen
