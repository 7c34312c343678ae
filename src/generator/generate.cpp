#include "generator/generate.hpp"

#include "generator/emit/kernel_source.hpp"
#include "generator/emit/table_source.hpp"
#include "generator/plan/library.hpp"

namespace amplgen {
namespace {

constexpr const char* portable_kernels_source = R"(// The kernels for any processor. Written by amplgen.
#include "kernels.hpp"

namespace amplgen_generated {
using namespace amplgen::abi1;
extern const KernelSets portable_kernels{&kernels<double>, &kernels<dd_real>, &kernels<qd_real>};
}  // namespace amplgen_generated
)";

constexpr const char* avx2_kernels_source = R"(// The kernels for processors with AVX2 and FMA. Written by amplgen.
#ifdef __FMA__
#define QD_FMS(a, b, c) __builtin_fma(a, b, -(c))
#endif
#include "kernels.hpp"

namespace amplgen_generated {
using namespace amplgen::abi1;
#ifdef AMPLGEN_FUSED_LANES
extern const KernelSets avx2_kernels{&kernels<double>, &kernels<dd_real>, nullptr};
#else
extern const KernelSets avx2_kernels{};
#endif
}  // namespace amplgen_generated
)";

}  // namespace

std::vector<SourceFile> generate_sources(const Request& request, const std::function<void(const std::string&)>& report) {
  Workshop workshop(request);
  const LibraryPlan plan = plan_library(workshop, report);
  std::vector<SourceFile> files{
      {"kernels.hpp", kernel_source(workshop.kernels), SourceFile::Kind::header},
      {"kernels_portable.cpp", portable_kernels_source, SourceFile::Kind::portable},
      {"kernels_avx2.cpp", avx2_kernels_source, SourceFile::Kind::avx2},
      {"library.cpp", library_source(plan, request.name), SourceFile::Kind::portable},
  };
  for (std::size_t k = 0; k < plan.amplitudes.size(); ++k) {
    files.push_back({"amplitude_" + std::to_string(k) + ".cpp", amplitude_source(plan.amplitudes[k], k),
                     SourceFile::Kind::portable});
  }
  return files;
}

}  // namespace amplgen
