// The compiled kernels of a library, and the choice among them for the processor that the program runs on.
#pragma once

#include <array>
#include <span>
#include <tuple>
#include <vector>

#include "amplgen/internal/pack_calls.hpp"
#include "runtime/program/formulas.hpp"

namespace amplgen {

// Kernels of every release are called in one way, so the runtime needs no adapter. The way is open to any vertex: the
// currents beyond the fourth are in further `Attached` that follow the first, a field with more than four components
// takes several blocks, and a step may raise the rank by any number.
using abi1::Attached;
using abi1::StepCall;
using abi1::TreeCall;
using abi2::Pack;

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

namespace program {

/// What was not compiled is empty or null.
template <class Real>
struct KernelSet {
  using Tree = void (*)(const TreeCall<Real>&);
  using Step = void (*)(const StepCall<Real>&);
  using Trace = void (*)(const double* open_loop, int dimension, int monomials, Complex<Real>* out);

  std::span<const Tree> trees;
  std::span<const Step> steps;
  Trace trace = nullptr;  ///< packs need none

  [[nodiscard]] bool has_steps() const { return !steps.empty() && steps[0] != nullptr; }
};

class Kernels {
 public:
  template <class Real>
  [[nodiscard]] KernelSet<Real>& of(InstructionSet set) {
    return std::get<KernelSet<Real>>(sets_[static_cast<std::size_t>(set)]);
  }
  template <class Real>
  [[nodiscard]] const KernelSet<Real>& of(InstructionSet set) const {
    return std::get<KernelSet<Real>>(sets_[static_cast<std::size_t>(set)]);
  }

  /// The best kernels for loops that need no more than `widest`.
  template <class Real>
  [[nodiscard]] const KernelSet<Real>& for_loops(InstructionSet widest) const {
    for (const InstructionSet set : {InstructionSet::avx512, InstructionSet::simd}) {
      if (set <= widest && of<Real>(set).has_steps()) return of<Real>(set);
    }
    return of<Real>(InstructionSet::portable);
  }

  /// Of each step kernel: the floating-point operations for one column of one coefficient.
  std::vector<Index> step_operations;

 private:
  std::array<
      std::tuple<KernelSet<double>, KernelSet<dd_real>, KernelSet<qd_real>, KernelSet<Pack<4>>, KernelSet<Pack<8>>>, 3>
      sets_;
};

}  // namespace program
}  // namespace amplgen
