// What the evaluations in all precisions share: the channel and the user's settings.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "amplgen/result.hpp"
#include "runtime/evaluator/dispatch.hpp"
#include "runtime/evaluator/profile.hpp"
#include "runtime/evaluator/trees.hpp"

namespace amplgen {

class ReductionPlan;

struct Setup {
  Setup(const abi1::Library& of_library, std::size_t channel_number);

  /// The parameter with this name. Throws std::invalid_argument.
  [[nodiscard]] std::size_t parameter(std::string_view name) const;

  /// The number of spin states of a leg of the plan.
  [[nodiscard]] int spin_states(abi1::Index leg) const;

  const abi1::Library* library;
  const abi1::Channel* channel;
  std::vector<abi1::ChannelLeg> legs;  ///< the channel's, in the order in which the user gives them
  const abi1::Plan* plan;
  std::shared_ptr<const ReductionPlan> reduction;  ///< not set at `order = lo`
  Reduction route = Reduction::numerator;
  /// What a sum over colours and helicities is divided by: the incoming states, and the identical permutations.
  double divisor = 1.0;
  bool drops_diagrams = false;  ///< then the poles are not known, and the result depends on the gauge
  std::size_t alpha_s = 0;
  std::vector<double> inputs;
  std::uint64_t inputs_version = 1;
  LegChoices choices;  ///< by leg of the plan
  bool keep_frame = false;
  bool renormalised = true;
  InstructionSet instruction_set = widest_instruction_set();
  Profile* profile = nullptr;
};

}  // namespace amplgen
