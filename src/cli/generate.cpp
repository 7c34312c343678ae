#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/support/library.hpp"
#include "cli/support/point_source.hpp"
#include "generator/build/build.hpp"
#include "generator/build/quoting.hpp"
#include "generator/build/scaffold.hpp"

namespace amplgen::cli {
namespace {

void print_sample_point(const CommandLine& line, const Library& library) {
  const std::vector<std::string> processes = channels(library);
  if (processes.size() > 1) {
    print("Channels:\n");
    for (std::size_t i = 0; i < processes.size(); ++i) print(fmt::format("{:4}  {}\n", i, processes[i]));
    print("\n");
  }
  Evaluator evaluator(library);
  const FlatPhaseSpace space = phase_space_for(line, evaluator);
  const std::vector<Leg> legs = evaluator.legs();
  std::vector<Momentum> momenta(legs.size());
  space.point(0, momenta);
  const Result r = evaluator.evaluate(momenta, space.energy());

  print(fmt::format("{} at mu = {} GeV and alpha_s = {}:\n\n", evaluator.process(), space.energy(),
                    evaluator.get("alpha_s")));
  print(fmt::format("{:6}{:>21}{:>21}{:>21}{:>21}\n", "", "E", "px", "py", "pz"));
  for (std::size_t i = 0; i < legs.size(); ++i) {
    print(fmt::format("  {:4}{:21.13f}\n", legs[i].name, fmt::join(momenta[i], "")));
  }
  print(fmt::format("\n  born     {: .15e}\n", r.born));
  if (evaluator.order() != Order::lo) {
    print(fmt::format("  finite   {: .15e}\n  single   {: .15e}\n  double   {: .15e}\n", r.finite, r.single_pole,
                      r.double_pole));
  }
  print(fmt::format("  accuracy {: .1e} ({})\n\n", r.accuracy, to_string(r.status)));
  if (r.born == 0 && !(std::abs(r.finite) > 0)) {
    tell("note: " + evaluator.process() +
         " vanishes: its diagrams cancel, as by Furry's theorem, or its couplings or colour factors are zero");
  }
}

}  // namespace

int run_generate(const Arguments& arguments) {
  const Usage usage{"amplgen",
                    "CARD",
                    "Generates and compiles the library that a process card asks for. Honours CXX and CXXFLAGS.",
                    {{{"output,o", "DIR", "the directory to generate (default: the card's name)"},
                      {"jobs,j", "N", "run N compilers at a time (default: one for each processor)"},
                      {"no-compile", "", "write the sources and stop"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;

  const Installation installation = Installation::find();
  const BuildOptions options{line->text("output"), line->jobs(), !line->has("no-compile")};
  const BuildOutcome built = build_directory(line->operand().value(), options, installation, tell);
  tell((built.was_up_to_date ? "up to date: " : "generated ") + built.directory.string());

  if (!options.compile) {
    const std::string folder = built.directory / "build";
    print("To compile the library:\n\n  " + shell_command({"cmake", "-S", built.directory, "-B", folder}) + "\n  " +
          shell_command({"cmake", "--build", folder, "--parallel"}) + "\n");
    return 0;
  }
  print_sample_point(*line, load_library(built.directory));
  print("To link a program, such as the example:\n\n  " +
        example_link_command(built.name, built.directory, installation) + "\n");
  return 0;
}

}  // namespace amplgen::cli
