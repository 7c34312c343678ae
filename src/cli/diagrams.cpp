#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/support/card_channel.hpp"
#include "cli/support/output.hpp"
#include "files/report_file.hpp"
#include "generator/build/installation.hpp"
#include "generator/card/reading/read.hpp"
#include "generator/diagrams/selection.hpp"
#include "generator/pictures/listing_json.hpp"
#include "generator/pictures/page.hpp"
#include "generator/pictures/svg.hpp"
#include "generator/plan/library.hpp"

namespace amplgen::cli {
namespace {

/// No file is written unless all of them may be.
std::vector<ReportFile> picture_files(const std::filesystem::path& folder, const std::vector<Diagram>& diagrams) {
  if (folder.empty()) throw InputError("the name of the directory for --svg is empty");
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) throw InputError({folder.string()}, "cannot use this as a directory: " + error.message());
  std::vector<ReportFile> files;
  files.reserve(diagrams.size());
  for (const Diagram& diagram : diagrams) files.emplace_back(folder / fmt::format("diagram_{}.svg", diagram.number));
  return files;
}

}  // namespace

int run_diagrams(const Arguments& arguments) {
  const Usage usage{"amplgen diagrams",
                    "CARD",
                    "Draws and numbers the tree and loop diagrams of a process, by default on one HTML page.",
                    {{{"output,o", "FILE", "the page to write (default: NAME_diagrams.html, without --svg and --json)"},
                      {"svg", "DIR", "write each diagram to DIR/diagram_N.svg"},
                      {"json", "", "print the graphs as one JSON document"},
                      {"diagram", "LIST", "only these diagrams, such as 7 or 1-4,9"},
                      card_channel_option()}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;
  const Request request = read_request(line->operand().value(), Installation::find().models);
  for (const std::string& note : request.notes) tell(note);
  const Process process = card_channel(request, *line);
  DiagramList list = list_diagrams(request, process);
  const bool selects = selects_diagrams(request, wanted_channels(request).size());
  const std::set<int> dropped = selects ? dropped_diagrams(request, list) : std::set<int>{};
  tell(fmt::format("{}: {} tree and {} loop diagrams", process.text, list.trees, list.diagrams.size() - list.trees));
  if (const auto text = line->text("diagram")) {
    const std::set<int> wanted = parse_diagram_numbers(*text, list, "--diagram");
    std::erase_if(list.diagrams, [&](const Diagram& diagram) { return !wanted.contains(diagram.number); });
  }

  std::optional<ReportFile> page;
  if (line->has("output") || !(line->has("svg") || line->has("json"))) {
    page.emplace(line->text("output").value_or(request.name + "_diagrams.html"));
  }
  if (const auto folder = line->text("svg")) {
    const std::vector<ReportFile> files = picture_files(*folder, list.diagrams);
    for (std::size_t k = 0; k < files.size(); ++k) {
      const Diagram& diagram = list.diagrams[k];
      files[k].write(pictures::svg_file(pictures::draw(diagram, process, request.model),
                                        fmt::format("Diagram {} of {}", diagram.number, process.text),
                                        ReportFile::stamp));
    }
    tell(files.size() == 1 ? "wrote " + files.front().path().string()
                           : fmt::format("wrote {} pictures to {}", files.size(), *folder));
  }
  if (page) {
    page->write(pictures::diagram_page(list.diagrams, dropped, process, request.model, ReportFile::stamp));
    tell("wrote " + page->path().string());
  }
  if (line->has("json")) write_diagrams_json(list.diagrams, dropped, process, request.model, print);
  return 0;
}

}  // namespace amplgen::cli
