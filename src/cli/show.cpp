#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/support/card_channel.hpp"
#include "cli/support/output.hpp"
#include "generator/build/installation.hpp"
#include "generator/card/reading/read.hpp"
#include "generator/literal/show/derivation.hpp"
#include "generator/literal/show/program.hpp"
#include "generator/model/values.hpp"
#include "montecarlo/phase_space/flat.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

literal::Format show_format(const CommandLine& line) {
  const std::string name = line.text("format").value_or("text");
  if (fold_case(name) == "text") return literal::Format::text;
  if (fold_case(name) == "latex") return literal::Format::latex;
  if (fold_case(name) == "c++") return literal::Format::cpp;
  throw InputError("--format must be text, latex or c++, not " + in_quotes(name));
}

const Diagram& diagram_to_show(const DiagramList& list, const Process& process, const CommandLine& line) {
  const std::optional<std::uint64_t> number = line.count("diagram");
  if (number && *number <= list.diagrams.size()) return list.diagrams[*number - 1];
  throw InputError(
      fmt::format("{}; those of {} are numbered from 1 to {}, and `amplgen diagrams` draws them",
                  number ? fmt::format("there is no diagram {}", *number) : "choose a diagram with --diagram N",
                  in_quotes(process.text), list.diagrams.size()));
}

/// The point and the scale at which the C++ program evaluates its diagram.
literal::Point program_point(const literal::Symbols& symbols) {
  const ParameterValues values(symbols.model().parameters);
  std::vector<Leg> legs(symbols.leg_count());
  for (int k = 0; k < symbols.leg_count(); ++k) {
    legs[k].name = symbols.leg(k).name;
    legs[k].incoming = !symbols.is_outgoing(k);
    legs[k].mass = values(symbols.mass(symbols.leg(k))).real();
  }
  try {
    const FlatPhaseSpace space(legs, FlatPhaseSpace::default_energy(legs), 1);
    literal::Point point{std::vector<Momentum>(legs.size()), space.energy()};
    space.point(0, point.momenta);
    return point;
  } catch (const std::invalid_argument& error) {
    throw InputError(symbols.process().location, error.what());
  }
}

}  // namespace

int run_show(const Arguments& arguments) {
  const Usage usage{"amplgen show",
                    "CARD",
                    "Works out one diagram, from its Feynman rules to form factors, by the literal method.",
                    {{{"diagram", "N", "its number, as `amplgen diagrams` gives it"},
                      {"format", "FORMAT", "text (the default), latex or c++"},
                      card_channel_option()}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;

  const literal::Format format = show_format(*line);
  const Request request = read_request(line->operand().value(), Installation::find().models);
  const Process process = card_channel(request, *line);
  const DiagramList list = list_diagrams(request, process);
  const Diagram& diagram = diagram_to_show(list, process, *line);
  if (diagram.is_loop() && request.scheme == Request::Scheme::dred) {
    tell("note: diagrams are shown in the 't Hooft-Veltman scheme; `scheme = dred` converts only their sum");
  }
  literal::Symbols symbols(request.model, process);
  print(format == literal::Format::cpp ? literal::program_of(diagram, symbols, program_point(symbols))
                                       : literal::derivation_of(diagram, list, symbols, format));
  return 0;
}

}  // namespace amplgen::cli
