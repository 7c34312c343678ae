// The colour factors of the currents and loops of an amplitude, composed from those of its vertices.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "generator/colour/flow_sum.hpp"
#include "generator/colour/graph.hpp"

namespace amplgen {

/// Numbers colour factors of SU(3), with one number for all that are proportional to each other. Their indices are
/// the legs of the process, and the two below.
class ColourCatalogue {
 public:
  /// The index of the slot by which a vertex leads on, and of the one that takes the loop.
  static constexpr int onward = most_flow_legs - 1;
  static constexpr int from_loop = most_flow_legs - 2;

  struct Multiple {
    std::size_t entry = 0;
    cln::cl_RA factor;
  };

  /// What is in a slot of a vertex: the free index `index`, or an entry whose `onward` index is summed there. Then
  /// `index` is one of that entry's legs.
  struct Slot {
    int index = 0;
    std::optional<std::size_t> entry;
    friend auto operator<=>(const Slot&, const Slot&) = default;
  };

  /// A vertex, whose colour tensor has its slots as indices. Nothing if it vanishes.
  std::optional<Multiple> vertex(const ColourGraph& tensor, const std::vector<Slot>& slots);

  /// The closed loop in which each entry's `onward` leads to the next one's `from_loop`.
  std::optional<Multiple> ring(const std::vector<std::size_t>& entries);

  [[nodiscard]] const FlowSum& flows(std::size_t entry) const { return entries_[entry]; }

  /// A colour factor with the colour charges T_i . T_j of two different legs acting on it.
  FlowSum with_charges(const FlowSum& sum, int i, Representation of_i, int j, Representation of_j);

 private:
  const FlowSum& flows_of_tensor(const ColourGraph& tensor);
  std::optional<Multiple> find(const FlowSum& any);

  std::vector<FlowSum> entries_;
  std::map<std::vector<FlowSum::Term>, std::size_t> by_direction_;
  std::map<ColourGraph, FlowSum> tensors_;
  std::map<std::pair<ColourGraph, std::vector<Slot>>, std::optional<Multiple>> vertices_;
};

}  // namespace amplgen
