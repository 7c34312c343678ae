#include "generator/plan/step_tree.hpp"

#include <algorithm>
#include <utility>

#include "text/words.hpp"

namespace amplgen {

void StepTree::add(const Destination& destination, const std::vector<Edge>& steps, Index permutation, Index colour_sum,
                   const GiNaC::ex& coupling, const std::optional<Outline>& origin, const std::string& ring) {
  int rank = 0;
  for (const Edge& step : steps) rank += step.rank_increase;
  std::size_t branch = roots_.try_emplace(destination, branches_.size()).first->second;
  for (auto step = steps.rbegin();; ++step) {
    if (branch == branches_.size()) branches_.emplace_back();
    branches_[branch].rank = std::max(branches_[branch].rank, rank);
    if (step == steps.rend()) break;
    rank -= step->rank_increase;
    branch = branches_[branch].inputs.try_emplace(*step, branches_.size()).first->second;
  }
  branches_[branch].permutation = permutation;
  branches_[branch].rings.insert(ring);
  branches_[branch].couplings[colour_sum].add(coupling, origin);
}

void StepTree::write(Workshop& workshop, AmplitudePlan& plan) const {
  for (const auto& [destination, root] : roots_) {
    const auto rank = static_cast<Index>(branches_[root].rank);
    write_steps(branches_[root], 0, 1, workshop, plan);
    plan.traces.push_back({destination.loop, next_index(plan.steps), rank, static_cast<Index>(destination.dimension),
                           destination.reflected, destination.sector});
    plan.loops[destination.loop].rank = std::max(plan.loops[destination.loop].rank, rank);
  }
}

void StepTree::write_steps(const Branch& branch, int level, Index remaining, Workshop& workshop,
                           AmplitudePlan& plan) const {
  const auto byte = [](auto number) { return static_cast<std::uint8_t>(number); };
  bool first = true;
  for (const auto& [edge, index] : branch.inputs) {
    const Branch& input = branches_[index];
    std::string caption = join({input.rings.begin(), input.rings.end()}, "; ");
    const auto write_step = [&, &edge = edge](Index colour_sum, const SharedCoupling& coupling) {
      if (AmplitudeOrigins* origins = workshop.amplitude_origins()) origins->steps.push_back(coupling.shares);
      plan.steps.push_back({edge.junction, colour_sum, workshop.values.value(coupling.sum), input.permutation,
                            static_cast<std::uint16_t>(remaining), byte(level), byte(input.rank), byte(branch.rank),
                            byte(first ? edge.dimension : 0), static_cast<program::LegSet>(edge.offset),
                            static_cast<std::uint16_t>(edge.mass)});
      plan.captions.steps.push_back(std::exchange(caption, ""));
      first = false;
    };
    for (const auto& [colour_sum, coupling] : input.couplings) write_step(colour_sum, coupling);
    if (input.inputs.empty()) continue;
    write_steps(input, level + 1, remaining * edge.helicities, workshop, plan);
    write_step(no_index, {});
  }
}

}  // namespace amplgen
