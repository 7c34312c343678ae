#include "generator/diagrams/listing.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <tuple>
#include <utility>

#include "generator/diagrams/census.hpp"

namespace amplgen {
namespace {

/// Makes every choice of a node for each subtree below some vertices.
class GraphExpansion {
 public:
  GraphExpansion(const Forest& forest, const std::function<void(const DiagramGraph&)>& found)
      : forest_(forest), found_(found) {
    for (int leg = 0; leg < forest.leg_count(); ++leg) {
      legs_only_.lines.push_back({particle(forest.subtree(leg).field), DiagramLine::outside, 0, 1U << leg, false});
    }
  }

  void add_trees(const Node& root) const {
    Draft draft{legs_only_, {}};
    add_vertex(draft, root, {}, {});
    complete(draft);
  }

  void add_loops(const Ring& ring) const {
    Draft draft{legs_only_, {}};
    draft.graph.symmetry = ring.symmetry;
    const int size = static_cast<int>(ring.size());
    Legs passed = 0;
    for (int k = 0; k < size; passed |= ring.legs[k++]) {
      draft.graph.ring.push_back(draft.graph.lines.size());
      draft.graph.lines.push_back({particle(ring.fields[k]), (k + size - 1) % size, k, passed, true});
    }
    attach(draft, ring, forest_.max_weak_order());
  }

 private:
  struct Draft {
    DiagramGraph graph;
    std::vector<std::pair<std::size_t, int>> open;  ///< lines that start nowhere yet, with their subtrees
  };

  [[nodiscard]] std::size_t particle(std::size_t field) const { return forest_.theory().fields()[field].particle; }

  void add_vertex(Draft& draft, const Node& node, std::size_t from_loop, std::size_t onward) const {
    DiagramGraph& graph = draft.graph;
    const Rule& rule = forest_.theory().rules()[node.rule];
    const int here = static_cast<int>(graph.vertices.size());
    DiagramVertex vertex{rule.vertex, std::vector<LineEnd>(rule.fields.size())};
    for (std::size_t slot = 0; slot < rule.fields.size(); ++slot) {
      const int subtree = node.slot[slot];
      if (subtree < 0) {
        vertex.slots[slot] = subtree == Node::onward ? LineEnd{onward, false} : LineEnd{from_loop, true};
      } else if (subtree < forest_.leg_count()) {
        vertex.slots[slot].line = subtree;
        graph.lines[subtree].to = here;
      } else {
        vertex.slots[slot].line = graph.lines.size();
        draft.open.emplace_back(graph.lines.size(), subtree);
        graph.lines.push_back({particle(rule.fields[slot]), 0, here, forest_.subtree(subtree).legs, false});
      }
    }
    graph.vertices.push_back(std::move(vertex));
  }

  void attach(const Draft& draft, const Ring& ring, int order_left) const {
    const std::size_t k = draft.graph.vertices.size();
    if (k == ring.size()) {
      if (order_left == 0) complete(draft);
      return;
    }
    for (const Node& node : ring.segment(forest_, k)) {
      if (node.weak_order > order_left) continue;
      Draft longer = draft;
      add_vertex(longer, node, draft.graph.ring[k], draft.graph.ring[(k + 1) % ring.size()]);
      attach(longer, ring, order_left - node.weak_order);
    }
  }

  void complete(const Draft& draft) const {
    if (draft.open.empty()) {
      found_(draft.graph);
      return;
    }
    const auto [line, subtree] = draft.open.back();
    for (const Node& node : forest_.subtree(subtree).nodes) {
      Draft longer = draft;
      longer.open.pop_back();
      longer.graph.lines[line].from = static_cast<int>(longer.graph.vertices.size());
      add_vertex(longer, node, {}, line);
      complete(longer);
    }
  }

