#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/support/command_line.hpp"
#include "cli/support/output.hpp"
#include "generator/card/reading/read.hpp"
#include "generator/store/fill.hpp"
#include "runtime/store/store.hpp"

namespace amplgen::cli {

int run_openloops(const Arguments& arguments) {
  const Usage usage{"amplgen openloops",
                    "[CARD]",
                    "Adds the card's channels to the store of the stand-in for OpenLoops, which AMPLGEN_STORE names.",
                    {{{"prefix", "", "print the folder that a Monte Carlo should take for OpenLoops's, and stop"},
                      {"jobs,j", "N", "run N compilers at a time (default: one for each processor)"},
                      {"on-demand", "", "for the stand-in's own use"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;
  const Installation installation = Installation::find();
  if (line->has("prefix") == line->operand().has_value()) throw InputError("give either a card or --prefix");
  if (line->has("prefix")) {
    print((installation.runtime / "amplgen/openloops").string() + "\n");
    return 0;
  }
  try {
    const Request card = read_request(line->operand().value(), installation.models);
    const std::size_t channels = fill_store(card, line->jobs(), installation, tell);
    if (!line->has("on-demand")) tell(fmt::format("the store has the card's {} channels", channels));
  } catch (const AbsentProcess&) {
    if (line->has("on-demand")) return StoreRequest::status_if_absent;
    throw;
  }
  return 0;
}

}  // namespace amplgen::cli
