// Single diagrams from a compiled library, as the literal route defines them.
#pragma once

#include <cstddef>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "checks/masked_program.hpp"
#include "generator/literal/interference.hpp"

namespace amplgen::checks {

/// Evaluates in high precision. Each call gives one value for each point. `squared` is set only for a diagram that is
/// part of the other factor: a tree, or a loop of a loop-induced process.
class GeneratedRoute {
 public:
  using Values = std::vector<literal::Interference>;

  /// `mask_values` must outlive this object.
  GeneratedRoute(Program program, const program::Formulas& mask_values, const literal::Evaluation& evaluation,
                 Reduction reduction);
  GeneratedRoute(const GeneratedRoute&) = delete;
  GeneratedRoute& operator=(const GeneratedRoute&) = delete;

  [[nodiscard]] Values tree(const DiagramMask& mask) const;
  [[nodiscard]] Values loop(const DiagramMask& mask) const;

  /// What the renormalisation adds to the loops, with the change of scheme.
  [[nodiscard]] Values counterterms() const;

  /// The results of the library as it is.
  [[nodiscard]] const std::vector<Result>& whole() const { return whole_; }

 private:
  [[nodiscard]] std::vector<Result> results(const Program& program) const;

  Program program_;  ///< its parameters start at the inputs asked for
  Reduction reduction_;
  const program::Formulas& mask_values_;
  std::vector<literal::Point> points_;
  std::vector<Result> whole_;
};

}  // namespace amplgen::checks
