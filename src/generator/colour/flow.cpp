#include "generator/colour/flow.hpp"

#include <cln/integer.h>

#include <bit>
#include <optional>
#include <utility>
#include <vector>

#include "runtime/colour/lines.hpp"

namespace amplgen {
namespace {

constexpr int flow_indices = most_flow_legs;

/// The graph as directed fundamental lines. A node is a generator or a triplet delta, and leads to the node that its
/// column index is summed with, or to a free triplet index.
class LineDiagram {
 public:
  explicit LineDiagram(const ColourGraph& graph) {
    std::map<int, int> node_with_row;
    std::vector<std::pair<int, int>> columns;
    for (const ColourTensor& tensor : graph) {
      const auto [a, b, c] = tensor.index;
      const int first = static_cast<int>(nodes_.size());
      switch (tensor.kind) {
        case ColourTensor::Kind::triplet_delta:
          nodes_.emplace_back();
          node_with_row[a] = first;
          columns.emplace_back(first, b);
          break;
        case ColourTensor::Kind::generator:
          add_generator(a, 0, false);
          node_with_row[b] = first;
          columns.emplace_back(first, c);
          break;
        case ColourTensor::Kind::octet_delta:
          add_generator(a, first + 1, false);
          add_generator(b, first, false);
          factor_ = factor_ * 2;
          break;
        case ColourTensor::Kind::structure:
          for (const int index : tensor.index) add_generator(index, 0, true);
          commutators_.push_back(first);
          factor_ = factor_ * 2;
          break;
      }
    }
    for (const auto& [node, index] : columns) nodes_[node].next = index >= 0 ? ~index : node_with_row.at(index);
    for (const auto& [index, node] : node_with_row) {
      if (index >= 0) string_starts_.emplace_back(index, node);
    }
  }

  std::map<Flow, NcPolynomial> flows() {
    std::map<std::pair<Flow, int>, long> counts;
    for (unsigned reversed = 0; reversed < 1U << commutators_.size(); ++reversed) {
      orient_commutators(reversed);
      for (unsigned singlets = 0; singlets < 1U << subtracted_.size(); ++singlets) {
        choose_singlets(singlets);
        if (const auto term = follow_lines()) {
          const int sign = (std::popcount(reversed) + std::popcount(singlets)) % 2 == 0 ? 1 : -1;
          counts[{term->first, term->second - std::popcount(singlets)}] += sign;
        }
      }
    }
    std::map<Flow, NcPolynomial> result;
    for (const auto& [key, count] : counts) {
      if (count != 0) result[key.first][key.second] = factor_ * cln::cl_I(count);
    }
    return result;
  }

 private:
  struct Node {
    int next = 0;   // a node, or the complement of a free index
    int exit = -1;  // the node by whose column a line leaves this one, if not its own
    int free = -1;  // its free octet index, if it has one
    bool in_commutator = false;
    bool visited = false;
  };

  // T^a_ij T^a_kl = (delta_il delta_kj - delta_ij delta_kl / Nc) / 2, and the last term drops out of a commutator.
  void add_generator(int index, int next, bool in_commutator) {
    const int node = static_cast<int>(nodes_.size());
    nodes_.push_back({.next = next, .free = index >= 0 ? index : -1, .in_commutator = in_commutator});
    if (index >= 0) return;
    const auto [entry, is_first] = first_with_octet_.try_emplace(index, node);
    if (is_first) return;
    const int other = entry->second;
    nodes_[node].exit = other;
    nodes_[other].exit = node;
    factor_ = factor_ / 2;
    if (!in_commutator && !nodes_[other].in_commutator) subtracted_.emplace_back(node, other);
  }

  void orient_commutators(unsigned reversed) {
    for (std::size_t k = 0; k < commutators_.size(); ++k) {
      const int turn = (reversed >> k & 1U) != 0 ? 2 : 1;
      for (int i = 0; i < 3; ++i) nodes_[commutators_[k] + i].next = commutators_[k] + (i + turn) % 3;
    }
  }

  void choose_singlets(unsigned singlets) {
    for (std::size_t k = 0; k < subtracted_.size(); ++k) {
      const auto [a, b] = subtracted_[k];
      const bool singlet = (singlets >> k & 1U) != 0;
      nodes_[a].exit = singlet ? a : b;
      nodes_[b].exit = singlet ? b : a;
    }
  }

