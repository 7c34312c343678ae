#include "checks/fma_peak.hpp"

#include "checks/cpu_time.hpp"
#include "runtime/program/kernels.hpp"

namespace amplgen::checks {

std::optional<double> fma_peak() {
#ifdef __x86_64__
  const InstructionSet set = widest_instruction_set();
  if (set == InstructionSet::portable) return std::nullopt;
  constexpr int rounds = 10'000'000;
  constexpr int chains = 12;  // more than the latency of an FMA times the number of units
  // In assembly, since a compiler would drop sums that nothing reads.
#define AMPLGEN_FMA_CHAINS(r)                                                                                   \
  int left = rounds;                                                                                            \
  asm volatile("vzeroall\n1:\n.irp k,0,1,2,3,4,5,6,7,8,9,10,11\nvfmadd231pd %%" r "14,%%" r "15,%%" r           \
               "\\k\n"                                                                                          \
               ".endr\ndec %0\njnz 1b\nvzeroupper"                                                              \
               : "+r"(left)                                                                                     \
               :                                                                                                \
               : "cc", "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7", "xmm8", "xmm9", "xmm10", \
                 "xmm11", "xmm12", "xmm13", "xmm14", "xmm15")
  if (set == InstructionSet::avx512)
    return 1e-9 * rounds * chains * 16 / cpu_seconds_of([] { AMPLGEN_FMA_CHAINS("zmm"); });
  return 1e-9 * rounds * chains * 8 / cpu_seconds_of([] { AMPLGEN_FMA_CHAINS("ymm"); });
#undef AMPLGEN_FMA_CHAINS
#else
  return std::nullopt;
#endif
}

}  // namespace amplgen::checks