  const Forest& forest_;
  const std::function<void(const DiagramGraph&)>& found_;
  DiagramGraph legs_only_;
};

/// Whether two flavours of a closed loop give the same value.
bool couple_alike(const DiagramGraph& a, const DiagramGraph& b, const Model& model) {
  for (std::size_t k = 0; k < a.ring.size(); ++k) {
    const auto colour = [&](const DiagramGraph& graph) {
      return model.particles[graph.lines[graph.ring[k]].particle].colour;
    };
    if (colour(a) != colour(b)) return false;
    if (!same_terms(model.vertices[a.vertices[k].vertex], model.vertices[b.vertices[k].vertex])) return false;
  }
  return true;
}

void add_flavour(std::vector<DiagramGraph>& graphs, const DiagramGraph& graph, const Model& model) {
  auto alike = std::ranges::find_if(graphs, [&](const auto& other) { return couple_alike(graph, other, model); });
  if (alike == graphs.end()) alike = graphs.insert(alike, graph);
  const std::size_t first = graph.lines[graph.ring.front()].particle;
  alike->flavours.push_back(model.particles[first].is_antiparticle ? model.particles[first].anti : first);
}

bool has_chosen_loop(const Rulebook& rules, const DiagramGraph& graph) {
  std::vector<const Particle*> ring;
  std::vector<const Particle*> attached;
  for (const DiagramLine& line : graph.lines) {
    const bool meets_ring = line.to < std::ssize(graph.ring);  // whose vertices come first
    if (meets_ring) (line.in_loop ? ring : attached).push_back(&rules.request.model.particles[line.particle]);
  }
  return is_chosen_loop(rules.loop_choice(), ring, attached);
}

}  // namespace

DiagramList list_diagrams(const Request& request, const Process& process) {
  const Model& model = request.model;
  const Rulebook rules(request);
  const std::vector<std::size_t> particles = all_incoming(process, model);
  DiagramList list;
  int loop_weak_order = 0;
  at_process(process, [&] {
    std::string absence;
    const std::optional<Census> census = take_census(rules, particles, absence);
    if (!census) throw InputError("it " + absence);
    list.weak_orders = census->weak_orders;
    loop_weak_order = census->loop_weak_order;
  });

  int weak_order = 0;
  std::map<std::tuple<bool, int, OutlineKey>, Diagram> sorted;
  const std::function<void(const DiagramGraph&)> keep = [&](const DiagramGraph& graph) {
    if (!graph.ring.empty() && !has_chosen_loop(rules, graph)) return;
    const Outline outline = outline_of(graph);
    Diagram& diagram =
        sorted[{!graph.ring.empty(), weak_order, key_of(outline, model, static_cast<int>(particles.size()))}];
    diagram.weak_order = weak_order;
    if (is_light_loop(outline.ring_particles, model)) {
      add_flavour(diagram.graphs, graph, model);
    } else {
      diagram.graphs.push_back(graph);
    }
  };
  for (const int order : list.weak_orders) {
    weak_order = order;
    const Forest forest = particle_forest(rules, particles, order);
    const GraphExpansion expansion(forest, keep);
    for (const Node& root : forest.trees()) {
      if (root.weak_order == order) expansion.add_trees(root);
    }
  }
  if (request.order != Request::Order::lo) {
    weak_order = loop_weak_order;
    const Forest forest = particle_forest(rules, particles, weak_order);
    const GraphExpansion expansion(forest, keep);
    for (const Ring& ring : find_rings(forest, request.excluded_in_loops)) expansion.add_loops(ring);
  }
  for (auto& entry : sorted) {
    entry.second.number = static_cast<int>(list.diagrams.size()) + 1;
    if (!entry.second.is_loop()) ++list.trees;
    list.diagrams.push_back(std::move(entry.second));
  }
  return list;
}

Outline outline_of(const DiagramGraph& graph) {
  Outline outline;
  Legs all_legs = 0;
  for (const DiagramLine& line : graph.lines) {
    all_legs |= line.legs;
    if (line.from != DiagramLine::outside && !line.in_loop) outline.stems.push_back({line.legs, line.particle});
  }
  for (std::size_t k = 0; k < graph.ring.size(); ++k) {
    const DiagramLine& line = graph.lines[graph.ring[k]];
    outline.ring_legs.push_back((k + 1 < graph.ring.size() ? graph.lines[graph.ring[k + 1]].legs : all_legs) &
                                ~line.legs);
    outline.ring_particles.push_back(line.particle);
  }
  return outline;
}

std::vector<std::size_t> all_incoming(const Process& process, const Model& model) {
  std::vector<std::size_t> particles = process.particles;
  for (std::size_t leg = process.incoming; leg < particles.size(); ++leg)
    particles[leg] = model.particles[particles[leg]].anti;
  return particles;
}

}  // namespace amplgen
