#include "generator/emit/kernel_units.hpp"

#include <fmt/format.h>

#include <set>

#include "generator/emit/descriptor_source.hpp"
#include "text/digest.hpp"

namespace amplgen {
namespace {

// Each unit says, by the three macros, for which types of numbers it compiles a kernel.
constexpr const char* portable_opening = R"(// The kernels for any processor, in double precision. Written by amplgen.
#include <amplgen/internal/open_loop.hpp>
#include <amplgen/internal/portable_lanes.hpp>

#define AMPLGEN_KERNEL_SET portable
#define AMPLGEN_TREE_KERNEL(name) template void name(const TreeCall<double>&);
#define AMPLGEN_LOOP_KERNEL(name) template void name(const StepCall<double>&);
#define AMPLGEN_TRACE_KERNEL(name) template void name(const double*, int, int, Complex<double>*);

)";

constexpr const char* precise_opening =
    R"(// The kernels for any processor, in double-double and quad-double precision. Written by amplgen.
#include <qd/qd_real.h>

#include <amplgen/internal/open_loop.hpp>

// These kernels spend their time in the operations above, so optimising them would cost compile time and gain little.
#ifdef __clang__
#pragma clang optimize off
#pragma clang diagnostic ignored "-Wignored-attributes"
#else
#pragma GCC optimize("O0")
#endif

#define AMPLGEN_KERNEL_SET portable
#define AMPLGEN_TREE_KERNEL(name) template void name(const TreeCall<dd_real>&); \
                                  template void name(const TreeCall<qd_real>&);
#define AMPLGEN_LOOP_KERNEL(name) template void name(const StepCall<dd_real>&); \
                                  template void name(const StepCall<qd_real>&);
#define AMPLGEN_TRACE_KERNEL(name) template void name(const double*, int, int, Complex<dd_real>*); \
                                   template void name(const double*, int, int, Complex<qd_real>*);

)";

std::string simd_opening(const char* processors, const char* condition, const char* set, int width) {
  return fmt::format(R"(// The kernels for processors with {0}. Written by amplgen.
// Compiled for another processor, this file defines nothing.
#if {1}
#define QD_FMS(a, b, c) __builtin_fma(a, b, -(c))
#include <amplgen/internal/simd_lanes.hpp>
#endif
#include <amplgen/internal/open_loop.hpp>

#if defined(AMPLGEN_SIMD_LANES) && defined(__x86_64__)
#include <amplgen/internal/pack_loop.hpp>
#define AMPLGEN_FOR_PACKS(name, Call) template void name(const Call<abi2::Pack<{3}>>&);
#else
#define AMPLGEN_FOR_PACKS(name, Call)
#endif

#define AMPLGEN_KERNEL_SET {2}
#define AMPLGEN_TREE_KERNEL(name) AMPLGEN_FOR_PACKS(name, TreeCall)
#ifdef AMPLGEN_SIMD_LANES
#define AMPLGEN_LOOP_KERNEL(name) template void name(const StepCall<double>&); \
                                  template void name(const StepCall<dd_real>&); \
                                  AMPLGEN_FOR_PACKS(name, StepCall)
#define AMPLGEN_TRACE_KERNEL(name) template void name(const double*, int, int, Complex<double>*); \
                                   template void name(const double*, int, int, Complex<dd_real>*);
#else
#define AMPLGEN_LOOP_KERNEL(name)
#define AMPLGEN_TRACE_KERNEL(name)
#endif

)",
                     processors, condition, set, width);
}

KernelSource trace_kernel() {
  const std::string code =
      "(const double* open_loop, int dimension, int monomials, Complex<Real>* out) {\n"
      "  trace(open_loop, dimension, monomials, out);\n}\n";
  const std::string name = "close_loop_" + content_digest(code);
  return {name, "// Closes an open loop, by the trace over the index at which it was cut. Written by amplgen.\n",
          "template <class Real>\nvoid " + name + code};
}

SourceFile kernel_header(const KernelSource& kernel, const char* macro) {
  return {"kernels/" + kernel.name + ".hpp",
          fmt::format("{}#pragma once\n\nnamespace amplgen::abi1::AMPLGEN_KERNEL_SET {{\n\n{}\n{}({})\n\n}}\n",
                      kernel.comment, kernel.function, macro, kernel.name),
          SourceFile::Kind::header};
}

