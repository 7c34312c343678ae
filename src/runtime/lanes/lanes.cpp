#include "runtime/lanes/lanes.hpp"

namespace amplgen {

std::unique_ptr<LaneAlgebra> make_lane_algebra([[maybe_unused]] const Setup& setup,
                                               [[maybe_unused]] const Values<double>& values) {
#ifdef __x86_64__
  const abi1::Library& library = *setup.library;
  if (!setup.reduction || !has_lane_kernels(library)) return nullptr;
  const auto& wide = static_cast<const abi2::Kernels<8>&>(*library.avx512);
  const auto& narrow = static_cast<const abi2::Kernels<4>&>(*library.simd);
  const auto has_packs = [](const auto& set) { return !set.pack_steps.empty() && set.pack_steps[0] != nullptr; };
  // Empty lanes cost as much memory traffic as full ones.
  const std::size_t configurations = helicity_configurations(*setup.plan, setup.plan->halved);
  const bool fits_narrow = library.order == abi1::Library::loop_induced && configurations <= 4 && has_packs(narrow);
  if (setup.instruction_set >= InstructionSet::avx512 && has_packs(wide) && !fits_narrow) {
    return make_pack_algebra(*setup.plan, wide, values);
  }
  if (setup.instruction_set >= InstructionSet::simd && has_packs(narrow)) {
    return make_pack_algebra(*setup.plan, narrow, values);
  }
#endif
  return nullptr;
}

}  // namespace amplgen
