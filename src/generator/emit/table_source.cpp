#include "generator/emit/table_source.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>
#include <string_view>

#include "generator/emit/source_file.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

std::string literal(std::string_view text) { return '"' + escaped_for_source(text) + '"'; }

template <class... Fields>
std::string braced(const Fields&... fields) {
  return fmt::format("{{{}}}", fmt::join(std::tie(fields...), ", "));
}

template <class Element, std::size_t Size>
std::string listed(const std::array<Element, Size>& list) {
  return fmt::format("{{{}}}", fmt::join(list, ", "));
}

/// Collects the definitions of arrays, and gives the initialiser of a span for each.
class Tables {
 public:
  /// The caption of the entry with a number. An empty one, or the same as the last, goes on with the last one's block.
  using Caption = std::function<std::string(std::size_t)>;

  template <class Entry, class Format>
  std::string add(const char* type, const std::string& name, const std::vector<Entry>& entries, Format format,
                  const Caption& caption_of = nullptr) {
    constexpr std::size_t line_length = 116;
    if (entries.empty()) return "{}";
    text += fmt::format("constexpr {} {}[] = {{", type, name);
    std::size_t column = line_length;
    std::string last_caption;
    for (std::size_t number = 0; number < entries.size(); ++number) {
      const std::string item = " " + format(entries[number]) + ",";
      if (const std::string caption = caption_of ? caption_of(number) : "";
          !caption.empty() && caption != last_caption) {
        text += "\n" + source_comment(fmt::format("{}: {}", number, caption), "    ") + "   ";
        last_caption = caption;
        column = 0;
      } else if (column + item.size() > line_length) {
        text += "\n   ";
        column = 0;
      }
      text += item;
      column += item.size();
    }
    text += "\n};\n\n";
    return name;
  }

  template <class Number>
  std::string add(const char* type, const std::string& name, const std::vector<Number>& numbers) {
    return add(type, name, numbers, [](Number number) { return std::to_string(number); });
  }

  std::string text;
};

std::string source_file(const std::string& purpose, const std::string& opening, const std::string& declarations,
                        const Tables& tables, const std::string& definition) {
  return fmt::format(
      "// {} Written by amplgen; amplgen/internal/tables.hpp explains each table.\n"
      "{}#include <amplgen/internal/tables.hpp>\n\nnamespace amplgen_generated {{\n\nusing namespace amplgen::abi1;\n\n"
      "{}namespace {{\n\n{}}}  // namespace\n\n{}\n}}  // namespace amplgen_generated\n",
      purpose, opening, declarations, tables.text, definition);
}

std::string caption_legend(const Captions& captions) {
  return "//\n" + source_comment("The legs, all incoming: " + join(captions.legs, " ")) +
         R"(// The comment on a block starts with the number of its first entry, and uses these signs:
//   g*(1,2)               the off-shell current of a gluon that the legs 1 and 2 form
//   -g-(1)-u-(2,3)-u-(4)  a ring of the propagators g, u and u, with the legs that enter between them
// A current sums all trees of its kind with one colour structure, so a ring stands for several diagrams.
)";
}

}  // namespace

std::string amplitude_source(const AmplitudePlan& plan, std::size_t number) {
  Tables t;
  const Captions& captions = plan.captions;
  const auto current_of_production = [&](std::size_t k) {
    const auto current = std::ranges::upper_bound(plan.currents, k, {}, &abi1::Current::end) - plan.currents.begin();
    return captions.currents[current] + " from " + captions.junctions[plan.productions[k].junction];
  };
  const auto counterterm = [&](std::size_t k) {
    const abi1::Counterterm& x = plan.counterterms[k];
    return (x.mass == 0 ? "the rational terms between " : "a mass counterterm between ") +
           captions.junctions[x.junction];
  };
  const auto step = [](const abi1::Step& s) {
    const std::string colour_sum = s.colour_sum == abi1::none ? "none" : std::to_string(s.colour_sum);
    return braced(s.junction, colour_sum, s.coupling, s.permutation, s.remaining_helicities, s.level, s.rank_in,
                  s.rank_out, s.clears, s.offset, s.mass);
  };
  const std::vector<std::string> spans{
      t.add(
          "Leg", "legs", plan.legs, [](auto& x) { return braced(x.kind, x.mass, x.colours, x.states, x.summed); },
          [&](std::size_t k) { return captions.legs[k]; }),
      t.add(
          "Wavefunction", "wavefunctions", plan.wavefunctions,
          [](auto& x) { return braced(x.leg, x.chirality, x.current); },
          [&](std::size_t k) { return captions.legs[plan.wavefunctions[k].leg]; }),
      t.add("std::uint16_t", "maps", plan.maps),
      t.add(
          "Junction", "junctions", plan.junctions,
          [](auto& x) { return braced(x.kernel, x.helicities, x.helicity_map, listed(x.current), listed(x.legs)); },
          [&](std::size_t k) { return captions.junctions[k]; }),
      t.add(
          "Production", "productions", plan.productions, [](auto& x) { return braced(x.junction, x.coupling); },
          current_of_production),
      t.add(
          "Current", "currents", plan.currents,
          [](auto& x) { return braced(x.current, x.helicities, x.legs, x.mass, x.end); },
          [&](std::size_t k) { return captions.currents[k]; }),
      t.add("Index", "rows", plan.rows),
      t.add("RowEntry", "row_entries", plan.row_entries, [](auto& x) { return braced(x.basis, x.rational); }),
      t.add(
          "BornTerm", "born_terms", plan.born_terms,
          [](auto& x) { return braced(x.junction, x.coupling, x.sector, x.row); },
          [&](std::size_t k) {
            return "the tree diagrams that join " + captions.junctions[plan.born_terms[k].junction];
          }),
      t.add("BornProduct", "born_products", plan.born_products, [](auto& x) { return braced(x.left, x.right); }),
      t.add("Index", "colour_matrices", plan.colour_matrices),
      t.add("ColourSum", "colour_sums", plan.colour_sums, [](auto& x) { return braced(x.sector, x.row); }),
      t.add(
          "Counterterm", "counterterms", plan.counterterms,
          [](auto& x) { return braced(x.junction, x.coupling, x.colour_sum, x.mass); }, counterterm),
      t.add("Step", "steps", plan.steps, step, [&](std::size_t k) { return captions.steps[k]; }),
      t.add(
          "Trace", "traces", plan.traces,
          [](auto& x) { return braced(x.loop, x.end, x.rank, x.dimension, x.reflected, x.sector); },
          [&](std::size_t k) { return "rings with the denominators of " + captions.loops[plan.traces[k].loop]; }),
      t.add(
          "Loop", "loops", plan.loops, [](auto& x) { return braced(x.count, x.rank, listed(x.legs), listed(x.mass)); },
          [&](std::size_t k) { return "the denominators of " + captions.loops[k]; }),
  };
  return source_file(
      "The order of evaluation of one amplitude.", caption_legend(captions), "", t,
      fmt::format("extern const Plan amplitude_{}{{\n    /*alpha_s_power=*/{},\n    /*halved=*/{},\n"
                  "    /*current_size=*/{},\n    /*born_currents=*/{},\n    /*sectors=*/{},\n    /*basis_size=*/{},\n"
                  "    {},\n}};\n",
                  number, plan.alpha_s_power, plan.halved, plan.current_size, plan.born_currents, plan.sectors,
                  plan.basis_size, fmt::join(spans, ",\n    ")));
}

