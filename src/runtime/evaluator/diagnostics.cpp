#include "runtime/evaluator/diagnostics.hpp"

#include "runtime/evaluator/state.hpp"

namespace amplgen {

Evaluator Diagnostics::evaluator_of(Program program) {
  return Evaluator(std::make_unique<Evaluator::State>(Setup(std::move(program))));
}

void Diagnostics::shift_gauge(Evaluator& evaluator, std::size_t leg, double shift) {
  Setup& setup = evaluator.state_->setup;
  setup.choices[setup.legs.at(leg).plan_leg].gauge_shift = shift;
}

void Diagnostics::keep_frame(Evaluator& evaluator, bool keep) { evaluator.state_->setup.keep_frame = keep; }

void Diagnostics::limit_instruction_set(Evaluator& evaluator, InstructionSet widest) {
  Setup setup = evaluator.state_->setup;
  setup.instruction_set = std::min(widest, widest_instruction_set());
  evaluator.state_ = evaluator.state_->rebuilt(setup);
}

void Diagnostics::record(Evaluator& evaluator, Profile* profile) { evaluator.state_->setup.profile = profile; }

double Diagnostics::numerator_operations(const Evaluator& evaluator, bool in_batch) {
  const std::vector<Index>& operations = evaluator.state_->setup.program->kernels.step_operations;
  const program::Plan& plan = *evaluator.state_->setup.plan;
  const bool loop_induced = plan.order == Order::loop_induced;
  const bool in_lanes = evaluator.state_->in_double.has_lanes() && (in_batch || loop_induced);
  double total = 0;
  for (Index trace = 0; trace < plan.traces.size(); ++trace) {
    const auto count = [&](const program::Step& step) {
      const program::Junction& junction = plan.junctions[step.junction];
      const double columns = in_lanes && step.level == 0 ? 1 : plan.traces[trace].dimension;
      total += columns * operations[junction.kernel] * monomial_count(step.rank_in) * junction.helicities *
               step.remaining_helicities;
    };
    if (!loop_induced) for_steps_along(plan, trace, no_index, count);
    for (Index basis = 0; loop_induced && basis < plan.basis_size; ++basis) for_steps_along(plan, trace, basis, count);
  }
  if (!loop_induced) return total;
  return total * static_cast<double>(helicity_configurations(plan, evaluator.state_->in_double.is_mirror_real()));
}

}  // namespace amplgen
