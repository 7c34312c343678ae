#include "montecarlo/reweight/reweight.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "montecarlo/reweight/chunk.hpp"
#include "montecarlo/reweight/files.hpp"

namespace amplgen {
namespace {

/// The inputs that a user can set, in the library's order.
std::vector<ParameterValue> free_parameters(const Evaluator& evaluator) {
  std::vector<ParameterValue> parameters = evaluator.parameters();
  std::erase_if(parameters, [](const ParameterValue& p) { return p.derived || p.fixed; });
  return parameters;
}

/// Sets them all. A value that the model refuses at first, as a W above the Z, may be right once the others are set.
void copy_parameters(const std::vector<ParameterValue>& parameters, Evaluator& evaluator) {
  std::vector<ParameterValue> refused;
  for (const ParameterValue& parameter : parameters) {
    try {
      evaluator.set(parameter.name, parameter.value);
    } catch (const std::invalid_argument&) {
      refused.push_back(parameter);
    }
  }
  for (const ParameterValue& parameter : refused) evaluator.set(parameter.name, parameter.value);
}

std::vector<ParameterValue> parameters_of_leader(const Evaluator& evaluator, Workers& workers) {
  std::vector<ParameterValue> parameters = free_parameters(evaluator);
  std::vector<double> values(parameters.size());
  std::ranges::transform(parameters, values.begin(), &ParameterValue::value);
  values = workers.share(values);
  for (std::size_t i = 0; i < parameters.size(); ++i) parameters[i].value = values.at(i);
  return parameters;
}

ReweightPlan plan_for(const ReweightTask& task, const std::vector<ParameterValue>& parameters, double fixed_alpha_s) {
  std::string remark = fmt::format("weights {}_* by {}", task.prefix, task.origin);
  for (const ParameterValue& parameter : parameters)
    remark += fmt::format(", {} = {}", parameter.name, parameter.value);
  const std::string settings = fmt::format(
      "{}\n{} {} {} {} {} {}", remark, task.library_key, task.scale.value_or(0), fixed_alpha_s,
      task.accuracy.value_or(0), task.pdf ? task.pdf->description().digest : "", fmt::join(task.scale_factors, ","));
  return {task.input,
          task.output,
          task.prefix,
          weight_names(task.prefix, task.scale_factors),
          remark,
          settings,
          task.checkpoint_seconds,
          task.allow_truncated,
          task.tell};
}

}  // namespace

std::optional<ReweightOutcome> reweight_events(const Library& library, Evaluator evaluator, const ReweightTask& task,
                                               Workers& workers) {
  const std::vector<ParameterValue> parameters = parameters_of_leader(evaluator, workers);
  copy_parameters(parameters, evaluator);
  if (!(evaluator.get("alpha_s") > 0)) throw InputError("alpha_s must be above zero");

  LocalKSettings settings;
  settings.prepare = [&](Evaluator& channel) {
    copy_parameters(parameters, channel);
    if (task.accuracy) channel.set_accuracy_target(*task.accuracy);
  };
  settings.scale = task.scale;
  settings.scale_factors = task.scale_factors;
  if (task.keeps_alpha_s) settings.alpha_s = evaluator.get("alpha_s");
  if (task.pdf) {
    settings.coupling = task.pdf->alpha_s();
    task.pdf->alpha_s()(task.pdf->description().q_max);  // throws if the set has none
  }

  const ReweightPlan plan = plan_for(task, parameters, settings.alpha_s.value_or(0));
  std::optional<ReweightFiles> files;
  if (workers.leads()) files.emplace(plan);
  std::vector<LocalKFactor> k_factors(workers.threads(), LocalKFactor(library, settings));
  workers.stream([&] { return files->next(); },
                 [&](const std::string& input, std::size_t thread) {
                   return reweight_chunk(input, k_factors[thread], plan.names);
                 },
                 [&](const std::string& result) { files->take(result); });
  if (!files) return std::nullopt;
  files->finish();
  return ReweightOutcome{files->summary(), files->truncated()};
}

}  // namespace amplgen
