#include "runtime/evaluator/setup.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <stdexcept>

#include "runtime/evaluator/loops.hpp"

namespace amplgen {

Setup::Setup(Program of_program)
    : program(std::make_shared<const Program>(std::move(of_program))),
      legs(program->channel.legs),
      plan(&program->plan),
      divisor(program->channel.identical_permutations) {
  if (legs.size() > max_legs) {
    throw std::invalid_argument(fmt::format("the process has {} legs, and the limit is {}", legs.size(), max_legs));
  }
  if (plan->order != Order::lo) reduction = reduction_of(*plan);
  for (const program::ChannelLeg& leg : std::span(legs).first(program->channel.incoming)) {
    divisor *= static_cast<double>(plan->legs[leg.plan_leg].colours) * spin_states(leg.plan_leg);
  }
  for (const program::Parameter& entry : program->formulas.parameters) inputs.push_back(entry.start);
  alpha_s = parameter("alpha_s");
}

std::size_t Setup::parameter(std::string_view name) const {
  const auto same_letter = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
  for (std::size_t index = 0; index < program->formulas.parameters.size(); ++index) {
    if (std::ranges::equal(name, program->formulas.parameters[index].name, same_letter)) return index;
  }
  std::string known;
  for (const program::Parameter& entry : program->formulas.parameters) {
    if (!entry.derived && entry.fixed_because.empty()) known += (known.empty() ? "" : ", ") + entry.name;
  }
  throw std::invalid_argument(fmt::format("unknown parameter '{}'; these can be set: {}", name, known));
}

int Setup::spin_states(Index leg) const {
  const program::Leg& entry = plan->legs[leg];
  return entry.kind == program::Leg::scalar ? 1 : std::max(2, static_cast<int>(entry.states));
}

}  // namespace amplgen
