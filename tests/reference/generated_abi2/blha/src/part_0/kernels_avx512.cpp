// The kernels for processors with AVX-512. Written by amplgen.
#include <amplgen/internal/pack_calls.hpp>

#if defined(__AVX512F__)
#define QD_FMS(a, b, c) __builtin_fma(a, b, -(c))
#include <amplgen/internal/simd_lanes.hpp>
#ifdef __x86_64__
#include <amplgen/internal/pack_loop.hpp>
#endif

#include "loop_kernels.hpp"
#include "tree_kernels.hpp"
#endif

namespace amplgen_generated_0 {
using namespace amplgen::abi1;
using Kernels = amplgen::abi2::Kernels<8>;
#if defined(AMPLGEN_SIMD_LANES) && defined(__x86_64__)
using Pack = amplgen::abi2::Pack<8>;
extern const Kernels avx512_kernels{{loops<double>, loops<dd_real>, {}}, trees<Pack>, steps<Pack>};
#elif defined(AMPLGEN_SIMD_LANES)
extern const Kernels avx512_kernels{{loops<double>, loops<dd_real>, {}}, {}, {}};
#else
extern const Kernels avx512_kernels{};
#endif
}  // namespace amplgen_generated_0
