#include <fmt/format.h>

#include "cli/colour/process.hpp"
#include "cli/colour/report.hpp"
#include "cli/commands.hpp"
#include "cli/support/card_channel.hpp"
#include "cli/support/output.hpp"

namespace amplgen::cli {
namespace {

constexpr std::int64_t most_flows_by_default = 120;
/// The next size, 5040, would take hours and print gigabytes.
constexpr std::int64_t most_flows_in_full = 720;
constexpr std::uint64_t most_colours = 1000;

ColourLines colour_lines_of(const Process& process, const Model& model) {
  std::vector<Representation> legs;
  for (const std::size_t particle : process.particles) {
    legs.push_back(model.particles[legs.size() < process.incoming ? particle : model.particles[particle].anti].colour);
  }
  try {
    return colour::lines_of(legs);
  } catch (const InputError& error) {
    throw InputError(process.location, "\"" + process.text + "\" has no colour basis: " + error.what());
  }
}

}  // namespace

int run_colour(const Arguments& arguments) {
  const Usage usage{"amplgen colour",
                    "CARD",
                    "Prints the flow, trace and irreducible colour bases of a process, with their colour matrices and "
                    "the changes of basis.",
                    {{card_channel_option(),
                      {"nc", "N", "give numbers for N colours, in place of functions of Nc"},
                      {"full", "", "print the matrices also for more than 120 flows"},
                      {"json", "", "print one JSON document"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;
  ColourReport report;
  if (const std::optional<std::uint64_t> colours = line->count("nc", 2)) {
    if (*colours > most_colours) throw InputError(fmt::format("--nc takes a number from 2 to {}", most_colours));
    report.colours = static_cast<int>(*colours);
  }

  const auto [model, process] = colour_process(*line);
  const ColourLines lines = colour_lines_of(process, model);
  report.process = process.text;
  for (const std::size_t particle : process.particles) report.legs.push_back(model.particles[particle].name);
  report.sizes = colour::basis_sizes(lines);

  const bool within_reach = report.sizes.flow <= most_flows_in_full;
  const std::string too_many = fmt::format("{} has {} flows, and matrices are computed for at most {}", process.text,
                                           report.sizes.flow, most_flows_in_full);
  if (line->has("full") && !within_reach) throw InputError(too_many + "; without --full, the sizes are printed");
  if (line->has("full") || report.sizes.flow <= most_flows_by_default) {
    report.bases = colour::colour_bases(lines);
  } else if (within_reach) {
    tell(fmt::format("only the sizes are printed, since there are {} flows; --full prints the matrices too",
                     report.sizes.flow));
  } else {
    tell("only the sizes are printed: " + too_many);
  }
  line->has("json") ? print_colour_json(report) : print_colour_text(report);
  return 0;
}

}  // namespace amplgen::cli
