// All tree diagrams that the legs of a process can form, with shared parts stored once.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "generator/diagrams/theory.hpp"

namespace amplgen {

/// A set of legs, bit i for leg i.
using Legs = unsigned;

/// A vertex with subtrees in its slots. A slot may instead lead on to the rest of the diagram, or come from the loop.
struct Node {
  static constexpr int onward = -1;
  static constexpr int from_loop = -2;
  std::size_t rule = 0;
  std::array<int, 4> slot{};
  int weak_order = 0;  ///< with that of its subtrees
};

/// All trees that turn a set of legs into one field at one order. An external leg has no nodes.
struct Subtree {
  Legs legs = 0;
  std::size_t field = 0;  ///< as it enters the next vertex
  int weak_order = 0;
  std::vector<Node> nodes;
};

class Forest {
 public:
  /// Whether a subtree holds all trees of its kind, or each has its own, so that single diagrams can be told apart.
  enum class Trees { summed, apart };

  /// Leaves out what is beyond `max_weak_order`, and trees in which an `excluded` particle propagates.
  Forest(const Theory& theory, const std::vector<std::size_t>& leg_fields, int max_weak_order,
         const std::set<std::size_t>& excluded, Trees trees = Trees::summed);

  [[nodiscard]] const Theory& theory() const { return *theory_; }
  [[nodiscard]] int leg_count() const { return leg_count_; }
  [[nodiscard]] Legs all_legs() const { return (1U << leg_count_) - 1; }
  [[nodiscard]] int max_weak_order() const { return max_weak_order_; }
  [[nodiscard]] const Subtree& subtree(int index) const { return subtrees_[index]; }
  [[nodiscard]] const std::vector<int>& subtrees_of(Legs legs) const { return subtrees_of_[legs]; }

  /// Every tree diagram once, by the vertex at its last leg.
  [[nodiscard]] std::vector<Node> trees() const;

  /// Every tree diagram once for each of its vertices.
  [[nodiscard]] std::vector<Node> trees_by_vertex() const;

  /// The vertices that attach these legs to a loop, by the field that arrives along the loop and the one that goes on.
  using Segments = std::map<std::pair<std::size_t, std::size_t>, std::vector<Node>>;
  [[nodiscard]] const Segments& segments(Legs legs) const { return segments_[legs]; }

 private:
  /// Visits each vertex whose subtrees share out `legs`, with `open` slots left over.
  using Visit = std::function<void(Node node, const int* open_slots)>;
  void for_each_vertex(Legs legs, std::size_t open, const Visit& visit) const;
  void extend(std::vector<int>& chosen, Legs rest, std::size_t open, const Visit& visit) const;
  void place(std::vector<int> chosen, std::size_t open, const Visit& visit) const;
  void grow_subtrees(Legs legs, const std::set<std::size_t>& excluded, Trees trees);
  void grow_segments(Legs legs);

  const Theory* theory_;
  int leg_count_;
  int max_weak_order_;
  std::vector<Subtree> subtrees_;
  std::vector<std::vector<int>> subtrees_of_;
  std::vector<Segments> segments_;
};

}  // namespace amplgen
