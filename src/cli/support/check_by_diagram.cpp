#include "cli/support/check_by_diagram.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <set>

#include "checks/identities.hpp"
#include "checks/two_routes.hpp"
#include "cli/support/library.hpp"
#include "cli/support/point_source.hpp"
#include "files/json.hpp"
#include "generator/build/installation.hpp"
#include "generator/build/manifest.hpp"
#include "generator/card/reading/read.hpp"
#include "generator/diagrams/selection.hpp"
#include "runtime/loading/library.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

using checks::DiagramComparison;
using checks::route_tolerance;
using checks::RouteComparison;

/// The card of --card, or else the directory's copy.
Request request_of_directory(const CommandLine& line) {
  const std::filesystem::path models = Installation::find().models;
  if (const auto card = line.text("card")) return read_request(*card, models);
  const std::filesystem::path directory = line.operand().value();
  try {
    return read_request(directory / (Manifest::read(directory).value().name + ".card"), models);
  } catch (const InputError& error) {
    throw InputError(std::string(error.what()) +
                     "\n--diagrams needs the card and the files that it names; give the original card with --card");
  }
}

literal::Evaluation evaluation_for(const CommandLine& line, Evaluator& evaluator) {
  apply_settings(line, evaluator);
  literal::Evaluation evaluation;
  for (const ParameterValue& parameter : evaluator.parameters()) {
    if (!parameter.derived) evaluation.inputs[parameter.name] = parameter.value;
  }
  const FlatPhaseSpace space = phase_space_for(line, evaluator);
  evaluation.points.resize(line.count("points").value_or(3), {std::vector<Momentum>(evaluator.legs().size()),
                                                              checks::scale_over_energy * space.energy()});
  for (std::size_t i = 0; i < evaluation.points.size(); ++i) space.point(i, evaluation.points[i].momenta);

  using Clock = std::chrono::steady_clock;
  evaluation.progress = [told = Clock::now()](std::size_t done, std::size_t total) mutable {
    if (Clock::now() - told < std::chrono::seconds(20)) return;
    told = Clock::now();
    tell(fmt::format("the literal route has done {} of {} diagrams", done, total));
  };
  return evaluation;
}

bool diagram_differs(const DiagramComparison& diagram) { return diagram.deviation > route_tolerance; }

bool routes_agree(const RouteComparison& comparison) {
  return comparison.sum_deviation <= route_tolerance && std::ranges::none_of(comparison.diagrams, diagram_differs);
}

std::string comparison_as_text(const RouteComparison& comparison) {
  const auto row = [](bool failed, const std::string& what, double deviation) {
    return fmt::format("  {:4}  {:30}{:.1e}\n", failed ? "FAIL" : "ok", what, deviation);
  };
  const auto numbers = [](const char* route, const literal::Interference& value) {
    return fmt::format("          {:10} finite {: .12e}  single {: .12e}  double {: .12e}\n", route, value.finite,
                       value.single_pole, value.double_pole);
  };
  std::string text;
  for (const bool trees : {true, false}) {
    std::size_t agreeing = 0;
    double worst = 0;
    std::string failures;
    for (const DiagramComparison& diagram : comparison.diagrams) {
      if ((diagram.topology == "tree") != trees) continue;
      if (diagram_differs(diagram)) {
        failures += row(true, fmt::format("diagram {} ({})", diagram.number, diagram.topology), diagram.deviation) +
                    numbers("generated", diagram.generated) + numbers("literal", diagram.literal);
      } else {
        ++agreeing;
        worst = std::max(worst, diagram.deviation);
      }
    }
    if (agreeing > 0)
      text +=
          row(false, fmt::format("{} {} diagram{}", agreeing, trees ? "tree" : "loop", agreeing > 1 ? "s" : ""), worst);
    text += failures;
  }
  return text + row(comparison.sum_deviation > route_tolerance, "they add up to the result", comparison.sum_deviation);
}

void add_comparison(const std::string& process, const RouteComparison& comparison, Json& entries) {
  const auto numbers = [](const literal::Interference& value) {
    return Json{{"finite", value.finite}, {"single", value.single_pole}, {"double", value.double_pole}};
  };
  for (const DiagramComparison& diagram : comparison.diagrams) {
    entries.push_back({{"process", process},
                       {"check", "diagram"},
                       {"number", diagram.number},
                       {"deviation", diagram.deviation},
                       {"passed", !diagram_differs(diagram)},
                       {"generated", numbers(diagram.generated)},
                       {"literal", numbers(diagram.literal)}});
  }
  entries.push_back({{"process", process},
                     {"check", "sum"},
                     {"deviation", comparison.sum_deviation},
                     {"passed", comparison.sum_deviation <= route_tolerance}});
}

void name_differing_diagrams(const std::string& process, const RouteComparison& comparison) {
  std::set<int> differing;
  std::set<int> causes;
  for (const DiagramComparison& diagram : comparison.diagrams) {
    if (diagram_differs(diagram)) differing.insert(diagram.number);
    if (diagram.spoils_others) causes.insert(diagram.number);
  }
  const auto named = [](const std::set<int>& numbers) {
    return (numbers.size() > 1 ? "diagrams " : "diagram ") + diagram_numbers_text(numbers);
  };
  if (differing.empty()) return;
  tell(fmt::format("{}: the routes differ by more than {} in {}", process, route_tolerance, named(differing)));
  if (causes.empty() || causes == differing) return;
  tell(fmt::format("{}: the square or the sign is wrong in {}, which all the others interfere with", process,
                   named(causes)));
}

}  // namespace

int check_by_diagram(const Library& library, const CommandLine& line) {
  const std::optional<std::size_t> only = chosen_channel(library, line);
  const Request request = request_of_directory(line);
  DiagramMasks masks(request);
  const std::size_t count = channels(library).size();
  bool passed = true;
  Json entries = Json::array();
  for (std::size_t channel = 0; channel < count; ++channel) {
    if (channel != only.value_or(channel)) continue;
    const Program program = read_program(library, channel);
    if (masks.channel_count() != count || !masks.fits(channel, program)) {
      throw InputError({line.operand().value()},
                       "the library's tables are not those that this amplgen plans for the card; "
                       "regenerate it with 'amplgen CARD'");
    }
    Evaluator evaluator(library, channel);
    const RouteComparison comparison = checks::compare_routes(program, channel, request, masks,
                                                              evaluation_for(line, evaluator), chosen_reduction(line));
    passed = passed && routes_agree(comparison);
    if (line.has("json")) {
      add_comparison(evaluator.process(), comparison, entries);
    } else {
      print(evaluator.process() + "\n" + comparison_as_text(comparison));
      flush_output();
    }
    name_differing_diagrams(evaluator.process(), comparison);
  }
  if (line.has("json")) print(json_text({{"passed", passed}, {"checks", entries}}));
  return passed ? 0 : 1;
}

}  // namespace amplgen::cli
