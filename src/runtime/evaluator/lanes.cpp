#include "runtime/evaluator/lanes.hpp"

namespace amplgen {

std::unique_ptr<LaneAlgebra> make_lane_algebra([[maybe_unused]] const Setup& setup,
                                               [[maybe_unused]] const Values<double>& values) {
#ifdef __x86_64__
  if (!setup.reduction) return nullptr;
  const auto& wide = setup.program->kernels.of<Pack<8>>(InstructionSet::avx512);
  const auto& narrow = setup.program->kernels.of<Pack<4>>(InstructionSet::simd);
  // Empty lanes cost as much memory traffic as full ones.
  const std::size_t configurations = helicity_configurations(*setup.plan, setup.plan->halved);
  const bool fits_narrow = setup.plan->order == Order::loop_induced && configurations <= 4 && narrow.has_steps();
  if (setup.instruction_set >= InstructionSet::avx512 && wide.has_steps() && !fits_narrow) {
    return make_pack_algebra(*setup.plan, wide, values);
  }
  if (setup.instruction_set >= InstructionSet::simd && narrow.has_steps()) {
    return make_pack_algebra(*setup.plan, narrow, values);
  }
#endif
  return nullptr;
}

}  // namespace amplgen
