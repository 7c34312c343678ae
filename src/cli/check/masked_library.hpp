// A copy in memory of one channel of a compiled library, from which all but one diagram is masked out.
#pragma once

#include <cstddef>
#include <vector>

#include "generator/plan/diagram_mask.hpp"

namespace amplgen::cli {

/// Every number in its tables, and every kernel, is the compiled library's own. The currents are there twice: whole,
/// for the Born that the diagram interferes with, and masked.
class MaskedLibrary {
 public:
  /// It has the whole Born, and as yet no loop and no counterterm. `mask_values` are those that masks refer to.
  MaskedLibrary(const abi1::Library& library, std::size_t channel, const ValuePlan& mask_values);
  MaskedLibrary(const MaskedLibrary&) = delete;
  MaskedLibrary& operator=(const MaskedLibrary&) = delete;

  /// Makes it a library of `order = lo` whose Born is the interference of this tree with the whole Born.
  void keep_tree(const DiagramMask& mask);
  /// After `keep_tree`, makes the Born the square of that tree alone.
  void square_tree();
  /// Adds the loop and its rational terms. There can be only one mask, of a tree or of a loop.
  void add_loop(const DiagramMask& mask);
  void add_all_loops();
  void add_mass_counterterms();

  /// Valid until the next change.
  const abi1::Library& library();

 private:
  void append_values(const ValuePlan& values);
  void add_masked_currents(const DiagramMask& mask);
  [[nodiscard]] Index masked(Index junction) const { return junction + next_index(whole_.junctions); }
  Index corrected(Index coupling, Index correction);

  const abi1::Plan& whole_;
  abi1::Library library_;
  abi1::Channel channel_;
  abi1::Plan plan_;
  const abi1::Plan* plans_ = &plan_;
  Index first_mask_value_;  ///< it is zero
  std::vector<abi1::Rational> rationals_;
  std::vector<abi1::Operation> operations_;
  AmplitudePlan tables_;  ///< only those that differ from the library's
};

}  // namespace amplgen::cli
