#include "cli/commands.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "cli/support/output.hpp"
#include "generator/build/installation.hpp"
#include "text/input_error.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

struct Command {
  const char* name;
  const char* operand;
  const char* summary;
  int (*run)(const Arguments&);
};

constexpr std::array<Command, 13> named_commands{{
    {"eval", "DIR", "evaluate a generated library at given or random points", run_eval},
    {"check", "DIR", "test its poles, gauge and Lorentz invariance, and scale dependence", run_check},
    {"bench", "DIR", "time it", run_bench},
    {"stability", "DIR", "compare its results and error estimates with higher precision", run_stability},
    {"model", "[MODEL]", "list the particles, parameters and vertices of a model", run_model},
    {"olp", "ORDERFILE", "sign a BLHA order and build its library", run_olp},
    {"openloops", "CARD", "fill the store of the stand-in for OpenLoops", run_openloops},
    {"madgraph", "FOLDER", "mend a process folder of MadGraph's, so that it uses the loops", run_madgraph},
    {"integrate", "CARD", "compute a cross section and its distributions", run_integrate},
    {"reweight", "DIR EVENTS", "attach the virtual correction to Les Houches events", run_reweight},
    {"diagrams", "CARD", "draw the Feynman diagrams", run_diagrams},
    {"show", "CARD", "work out the algebra of one diagram", run_show},
    {"colour", "CARD", "print the colour bases and their matrices", run_colour},
}};

std::string overview() {
  std::string text = "amplgen generates and compiles one-loop amplitudes.\n\nUsage:\n";
  text += "  amplgen CARD [-o DIR] [-j N] [--no-compile]\n";
  text += fmt::format("{:31}generate the library that a process card asks for\n", "");
  for (const Command& command : named_commands) {
    text += fmt::format("  amplgen {:21}{}\n", fmt::format("{} {}", command.name, command.operand), command.summary);
  }
  return text + R"(  amplgen --version

'amplgen COMMAND --help' lists the options of a command. A process card looks like this:

  model   = massless-qcd
  process = u u~ > b b~ b b~

The exit status is 0 on success, 2 for wrong input and 1 for any other failure.
)";
}

int dispatch(const Arguments& arguments) {
  if (arguments.empty()) throw InputError("name a process card or a command\n\n" + overview());
  const std::string& first = arguments[0];
  if (first == "--help" || first == "-h" || first == "--version") {
    print(first == "--version" ? "amplgen " + version() + "\n" : overview());
    return 0;
  }
  std::vector<std::string> names;
  for (const Command& command : named_commands) {
    if (first == command.name) return command.run({arguments.begin() + 1, arguments.end()});
    names.emplace_back(command.name);
  }
  if (std::ranges::count(arguments, "--olp") > 0) return run_gosam_olp(arguments);
  std::error_code ignored;
  if (first.find_first_of("-./") == std::string::npos && !std::filesystem::is_regular_file(first, ignored)) {
    throw InputError(in_quotes(first) + " is neither a command nor a card" + did_you_mean(first, names));
  }
  return run_generate(arguments);
}

}  // namespace

int run(const Arguments& arguments) {
  try {
    const int status = dispatch(arguments);
    flush_output();
    return status;
  } catch (const InputError& error) {
    tell(error.what());
    return 2;
  } catch (const std::exception& error) {
    tell(std::string("amplgen: ") + error.what());
    return 1;
  }
}

}  // namespace amplgen::cli
