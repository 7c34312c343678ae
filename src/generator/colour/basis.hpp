// A basis for the colour factors of one amplitude in SU(3), with its scalar products.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "generator/colour/flow_sum.hpp"

namespace amplgen {

inline constexpr int number_of_colours = 3;

/// Coefficients of flows, or of basis vectors. None is zero.
using SparseVector = std::map<std::uint64_t, cln::cl_RA>;

/// Divides a vector that is not zero by its first coefficient, and returns that.
cln::cl_RA normalise(SparseVector& vector);

/// The coefficients of a sum that is `at` a number of colours.
SparseVector coefficients_of(const FlowSum& sum);

/// A linearly independent set of colour factors. All that it is given must be `at(number_of_colours)`.
class ColourBasis {
 public:
  /// The colour factor as a sum of basis vectors. If it is not one, it joins the basis.
  SparseVector coordinates(const FlowSum& sum);

  /// The scalar products of the first `count` basis vectors with a colour factor.
  std::vector<cln::cl_RA> projections(const FlowSum& sum, std::size_t count);

  [[nodiscard]] const std::vector<FlowSum>& vectors() const { return vectors_; }

 private:
  /// A row of the Gaussian elimination: a vector with first coefficient 1, as flows and as basis vectors.
  struct Pivot {
    SparseVector flows;
    SparseVector coordinates;
  };

  void append(const FlowSum& sum);
  /// The scalar products of a product of traces with the basis vectors, each over its `expanded_` factor.
  const std::vector<std::int64_t>& overlaps(Flow traces);

  std::vector<FlowSum> vectors_;
  std::optional<ColourLines> lines_;
  /// The vectors with each generator written as lines, so that a scalar product only counts closed lines.
  std::vector<FlowSum> expanded_;
  std::map<Flow, Pivot> pivots_;
  std::unordered_map<Flow, std::vector<std::int64_t>> overlaps_;
};

}  // namespace amplgen