std::string library_source(const LibraryPlan& plan, const std::vector<Index>& step_operations,
                           const std::string& name) {
  Tables t;
  std::string declarations =
      "extern const TreeKernels<double> trees_in_double;\nextern const TreeKernels<dd_real> trees_in_double_double;\n"
      "extern const TreeKernels<qd_real> trees_in_quad_double;\n"
      "extern const Precisions<LoopKernels> portable_kernels;\nextern const amplgen::abi2::Kernels<4> simd_kernels;\n"
      "extern const amplgen::abi2::Kernels<8> avx512_kernels;\n";
  std::vector<std::string> amplitudes;
  for (std::size_t k = 0; k < plan.amplitudes.size(); ++k) {
    declarations += fmt::format("extern const Plan amplitude_{};\n", k);
    amplitudes.push_back(fmt::format("&amplitude_{}", k));
  }
  std::vector<std::string> channels;
  for (const ChannelPlan& channel : plan.channels) {
    const std::string legs = t.add("ChannelLeg", fmt::format("legs_{}", channels.size()), channel.legs,
                                   [](auto& x) { return braced(literal(x.name), x.pdg, x.plan_leg); });
    channels.push_back(
        braced(literal(channel.process), channel.plan, channel.incoming, channel.identical_permutations, legs));
  }
  const auto as_is = [](const std::string& text) { return text; };
  const auto parameter = [](const ParameterPlan& x) {
    return braced(literal(x.name), x.value, x.derived, fmt::format("{:#}", x.start), x.range, literal(x.fixed_because),
                  literal(x.slha));
  };
  std::vector<Index> marked_operations = step_operations;
  marked_operations.push_back(2);  // the entry beyond the last kernel names the interface; see pack_calls.hpp
  const ValuePlan& values = plan.values;
  const std::vector<std::string> spans{
      t.add("Index", "heavy_flavours", plan.heavy_flavours),
      t.add("Rational", "rationals", values.rationals, [](auto& x) { return braced(x.numerator, x.denominator); }),
      t.add("Operation", "operations", values.operations, [](auto& x) { return braced(x.kind, x.a, x.b); }),
      t.add("Parameter", "parameters", values.parameters, parameter),
      t.add("Requirement", "requirements", values.requirements,
            [](auto& x) { return braced(x.first, literal(x.second)); }),
      t.add("Mass", "masses", values.masses, [](auto& x) { return braced(x.mass, x.squared); }),
      t.add("const Plan*", "plans", amplitudes, as_is),
      t.add("Channel", "channels", channels, as_is),
      t.add("Index", "step_operations", marked_operations),
  };
  t.text += fmt::format(
      "constexpr Library library{{\n    /*order=*/{},\n    /*scheme=*/{},\n    /*light_flavours=*/{},\n    {},\n"
      "    {{&trees_in_double, &trees_in_double_double, &trees_in_quad_double}},\n    &portable_kernels,\n    "
      "&simd_kernels,\n    &avx512_kernels,\n}};\n\n",
      plan.order, plan.scheme, plan.light_flavours, fmt::join(spans, ",\n    "));
  return source_file(
      "The parameters, couplings and channels of the library.",
      "#include <qd/qd_real.h>\n\n#include <amplgen/internal/pack_calls.hpp>\n", declarations + "\n", t,
      fmt::format("extern \"C\" [[gnu::visibility(\"default\")]] const Library* {}_library() {{ return &library; }}\n",
                  name));
}

}  // namespace amplgen
