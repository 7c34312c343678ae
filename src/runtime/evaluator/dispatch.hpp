// Chooses the kernels for the processor that the program runs on.
#pragma once

#include <type_traits>

#include "amplgen/internal/tables.hpp"

namespace amplgen {

enum class InstructionSet { portable, simd, avx512 };

/// The widest that this processor has.
inline InstructionSet widest_instruction_set() {
#ifdef __x86_64__
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return InstructionSet::portable;
  if (__builtin_cpu_supports("avx512f")) return InstructionSet::avx512;
#endif
  return InstructionSet::simd;
}

template <class Real, template <class> class Kernels>
const Kernels<Real>& in_precision(const abi1::Precisions<Kernels>& kernels) {
  if constexpr (std::is_same_v<Real, double>) {
    return kernels.in_double;
  } else if constexpr (std::is_same_v<Real, dd_real>) {
    return kernels.in_double_double;
  } else {
    return kernels.in_quad_double;
  }
}

/// Whether the library has the kernels of abi2, with one point in each SIMD lane.
inline bool has_lane_kernels(const abi1::Library& library) {
  return library.step_operations.size() > library.portable->in_double.step.size();
}

/// The library's best kernels that need no more than `widest`.
template <class Real>
const abi1::LoopKernels<Real>& loop_kernels(const abi1::Library& library, InstructionSet widest) {
  const abi1::LoopKernels<Real>& avx512 = in_precision<Real>(*library.avx512);
  const abi1::LoopKernels<Real>& simd = in_precision<Real>(*library.simd);
  // A library without abi2 may lack a fused multiply-add for AVX-512, which the exact products of double-double need.
  const bool avx512_is_exact = std::is_same_v<Real, double> || has_lane_kernels(library);
  if (widest >= InstructionSet::avx512 && avx512.trace != nullptr && avx512_is_exact) return avx512;
  if (widest >= InstructionSet::simd && simd.trace != nullptr) return simd;
  return in_precision<Real>(*library.portable);
}

}  // namespace amplgen