/// The declarations of some kernels, and an array of them in the order of the numbers that the tables use.
std::string kernel_array(const std::vector<KernelSource>& kernels, const char* call, const char* array) {
  std::string declarations;
  std::string entries;
  for (std::size_t k = 0; k < kernels.size(); ++k) {
    declarations +=
        fmt::format("template <class Real> [[gnu::weak]] void {}(const {}<Real>&);\n", kernels[k].name, call);
    entries += fmt::format("    /*{}*/ {}<Real>,\n", k, kernels[k].name);
  }
  return fmt::format(
      "{}template <class Real>\nstatic constexpr std::array<void (*)(const {}<Real>&), {}> {}{{\n{}}};\n\n",
      declarations, call, kernels.size(), array, entries);
}

std::string kernel_table_source(const KernelSources& kernels) {
  return kernel_array(kernels.trees, "TreeCall", "trees") + kernel_array(kernels.steps, "StepCall", "steps") +
         fmt::format(R"(template <class Real> [[gnu::weak]] void {0}(const double*, int, int, Complex<Real>*);
template <class Real>
static constexpr auto* trace = {0}<Real>;
)",
                     trace_kernel().name);
}

std::string table_unit(const KernelSources& kernels) {
  std::string text =
      "// The kernels of each instruction set, by the numbers that the amplitudes call them by. Written by amplgen.\n"
      "// A kernel that was not compiled for a set has a null address there.\n#include "
      "<amplgen/internal/pack_calls.hpp>\n\n";
  const std::string table = kernel_table_source(kernels);
  for (const char* set : {"portable", "avx2", "avx512"}) {
    text += fmt::format("namespace amplgen::abi1::{} {{\n{}}}\n\n", set, table);
  }

  DescriptorSource source;
  const auto add = [&](const std::string& set, const std::string& number) {
    const bool is_pack = number.starts_with("Pack");
    const auto add_array = [&](const char* tag, const char* address, std::size_t size) {
      const std::string array = fmt::format("{}::{}<{}>", set, tag, number);
      if (size > 0) source.add_array(tag, set + " " + number, fmt::format(fmt::runtime(address), array), size);
    };
    if (is_pack || set == "portable") add_array("trees", "{}.data()", kernels.trees.size());
    add_array("steps", "{}.data()", kernels.steps.size());
    if (!is_pack && !kernels.steps.empty()) add_array("trace", "&{}", 1);
  };
  for (const char* number : {"double", "dd_real", "qd_real"}) add("portable", number);
  for (const char* number : {"double", "dd_real", "Pack<4>"}) add("avx2", number);
  for (const char* number : {"double", "dd_real", "Pack<8>"}) add("avx512", number);
  source.add_table("step_operations", kernels.step_operations);
  return text + descriptor_opening + "using namespace amplgen::abi1;\nusing amplgen::abi2::Pack;\n\n" +
         source.definition("kernels", true) + descriptor_closing;
}

}  // namespace

std::vector<SourceFile> kernel_files(const KernelSources& kernels) {
  std::vector<SourceFile> files;
  std::vector<std::string> lines;
  std::set<std::string> names;
  const auto add_header = [&](const KernelSource& kernel, const char* macro) {
    if (!names.insert(kernel.name).second) return;
    files.push_back(kernel_header(kernel, macro));
    lines.push_back("#include \"" + files.back().name + "\"\n");
  };
  for (const KernelSource& kernel : kernels.trees) add_header(kernel, "AMPLGEN_TREE_KERNEL");
  for (const KernelSource& kernel : kernels.steps) add_header(kernel, "AMPLGEN_LOOP_KERNEL");
  const bool has_loops = !kernels.steps.empty();
  if (has_loops) add_header(trace_kernel(), "AMPLGEN_TRACE_KERNEL");

  const auto add_unit = [&](const char* name, std::string text, SourceFile::Kind kind) {
    for (const std::string& line : lines) text += line;
    files.push_back({name, std::move(text), kind, lines});
  };
  add_unit("kernels_portable.cpp", portable_opening, SourceFile::Kind::portable);
  add_unit("kernels_precise.cpp", precise_opening, SourceFile::Kind::portable);
  if (has_loops) {
    add_unit("kernels_avx2.cpp",
             simd_opening("AVX2 and FMA, or NEON", "defined(__FMA__) || defined(__aarch64__)", "avx2", 4),
             SourceFile::Kind::avx2);
    add_unit("kernels_avx512.cpp", simd_opening("AVX-512", "defined(__AVX512F__)", "avx512", 8),
             SourceFile::Kind::avx512);
  }
  files.push_back({"kernels_table.cpp", table_unit(kernels)});
  return files;
}

}  // namespace amplgen
