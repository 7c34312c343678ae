// amplgen reweight: attaches the local K-factor to Les Houches events.
#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "cli/commands.hpp"
#include "cli/reweight/chunk.hpp"
#include "cli/reweight/files.hpp"
#include "cli/support/command_line.hpp"
#include "cli/support/library.hpp"
#include "cli/support/output.hpp"
#include "generator/build/installation.hpp"
#include "generator/build/manifest.hpp"
#include "montecarlo/parallel/workers.hpp"
#include "montecarlo/pdf/pdf.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

Usage reweight_usage() {
  return {"amplgen reweight",
          "DIR EVENTS",
          "Attaches the local K-factor, (virtual + I) / Born, to Born events in a Les Houches file, as named weights.",
          {{{"output,o", "OUT", "the file to write; a name that ends in .gz is compressed"},
            {"vary", "FACTORS", "add weights at these multiples of the renormalisation scale, such as 0.5,2"},
            {"mu", "GEV", "the renormalisation scale of the events, if the file's is not right"},
            {"pdf", "SET", "take alpha_s from an LHAPDF set, and not from the events"}},
           parameter_options(),
           {{"accuracy", "TARGET", "the relative error above which an event is unstable; by default 1e-7"},
            {"prefix", "NAME", "what the names of the weights start with; by default amplgen"},
            {"allow-truncated", "", "reweight the complete events of a truncated file"},
            {"checkpoint", "SECONDS", "the time between checkpoints; by default 10"},
            {"jobs,j", "N", "threads; by default one for each processor, or one for each rank under mpirun"},
            {"json", "", "print the summary as JSON"}}}};
}

std::vector<double> varied_scale_factors(const CommandLine& line) {
  std::vector<double> factors;
  for (const std::string& word : split_words(line.text("vary").value_or(""), ", ")) {
    const double factor = parse_number(word).value_or(0);
    if (!(factor >= 1e-3 && factor <= 1e3)) {
      throw InputError("--vary takes factors from 0.001 to 1000, such as 0.5,2, not " + in_quotes(word));
    }
    if (std::ranges::count(factors, factor) == 0) factors.push_back(factor);
  }
  return factors;
}

std::string weight_prefix(const CommandLine& line) {
  std::string prefix = line.text("prefix").value_or("amplgen");
  if (prefix.empty() ||
      !std::ranges::all_of(prefix, [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; })) {
    throw InputError("--prefix takes letters, digits and underscores, not " + in_quotes(prefix));
  }
  return prefix;
}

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

int reweight_on(Workers& workers, const CommandLine& line) {
  if (line.has("jobs")) workers.set_threads(line.jobs());
  if (!line.has("output")) throw InputError("name the file to write with -o OUT");
  const std::string& directory = line.operand().value();
  const Library& library = load_library(directory);
  Evaluator first(library);
  if (first.order() != Order::nlo) {
    throw InputError({directory}, "this library has no virtual correction to a Born; generate it with 'order = nlo'");
  }

  // Only the leader reads the parameter card, and tells what it makes of it.
  if (workers.leads()) apply_settings(line, first);
  std::vector<ParameterValue> parameters = free_parameters(first);
  std::vector<double> values(parameters.size());
  std::ranges::transform(parameters, values.begin(), &ParameterValue::value);
  values = workers.share(values);
  for (std::size_t i = 0; i < parameters.size(); ++i) parameters[i].value = values.at(i);
  copy_parameters(parameters, first);

  LocalKSettings settings;
  const std::optional<double> accuracy = line.positive_number("accuracy");
  settings.prepare = [&](Evaluator& evaluator) {
    copy_parameters(parameters, evaluator);
    if (accuracy) evaluator.set_accuracy_target(*accuracy);
  };
  settings.scale = line.positive_number("mu");
  settings.scale_factors = varied_scale_factors(line);
  if (sets_parameter(line, "alpha_s")) settings.alpha_s = first.get("alpha_s");
  if (!(first.get("alpha_s") > 0)) throw InputError("alpha_s must be above zero");
  const std::optional<Pdf> pdf = line.has("pdf") ? std::optional(Pdf::load(*line.text("pdf"))) : std::nullopt;
  if (pdf) {
    settings.coupling = pdf->alpha_s();
    pdf->alpha_s()(pdf->description().q_max);  // throws if the set has none
  }

  const Manifest manifest = Manifest::read(directory).value();
  ReweightPlan plan;
  plan.input = line.text("EVENTS").value();
  plan.output = line.text("output").value();
  plan.prefix = weight_prefix(line);
  plan.names = weight_names(plan.prefix, settings.scale_factors);
  plan.remark = fmt::format("weights {}_* by amplgen {} with the library {}", plan.prefix, version(), manifest.name);
  for (const ParameterValue& parameter : parameters)
    plan.remark += fmt::format(", {} = {}", parameter.name, parameter.value);
  plan.settings = fmt::format("{}\n{} {} {} {} {} {}", plan.remark, manifest.source_key, settings.scale.value_or(0),
                              settings.alpha_s.value_or(0), accuracy.value_or(0), pdf ? pdf->description().digest : "",
                              fmt::join(settings.scale_factors, ","));
  plan.checkpoint_seconds = line.positive_number("checkpoint").value_or(10);
  plan.allow_truncated = line.has("allow-truncated");

  std::optional<ReweightFiles> files;
  if (workers.leads()) files.emplace(plan);
  if (files && settings.scale && !settings.alpha_s && !pdf) tell("note: --mu does not change the events' alpha_s");
  std::vector<LocalKFactor> k_factors(workers.threads(), LocalKFactor(library, settings));
  workers.stream([&] { return files->next(); },
                 [&](const std::string& input, std::size_t thread) {
                   return reweight_chunk(input, k_factors[thread], plan.names);
                 },
                 [&](const std::string& result) { files->take(result); });
  if (!files) return 0;
  files->finish();
  if (const std::string warnings = files->tally().warnings(plan.input.string()); !warnings.empty()) tell(warnings);
  print(line.has("json") ? files->tally().json(files->truncated()) : files->tally().text());
  return 0;
}

}  // namespace

int run_reweight(const Arguments& arguments) {
  const std::optional<CommandLine> line = CommandLine::parse(reweight_usage(), arguments);
  return line ? Workers::start([&](Workers& workers) { return reweight_on(workers, *line); }) : 0;
}

}  // namespace amplgen::cli
