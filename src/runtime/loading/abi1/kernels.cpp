#include "amplgen/internal/tables.hpp"
#include "runtime/loading/abi1/import.hpp"

namespace amplgen::imported {
namespace {

template <class Real>
program::KernelSet<Real> loop_kernels(const abi1::LoopKernels<Real>& stored) {
  return stored.trace == nullptr ? program::KernelSet<Real>() : program::KernelSet<Real>{{}, stored.step, stored.trace};
}

void add_loop_kernels(const abi1::Precisions<abi1::LoopKernels>& stored, InstructionSet set,
                      program::Kernels& kernels) {
  kernels.of<double>(set) = loop_kernels(stored.in_double);
  kernels.of<dd_real>(set) = loop_kernels(stored.in_double_double);
  kernels.of<qd_real>(set) = loop_kernels(stored.in_quad_double);
}

template <int Width>
program::KernelSet<Pack<Width>> pack_kernels(const abi1::Precisions<abi1::LoopKernels>& stored) {
  const auto& with_packs = static_cast<const abi2::Kernels<Width>&>(stored);
  return {with_packs.pack_trees, with_packs.pack_steps};
}

}  // namespace

program::Kernels kernels_of(const Library& library) {
  using enum InstructionSet;
  program::Kernels kernels;
  add_loop_kernels(*library.portable, portable, kernels);
  add_loop_kernels(*library.simd, simd, kernels);
  add_loop_kernels(*library.avx512, avx512, kernels);
  kernels.of<double>(portable).trees = *library.tree_kernels.in_double;
  kernels.of<dd_real>(portable).trees = *library.tree_kernels.in_double_double;
  kernels.of<qd_real>(portable).trees = *library.tree_kernels.in_quad_double;

  // abi2 is marked by one entry more than there are loop kernels.
  const std::size_t steps = library.portable->in_double.step.size();
  kernels.step_operations.assign(library.step_operations.begin(), library.step_operations.end());
  kernels.step_operations.resize(steps);
  if (library.step_operations.size() > steps) {
    kernels.of<Pack<4>>(simd) = pack_kernels<4>(*library.simd);
    kernels.of<Pack<8>>(avx512) = pack_kernels<8>(*library.avx512);
  } else {
    // abi1 may lack a fused multiply-add for AVX-512, which the exact products of double-double need.
    kernels.of<dd_real>(avx512) = {};
  }
  return kernels;
}

}  // namespace amplgen::imported
