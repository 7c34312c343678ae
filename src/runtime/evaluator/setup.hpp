// What the evaluations in all precisions share: the channel and the user's settings.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "amplgen/result.hpp"
#include "runtime/evaluator/profile.hpp"
#include "runtime/evaluator/trees.hpp"
#include "runtime/program/program.hpp"

namespace amplgen {

class ReductionPlan;

struct Setup {
  /// Throws std::invalid_argument for a program beyond the limits of this runtime.
  explicit Setup(Program of_program);

  /// The parameter with this name. Throws std::invalid_argument.
  [[nodiscard]] std::size_t parameter(std::string_view name) const;

  /// The number of spin states of a leg of the plan.
  [[nodiscard]] int spin_states(Index leg) const;

  std::shared_ptr<const Program> program;
  std::vector<program::ChannelLeg> legs;  ///< the channel's, in the order in which the user gives them
  const program::Plan* plan;
  std::shared_ptr<const ReductionPlan> reduction;  ///< not set at `order = lo`
  Reduction route = Reduction::numerator;
  /// What a sum over colours and helicities is divided by: the incoming states, and the identical permutations.
  double divisor = 1.0;
  std::size_t alpha_s = 0;
  std::vector<double> inputs;
  std::uint64_t inputs_version = 1;
  LegChoices choices;  ///< by leg of the plan
  bool keep_frame = false;
  InstructionSet instruction_set = widest_instruction_set();
  Profile* profile = nullptr;
};

}  // namespace amplgen
