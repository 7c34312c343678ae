#include "generator/emit/table_source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "generator/emit/descriptor_source.hpp"
#include "generator/emit/source_file.hpp"

namespace amplgen {
namespace {

std::string heading(const std::string& purpose) {
  return "// " + purpose + " Written by amplgen; its docs/generated-code.md explains each table.\n";
}

std::string caption_legend(const Captions& captions) {
  return "//\n" + source_comment("The legs, all incoming: " + join(captions.legs, " ")) +
         R"(// The comment on a block starts with the number of its first row, and uses these signs:
//   g*(1,2)               the off-shell current of a gluon that the legs 1 and 2 form
//   -g-(1)-u-(2,3)-u-(4)  a ring of the propagators g, u and u, with the legs that enter between them
// A current sums all trees of its kind with one colour structure, so a ring stands for several diagrams.
)";
}

/// By the tag of the table.
std::map<std::string, DescriptorSource::Caption> captions_of(const AmplitudePlan& plan) {
  const Captions& words = plan.captions;
  const auto production = [&](std::size_t k) {
    const auto current = std::ranges::upper_bound(plan.currents, k, {}, &program::Current::end) - plan.currents.begin();
    return words.currents[current] + " from " + words.junctions[plan.productions[k].junction];
  };
  const auto counterterm = [&](std::size_t k) {
    const program::Counterterm& term = plan.counterterms[k];
    return (term.constant == 0 ? "the rational terms between " : "a mass counterterm between ") +
           words.junctions[term.junction];
  };
  return {
      {"legs", [&](std::size_t k) { return words.legs[k]; }},
      {"wavefunctions", [&](std::size_t k) { return words.legs[plan.wavefunctions[k].leg]; }},
      {"junctions", [&](std::size_t k) { return words.junctions[k]; }},
      {"productions", production},
      {"currents", [&](std::size_t k) { return words.currents[k]; }},
      {"born_terms",
       [&](std::size_t k) { return "the tree diagrams that join " + words.junctions[plan.born_terms[k].junction]; }},
      {"counterterms", counterterm},
      {"steps", [&](std::size_t k) { return words.steps[k]; }},
      {"traces", [&](std::size_t k) { return "rings with the denominators of " + words.loops[plan.traces[k].loop]; }},
      {"loops", [&](std::size_t k) { return "the denominators of " + words.loops[k]; }},
  };
}

}  // namespace

std::string amplitude_source(const AmplitudePlan& plan, std::size_t number) {
  std::map<std::string, DescriptorSource::Caption> captions = captions_of(plan);
  const program::Plan& tables = plan;
  DescriptorSource source;
  source.add_row("plan", tables);
  for_each_table(tables, [&](const char* tag, const auto& rows) { source.add_table(tag, rows, captions[tag]); });
  return heading("The order of evaluation of one amplitude.") + caption_legend(plan.captions) + descriptor_opening +
         source.definition(fmt::format("amplitude_{}", number), true) + descriptor_closing;
}

std::string library_source(const LibraryPlan& plan, const std::string& name) {
  std::string text = heading("The parameters, couplings and channels of the library.") + descriptor_opening;
  text += "extern const Descriptor kernels;\n";
  std::string plans;
  for (std::size_t k = 0; k < plan.amplitudes.size(); ++k) {
    text += fmt::format("extern const Descriptor amplitude_{};\n", k);
    plans += fmt::format("  &amplitude_{},\n", k);
  }
  text += "\nconstexpr const Descriptor* plans[] = {\n" + plans + "};\n\nconstexpr const char* processes[] = {\n";
  for (const program::Channel& channel : plan.channels) {
    text += "  \"" + escaped_for_source(process_line(channel.legs, channel.incoming)) + "\",\n";
  }

  DescriptorSource source;
  source.add_array("processes", "", "processes", plan.channels.size());
  source.add_table("channels", plan.channels);
  source.add_array("plans", "", "plans", plan.amplitudes.size());
  source.add_array("kernels", "", "&kernels", 1);
  for_each_table(plan.formulas, [&](const char* tag, const auto& rows) { source.add_table(tag, rows); });
  return text + "};\n\n" + source.definition("library", false) +
         fmt::format(
             "\nextern \"C\" [[gnu::visibility(\"default\")]] const Library* {}_library() {{\n"
             "  return as_library(library);\n}}\n",
             name) +
         descriptor_closing;
}

}  // namespace amplgen
