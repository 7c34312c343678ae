// The loop kernels for processors with AVX-512. Written by amplgen.
#include <amplgen/internal/kernel_calls.hpp>

#if defined(__AVX512F__)
#define QD_FMS(a, b, c) __builtin_fma(a, b, -(c))
#include <amplgen/internal/simd_lanes.hpp>

#include "loop_kernels.hpp"
#endif

namespace amplgen_generated {
using namespace amplgen::abi1;
#ifdef AMPLGEN_SIMD_LANES
extern const Precisions<LoopKernels> avx512_kernels{loops<double>, loops<dd_real>, {}};
#else
extern const Precisions<LoopKernels> avx512_kernels{};
#endif
}  // namespace amplgen_generated
