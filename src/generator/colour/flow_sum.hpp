// Colour tensors as sums of flows with whole coefficients, and their products.
#pragma once

#include <cln/rational.h>

#include <compare>
#include <cstdint>
#include <utility>
#include <vector>

#include "runtime/colour/lines.hpp"

namespace amplgen {

/// factor * the sum of count * Nc^power * flow. Each flow is a product of traces and open strings of generators, in
/// which a string runs from an antitriplet through its octets to a triplet. Indices are below `most_flow_legs`.
class FlowSum {
 public:
  struct Term {
    Flow flow = 0;
    int power = 0;
    std::int64_t count = 0;
    friend auto operator<=>(const Term&, const Term&) = default;
  };

  FlowSum(std::vector<Term> terms, const cln::cl_RA& factor);

  /// Sorted, with no common divisor, and with a positive first count. So proportional sums have equal terms.
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
  [[nodiscard]] const cln::cl_RA& factor() const { return factor_; }
  [[nodiscard]] bool is_zero() const { return terms_.empty(); }

  /// With the first index of each pair turned into the second, all at once.
  [[nodiscard]] FlowSum renamed(const std::vector<std::pair<int, int>>& names) const;

  /// The product with a sum that has other indices, summed over the colours of `own` and of `its` index, which may be
  /// any number. If the two sums have no such indices, it is the plain product.
  [[nodiscard]] FlowSum joined(int own, const FlowSum& other, int its) const;

  /// Summed over the colours of two of its indices, if it has them: two octets, or a triplet and an antitriplet.
  [[nodiscard]] FlowSum contracted(int a, int b) const;

  /// For a number of colours. Then each flow has one term, of power 0.
  [[nodiscard]] FlowSum at(int colours) const;

 private:
  std::vector<Term> terms_;
  cln::cl_RA factor_;
};

}  // namespace amplgen
