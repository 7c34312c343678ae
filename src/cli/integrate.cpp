#include "cli/commands.hpp"
#include "cli/support/command_line.hpp"
#include "cli/support/output.hpp"
#include "cross_section/run.hpp"
#include "generator/card/run_keys.hpp"

namespace amplgen::cli {
namespace {

std::string integrate_summary() {
  std::string text =
      "Computes the cross section or the decay width of a card, at next-to-leading order where it can.\n"
      "Under mpirun, the ranks share the work. A run that was killed goes on from its checkpoint.\n"
      "Beside the keys of the library, the card may have these:\n ";
  std::size_t line_start = text.size();
  for (const std::string& key : run_keys()) {
    if (text.size() - line_start + key.size() > 90) line_start = (text += "\n ").size();
    text += " " + key;
  }
  return text + " " + histogram_key_prefix + "NAME";
}

}  // namespace

int run_integrate(const Arguments& arguments) {
  const Usage usage{"amplgen integrate",
                    "CARD",
                    integrate_summary(),
                    {{{"json", "", "print the result as JSON"},
                      {"output,o", "DIR", "the directory for the libraries (default: the card's name)"},
                      {"results", "DIR", "the folder for histograms, plots and the checkpoint (default: DIR/results)"},
                      {"lhe", "FILE", "write unweighted Born events; a name that ends in .gz is compressed"},
                      {"jobs,j", "N", "run N threads (default: one for each processor, or one for each MPI rank)"},
                      {"checkpoint", "SECONDS", "save the state this often (default: 10)"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;
  const auto print_result = [&](const mc::IntegrationReport& report, const std::vector<std::string>& notes) {
    print(line->has("json") ? report.json(notes) : report.text());
    flush_output();
  };
  return Workers::start([&](Workers& workers) {
    if (line->has("jobs")) workers.set_threads(line->jobs());
    compute_cross_section({line->operand().value(), line->text("output"), line->text("results"), line->text("lhe"),
                           line->jobs(), line->positive_number("checkpoint").value_or(10), tell, print_result},
                          workers);
    return 0;
  });
}

}  // namespace amplgen::cli