  /// The free index at which the line into `node` ends, or -1 if it closes on itself.
  int follow(int node) {
    while (node >= 0 && nodes_[node].free < 0) {
      Node& here = nodes_[node];
      if (here.visited) return -1;
      here.visited = true;
      node = here.exit < 0 ? here.next : nodes_[here.exit].next;
    }
    return node < 0 ? ~node : nodes_[node].free;
  }

  /// The flow and the number of closed lines; nothing if the trace of a single generator appears.
  std::optional<std::pair<Flow, int>> follow_lines() {
    for (Node& node : nodes_) node.visited = false;
    Flow flow = 0;
    const auto link = [&flow](int from, int to) { flow = with_line(flow, from, to); };
    for (const auto& [index, node] : string_starts_) link(index, follow(node));
    for (const Node& node : nodes_) {
      if (node.free < 0) continue;
      const int next = follow(node.next);
      if (next == node.free) return std::nullopt;
      link(node.free, next);
    }
    int closed = 0;
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      if (nodes_[node].free >= 0 || nodes_[node].visited) continue;
      follow(static_cast<int>(node));
      ++closed;
    }
    return std::pair{flow, closed};
  }

  std::vector<Node> nodes_;
  std::map<int, int> first_with_octet_;
  std::vector<std::pair<int, int>> string_starts_;
  std::vector<int> commutators_;
  std::vector<std::pair<int, int>> subtracted_;
  cln::cl_RA factor_ = 1;
};

ColourGraph graph_of(Flow flow) {
  std::array<int, flow_indices> predecessor{};
  predecessor.fill(-1);
  for (int index = 0; index < flow_indices; ++index) {
    if (line_end(flow, index) >= 0) predecessor[line_end(flow, index)] = index;
  }
  // The line that leaves index i is the summed index ~i, unless it ends in a triplet.
  ColourGraph graph;
  for (int index = 0; index < flow_indices; ++index) {
    const int next = line_end(flow, index);
    if (next < 0) continue;
    const int column = line_end(flow, next) < 0 ? next : ~index;
    if (predecessor[index] < 0) {
      graph.push_back({ColourTensor::Kind::triplet_delta, {index, column, 0}});
    } else {
      graph.push_back({ColourTensor::Kind::generator, {index, ~predecessor[index], column}});
    }
  }
  return graph;
}

ColourGraph conjugated(ColourGraph graph) {
  for (ColourTensor& tensor : graph) {
    const int last = index_count(tensor) - 1;
    std::swap(tensor.index[last - 1], tensor.index[last]);
  }
  return graph;
}

}  // namespace

cln::cl_RA value_at(const NcPolynomial& polynomial, int colours) {
  cln::cl_RA sum = 0;
  for (const auto& [power, coefficient] : polynomial) sum = sum + coefficient * cln::expt(cln::cl_RA(colours), power);
  return sum;
}

std::map<Flow, NcPolynomial> reduce_to_flows(const ColourGraph& graph) { return LineDiagram(graph).flows(); }

ColourGraph compacted(ColourGraph graph) {
  std::map<int, int> names;
  for (ColourTensor& tensor : graph) {
    for (int& index : tensor.index) {
      if (index < 0) index = names.try_emplace(index, ~static_cast<int>(names.size())).first->second;
    }
  }
  return graph;
}

NcPolynomial overlap(const ColourGraph& graph, Flow flow) {
  const auto summed = [](int index) { return ~index; };
  ColourGraph product;
  append_graph(product, conjugated(graph), summed);
  append_graph(product, graph_of(flow), summed);
  return reduce_to_flows(product)[Flow{0}];
}

SignedGraph with_charges(const ColourGraph& graph, int i, Representation of_i, int j, Representation of_j) {
  constexpr int exchanged = -1;
  SignedGraph result;
  append_graph(result.graph, graph, [&](int index) { return index == i ? -2 : index == j ? -3 : index; });
  const auto add_charge = [&result](int leg, int inner, Representation representation) {
    if (representation == Representation::octet) {
      result.graph.push_back({ColourTensor::Kind::structure, {leg, exchanged, inner}});
    } else if (representation == Representation::antitriplet) {
      result.graph.push_back({ColourTensor::Kind::generator, {exchanged, leg, inner}});
    } else {
      result.graph.push_back({ColourTensor::Kind::generator, {exchanged, inner, leg}});
      result.sign = -result.sign;
    }
  };
  add_charge(i, -2, of_i);
  add_charge(j, -3, of_j);
  return result;
}

}  // namespace amplgen
