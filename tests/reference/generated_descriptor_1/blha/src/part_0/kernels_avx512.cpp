// The kernels for processors with AVX-512. Written by amplgen.
// Compiled for another processor, this file defines nothing.
#if defined(__AVX512F__)
#define QD_FMS(a, b, c) __builtin_fma(a, b, -(c))
#include <amplgen/internal/simd_lanes.hpp>
#endif
#include <amplgen/internal/open_loop.hpp>

#if defined(AMPLGEN_SIMD_LANES) && defined(__x86_64__)
#include <amplgen/internal/pack_loop.hpp>
#define AMPLGEN_FOR_PACKS(name, Call) template void name(const Call<abi2::Pack<8>>&);
#else
#define AMPLGEN_FOR_PACKS(name, Call)
#endif

#define AMPLGEN_KERNEL_SET avx512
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

#include "kernels/tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7.hpp"
#include "kernels/tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55.hpp"
#include "kernels/tree_number_from_weylbar_weyl_vector_3de1e40d70b03d8f.hpp"
#include "kernels/tree_vector_from_weylbar_weyl_db24435a60dc3eec.hpp"
#include "kernels/tree_number_from_weylbar_weyl_vector_0eed8afc6f0542ac.hpp"
#include "kernels/tree_number_from_weylbar_weyl_vector_f633509c74c7daa4.hpp"
#include "kernels/loop_weylbar_from_weylbar_vector_391913cea0ad6b2c.hpp"
#include "kernels/loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7.hpp"
#include "kernels/loop_weylbar_from_vector_weylbar_46a6104e25a885b7.hpp"
#include "kernels/loop_weylbar_from_weylbar_vector_ade266c7426b7bd2.hpp"
#include "kernels/loop_vector_from_weylbar_weyl_da923bf0075ba97f.hpp"
#include "kernels/loop_weylbar_from_vector_weylbar_56f1f19ff1210c21.hpp"
#include "kernels/close_loop_e1a6b771cefcc9c7.hpp"
