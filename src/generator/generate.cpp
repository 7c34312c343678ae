#include "generator/generate.hpp"

#include <fmt/core.h>

#include "generator/emit/kernel_source.hpp"
#include "generator/emit/table_source.hpp"
#include "generator/plan/library.hpp"

namespace amplgen {
namespace {

constexpr const char* tree_kernels_source = R"(// The tree kernels in double precision. Written by amplgen.
#include "tree_kernels.hpp"

namespace amplgen_generated {
using namespace amplgen::abi1;
extern const TreeKernels<double> trees_in_double{trees<double>};
}  // namespace amplgen_generated
)";

constexpr const char* portable_kernels_source = R"(// The other kernels for any processor. Written by amplgen.
#include <qd/qd_real.h>

#include <amplgen/internal/open_loop.hpp>

// These kernels only call the operations above, so optimising them would cost compile time and gain little.
#ifdef __clang__
#pragma clang optimize off
#else
#pragma GCC optimize("O0")
#endif
#include "loop_kernels.hpp"
#include "tree_kernels.hpp"

namespace amplgen_generated {
using namespace amplgen::abi1;
extern const TreeKernels<dd_real> trees_in_double_double{trees<dd_real>};
extern const TreeKernels<qd_real> trees_in_quad_double{trees<qd_real>};
extern const Precisions<LoopKernels> portable_kernels{loops<double>, loops<dd_real>, loops<qd_real>};
}  // namespace amplgen_generated
)";

/// Without the instruction set, the file defines an empty table.
std::string simd_kernels_source(const char* processors, const char* condition, const char* table, int width) {
  return fmt::format(R"(// The kernels for processors with {0}. Written by amplgen.
#include <amplgen/internal/pack_calls.hpp>

#if {1}
#define QD_FMS(a, b, c) __builtin_fma(a, b, -(c))
#include <amplgen/internal/simd_lanes.hpp>
#ifdef __x86_64__
#include <amplgen/internal/pack_loop.hpp>
#endif

#include "loop_kernels.hpp"
#include "tree_kernels.hpp"
#endif

namespace amplgen_generated {{
using namespace amplgen::abi1;
using Kernels = amplgen::abi2::Kernels<{3}>;
#if defined(AMPLGEN_SIMD_LANES) && defined(__x86_64__)
using Pack = amplgen::abi2::Pack<{3}>;
extern const Kernels {2}{{{{loops<double>, loops<dd_real>, {{}}}}, trees<Pack>, steps<Pack>}};
#elif defined(AMPLGEN_SIMD_LANES)
extern const Kernels {2}{{{{loops<double>, loops<dd_real>, {{}}}}, {{}}, {{}}}};
#else
extern const Kernels {2}{{}};
#endif
}}  // namespace amplgen_generated
)",
                     processors, condition, table, width);
}

}  // namespace

std::vector<SourceFile> generate_sources(const Request& request,
                                         const std::function<void(const std::string&)>& report) {
  Workshop workshop(request);
  const LibraryPlan plan = plan_library(workshop, report);
  const KernelSource kernels = kernel_source(workshop.kernels);
  const bool has_loops = !kernels.step_operations.empty();
  std::vector<SourceFile> files{
      {"tree_kernels.hpp", kernels.trees, SourceFile::Kind::header},
      {"loop_kernels.hpp", kernels.loops, SourceFile::Kind::header},
      {"kernels_trees.cpp", tree_kernels_source, SourceFile::Kind::portable},
      {"kernels_portable.cpp", portable_kernels_source, SourceFile::Kind::portable},
      {"kernels_avx2.cpp",
       simd_kernels_source("AVX2 and FMA, or NEON", has_loops ? "defined(__FMA__) || defined(__aarch64__)" : "0",
                           "simd_kernels", 4),
       SourceFile::Kind::avx2},
      {"kernels_avx512.cpp",
       simd_kernels_source("AVX-512", has_loops ? "defined(__AVX512F__)" : "0", "avx512_kernels", 8),
       SourceFile::Kind::avx512},
      {"library.cpp", library_source(plan, kernels.step_operations, request.name), SourceFile::Kind::portable},
  };
  for (std::size_t k = 0; k < plan.amplitudes.size(); ++k) {
    files.push_back({"amplitude_" + std::to_string(k) + ".cpp", amplitude_source(plan.amplitudes[k], k),
                     SourceFile::Kind::portable});
  }
  return files;
}

}  // namespace amplgen
