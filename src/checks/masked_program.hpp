// A copy of the program of one channel, from which all but one diagram is masked out.
#pragma once

#include "generator/plan/diagram_mask.hpp"
#include "runtime/program/program.hpp"

namespace amplgen::checks {

/// Every number in its tables, and every kernel, is the compiled library's own. The currents are there twice: whole,
/// for the Born that the diagram interferes with, and masked.
class MaskedProgram {
 public:
  /// It has the whole Born, and as yet no loop and no counterterm. `whole` must outlive it. `mask_values` are those
  /// that masks refer to.
  MaskedProgram(const Program& whole, const program::Formulas& mask_values);
  MaskedProgram(const MaskedProgram&) = delete;
  MaskedProgram& operator=(const MaskedProgram&) = delete;

  /// Makes it a program of `order = lo` whose Born is the interference of this tree with the whole Born.
  void keep_tree(const DiagramMask& mask);
  /// After `keep_tree`, makes the Born the square of that tree alone.
  void square_tree();
  /// Adds the loop and its rational terms. There can be only one mask, of a tree or of a loop.
  void add_loop(const DiagramMask& mask);
  void add_all_loops();
  void add_renormalisation();

  [[nodiscard]] const Program& program() const { return program_; }

 private:
  void append_values(const program::Formulas& values);
  void add_masked_currents(const DiagramMask& mask);
  [[nodiscard]] Index masked(Index junction) const { return junction + next_index(whole_.junctions); }
  Index corrected(Index coupling, Index correction);

  const program::Plan& whole_;
  Program program_;
  program::Plan& plan_ = program_.plan;
  Index first_mask_value_;  ///< it is zero
};

}  // namespace amplgen::checks
