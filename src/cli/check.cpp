#include <fmt/format.h>

#include "checks/identities.hpp"
#include "cli/commands.hpp"
#include "cli/support/check_by_diagram.hpp"
#include "cli/support/library.hpp"
#include "cli/support/point_source.hpp"
#include "files/json.hpp"
#include "runtime/loading/library.hpp"

namespace amplgen::cli {
namespace {

/// Prints the outcomes, or with --json adds them to `entries`. Returns the number of failures.
int check_channel(const CommandLine& line, Evaluator evaluator, Json& entries) {
  apply_settings(line, evaluator);
  const FlatPhaseSpace space = phase_space_for(line, evaluator);
  const std::size_t points = line.count("points").value_or(3);
  if (!line.has("json")) print(evaluator.process() + "\n");
  int failures = 0;
  checks::check_identities(evaluator, chosen_reduction(line), space, points, [&](const checks::IdentityOutcome& found) {
    failures += found.passed() ? 0 : 1;
    if (line.has("json")) {
      entries.push_back({{"process", evaluator.process()},
                         {"check", found.name},
                         {"deviation", found.deviation},
                         {"passed", found.passed()}});
    } else {
      print(fmt::format("  {:4}  {:30}{:.1e}\n", found.passed() ? "ok" : "FAIL", found.description, found.deviation));
      flush_output();
    }
  });
  return failures;
}

}  // namespace

int run_check(const Arguments& arguments) {
  const Usage usage{"amplgen check",
                    "DIR",
                    "Tests the poles, gauge and Lorentz invariance, scale dependence and reduction of every channel.",
                    {{{"points", "N", "the number of random points (default: 3)"},
                      {"diagrams", "", "instead, compare each diagram with the literal route of 'amplgen show'"},
                      {"card", "FILE", "with --diagrams: the card, if its copy in DIR cannot find its model"}},
                     phase_space_options(),
                     evaluator_options(),
                     {{"json", "", "print one JSON document"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;
  const Library& library = load_library(line->operand().value());
  if (line->has("diagrams")) return check_by_diagram(library, *line);
  if (line->has("card")) throw InputError("--card goes with --diagrams");
  if (read_program(library, 0).plan.drops_diagrams) {
    tell(
        "warning: the library's card drops diagrams, so these identities need not hold; --diagrams checks what it "
        "keeps");
  }
  const std::optional<std::size_t> only = chosen_channel(library, *line);

  int failures = 0;
  Json entries = Json::array();
  for (std::size_t channel = 0, count = channels(library).size(); channel < count; ++channel) {
    if (channel == only.value_or(channel)) failures += check_channel(*line, Evaluator(library, channel), entries);
  }
  if (line->has("json")) print(json_text({{"passed", failures == 0}, {"checks", entries}}));
  if (failures > 0)
    tell(fmt::format("checks that exceed the tolerance of {}: {}", checks::identity_tolerance, failures));
  return failures == 0 ? 0 : 1;
}

}  // namespace amplgen::cli
