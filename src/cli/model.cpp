#include "cli/commands.hpp"
#include "cli/support/command_line.hpp"
#include "cli/support/output.hpp"
#include "generator/build/installation.hpp"
#include "generator/model/listing.hpp"

namespace amplgen::cli {

int run_model(const Arguments& arguments) {
  const Usage usage{"amplgen model",
                    "[MODEL]",
                    "Lists the particles, parameters and vertices of a bundled model (default: sm) or a model file.",
                    {{{"json", "", "print one JSON document"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (line) print(list_model(line->operand().value_or("sm"), Installation::find().models, line->has("json")));
  return 0;
}

}  // namespace amplgen::cli
