// amplgen reweight: attaches the local K-factor to Les Houches events.
#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "cli/commands.hpp"
#include "cli/support/command_line.hpp"
#include "cli/support/library.hpp"
#include "cli/support/output.hpp"
#include "generator/build/installation.hpp"
#include "generator/build/manifest.hpp"
#include "montecarlo/reweight/reweight.hpp"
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
  const Manifest manifest = Manifest::read(directory).value();
  const ReweightTask task{.input = line.text("EVENTS").value(),
                          .output = line.text("output").value(),
                          .prefix = weight_prefix(line),
                          .scale_factors = varied_scale_factors(line),
                          .scale = line.positive_number("mu"),
                          .keeps_alpha_s = sets_parameter(line, "alpha_s"),
                          .pdf = line.has("pdf") ? std::optional(Pdf::load(*line.text("pdf"))) : std::nullopt,
                          .accuracy = line.positive_number("accuracy"),
                          .origin = fmt::format("amplgen {} with the library {}", version(), manifest.name),
                          .library_key = manifest.source_key,
                          .checkpoint_seconds = line.positive_number("checkpoint").value_or(10),
                          .allow_truncated = line.has("allow-truncated"),
                          .tell = tell};
  if (workers.leads() && task.scale && !task.keeps_alpha_s && !task.pdf) {
    tell("note: --mu does not change the events' alpha_s");
  }
  const std::optional<ReweightOutcome> outcome = reweight_events(library, first, task, workers);
  if (!outcome) return 0;
  if (const std::string warnings = outcome->summary.warnings(task.input.string()); !warnings.empty()) tell(warnings);
  print(line.has("json") ? outcome->summary.json(outcome->truncated) : outcome->summary.text());
  return 0;
}

}  // namespace

int run_reweight(const Arguments& arguments) {
  const std::optional<CommandLine> line = CommandLine::parse(reweight_usage(), arguments);
  return line ? Workers::start([&](Workers& workers) { return reweight_on(workers, *line); }) : 0;
}

}  // namespace amplgen::cli
