#include <algorithm>

#include "cli/commands.hpp"
#include "cli/support/command_line.hpp"
#include "cli/support/output.hpp"
#include "files/report_file.hpp"
#include "generator/blha/madgraph.hpp"
#include "generator/blha/provider.hpp"
#include "text/text_file.hpp"

namespace amplgen::cli {
namespace {

constexpr std::size_t most_order_bytes = std::size_t{1} << 22U;

/// The other clients differ only in what their orders say, or in what one answer serves for all.
void choose_client(const std::string& name, OlpOptions& options) {
  const std::vector<std::string> known{"standard", "herwig", "njet", "openloops", "powheg", "sherpa", "whizard"};
  if (std::ranges::count(known, fold_case(name)) == 0) {
    throw InputError("--client takes " + join(known, ", ") + ", not " + in_quotes(name) + did_you_mean(name, known));
  }
  options.for_powheg = fold_case(name) == "powheg";
  options.for_whizard = fold_case(name) == "whizard";
}

/// Writes the contract to `path`, or else where the order wants it, or else to standard output.
int answer_order(const std::filesystem::path& order_file, std::optional<std::filesystem::path> path, OlpOptions options,
                 const OrderDialect& dialect) {
  const std::string bytes = read_bytes(order_file, most_order_bytes, "order");
  OlpOrder order = parse_order(bytes, order_file.string(), dialect);
  if (!options.for_powheg && bytes.find("Created by POWHEG") != std::string::npos) {
    tell("this order seems to be POWHEG's, which needs its own conventions: add --client powheg");
  }
  if (!dialect.is_madgraph && bytes.find("written by MadGraph") != std::string::npos) {
    tell("MadGraph 3 leaves these loops out of its result, unless 'amplgen madgraph FOLDER' mends its process folder");
  }
  options.for_whizard = options.for_whizard || bytes.find("written by WHIZARD") != std::string::npos;
  if (!path && !order.answer_file.empty()) path = order.answer_file;
  // The file may be in the directory, which need not exist yet.
  const std::filesystem::path directory = output_directory(options.build.directory.value_or("."));
  const bool inside = path && weakly_canonical(absolute(*path)).parent_path() == directory;
  const bool is_own_copy = inside && path->filename() == "contract.olc";
  if (path && !is_own_copy && (!inside || exists(directory))) {
    const ReportFile checked_before_the_work(*path);
  }

  const std::string contract = sign_order(order, options, Installation::find(), tell);
  if (!path || (is_own_copy && order.has_errors())) {
    print(contract);
  } else if (!is_own_copy) {
    if (inside) create_directories(directory);
    ReportFile(*path).write(std::string("# A BLHA contract; ") + ReportFile::stamp + "\n" + contract);
  }
  for (const OrderLine& line : order.lines) {
    if (!line.error.empty()) tell(InputError(line.location, in_quotes(line.text) + ": " + line.error).what());
  }
  if (order.has_errors()) throw InputError({order.file}, "the order is refused, and no library is built");
  return 0;
}

/// GoSam's -o: %f is the order's path, %F its name, %p its folder, %s its stem and %e its extension.
std::filesystem::path gosam_contract_path(const std::string& pattern, const std::filesystem::path& order) {
  const std::map<char, std::string> parts{{'f', order},
                                          {'F', order.filename()},
                                          {'p', order.parent_path() / ""},
                                          {'s', order.stem()},
                                          {'e', order.extension()}};
  std::string path;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const bool is_field = pattern[i] == '%' && i + 1 < pattern.size() && parts.contains(pattern[i + 1]);
    path += is_field ? parts.at(pattern[++i]) : std::string(1, pattern[i]);
  }
  return path;
}

}  // namespace

int run_olp(const Arguments& arguments) {
  const Usage usage{"amplgen olp",
                    "ORDERFILE",
                    "Signs a BLHA order and builds DIR/lib/libamplgen_olp.so. Honours CXX and CXXFLAGS.",
                    {{{"output,o", "DIR", "the directory to generate (default: amplgen_olp)"},
                      {"contract", "FILE", "where to write the contract (default: standard output)"},
                      {"client", "NAME", "standard (the default), herwig, njet, openloops, powheg, sherpa or whizard"},
                      {"config", "FILE", "a configuration file of GoSam's; may repeat", true},
                      {"jobs,j", "N", "run N compilers at a time (default: one for each processor)"},
                      {"no-compile", "", "write the sources and stop"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;
  OlpOptions options;
  options.build = {line->text("output").value_or("amplgen_olp"), line->jobs(), !line->has("no-compile")};
  choose_client(line->text("client").value_or("standard"), options);
  for (const std::string& file : line->all("config")) options.configurations.emplace_back(file);
  return answer_order(line->operand().value(), line->text("contract"), options, {});
}

int run_gosam_olp(const Arguments& arguments) {
  const Usage usage{"amplgen --olp",
                    "ORDERFILE",
                    "As 'amplgen olp', with GoSam's options and defaults.",
                    {{{"olp", "", "selects this command line"},
                      {"destination,D", "DIR", "the directory to generate (default: .)"},
                      {"output-file,o", "FILE", "the contract (default: %p%s.olc, beside the order)"},
                      {"config,c", "FILE", "a configuration file; may repeat", true},
                      {"no-defaults,C", "", "do not read gosam.in, golem.in and the like in this folder"},
                      {"mc,M", "NAME", "the client; powheg, powhegbox and amcatnlo have conventions of their own"},
                      {"ignore-unknown,x", "", "sign keywords that amplgen does not know, with a note"},
                      {"ignore-empty-subprocess,I", "", "sign processes without a diagram, which then give zero"},
                      {"jobs,j", "N", "run N compilers at a time"}},
                     {{"force,f", "", "no effect"},
                      {"scratch,z", "", "no effect"},
                      {"ignore-case,i", "", "no effect"},
                      {"no-crossings,X", "", "no effect"},
                      {"no-color", "", "no effect"},
                      {"log-file,l", "FILE", "no effect"},
                      {"loglevel", "LEVEL", "no effect"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;
  const std::string destination = line->text("destination").value_or(".");
  const std::string client = fold_case(line->text("mc").value_or(""));
  OlpOptions options{
      {destination, line->jobs(), true}, client.starts_with("powheg"), client.starts_with("whizard"), true, {}};
  const OrderDialect dialect{true, line->has("ignore-unknown"), line->has("ignore-empty-subprocess"),
                             client.starts_with("amcatnlo")};
  for (const char* name : {".gosam", ".golem", "gosam.in", "golem.in", "gosam.conf", "golem.conf"}) {
    if (line->has("no-defaults") || !std::filesystem::is_regular_file(name)) continue;
    tell(std::string("reading the configuration ") + name);
    options.configurations.emplace_back(name);
  }
  for (const std::string& file : line->all("config")) options.configurations.emplace_back(file);
  const std::filesystem::path order = line->operand().value();
  return answer_order(order, gosam_contract_path(line->text("output-file").value_or("%p%s.olc"), order), options,
                      dialect);
}

int run_madgraph(const Arguments& arguments) {
  const Usage usage{"amplgen madgraph",
                    "FOLDER",
                    "Mends a process folder of MadGraph5_aMC@NLO 3, so that amplgen's loops reach its result.",
                    {}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (line) tell(mend_madgraph_folder(line->operand().value()));
  return 0;
}

}  // namespace amplgen::cli
