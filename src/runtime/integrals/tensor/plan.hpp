// The graph of pinched integrals through which numerators flow.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "runtime/integrals/tensor/reduction.hpp"

namespace amplgen {

/// Where a polynomial goes. The target's loop momentum is q + momentum[shift], negated if `reflect` is set.
struct IntegralLink {
  int node = -1;  ///< -1 if the integral is scaleless
  std::uint8_t shift = 0;
  bool reflect = false;
};

/// One integral, standing for all that differ from it by a shift or a reflection of q.
struct IntegralNode {
  Denominators loop;
  int offset = 0;  ///< of its polynomial among those of all nodes
  std::array<IntegralLink, 6>
      pinched{};  ///< by the propagator left out; unused for bubbles and where nothing is left to reduce
};

class ReductionPlan {
 public:
  struct Input {
    int rank = 0;
    int offset = 0;  ///< of its numerator among those of all inputs
    IntegralLink link;
  };

  std::vector<Input> inputs;
  /// Sorted by falling number of propagators, so each node comes before its pinched integrals.
  std::vector<IntegralNode> nodes;
  /// The nodes with n propagators are those from `first[n]` up to `first[n - 1]`.
  std::array<int, 7> first{};
  int input_coefficients = 0;
  int node_coefficients = 0;
};

/// The rank of the polynomials that an integral hands to its pinched integrals; -1 if it hands on none.
constexpr int pinched_rank(int count, int rank) {
  if (count <= 2) return -1;
  return count >= 5 && rank < 2 ? 1 : rank - 1;
}

}  // namespace amplgen
