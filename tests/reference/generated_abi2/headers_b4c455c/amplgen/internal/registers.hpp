// The SIMD registers of the compiler's target, as its own vector types, and their fused multiply-add.
//
// Two things rule out a SIMD library here. Double-double products need a multiply-add that is truly fused, which
// xsimd 8 does not give for AVX-512. And its layers of wrappers make the kernels take four times as long to compile.
#pragma once

#ifdef __aarch64__
#include <arm_neon.h>
#else
#include <immintrin.h>
#endif

namespace amplgen::abi1 {
namespace {  // NOLINT(cert-dcl59-cpp,google-build-namespaces)

#ifdef __aarch64__
using Widest = float64x2_t;
[[gnu::always_inline]] inline Widest fused(Widest a, Widest b, Widest c) { return vfmaq_f64(c, a, b); }
#else
using FourDoubles = double __attribute__((vector_size(32)));
[[gnu::always_inline]] inline FourDoubles fused(FourDoubles a, FourDoubles b, FourDoubles c) {
  return _mm256_fmadd_pd(a, b, c);
}
#ifdef __AVX512F__
using Widest = double __attribute__((vector_size(64)));
[[gnu::always_inline]] inline Widest fused(Widest a, Widest b, Widest c) { return _mm512_fmadd_pd(a, b, c); }
#else
using Widest = FourDoubles;
#endif
#endif

}  // namespace
}  // namespace amplgen::abi1
