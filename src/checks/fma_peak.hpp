#pragma once

#include <optional>

namespace amplgen::checks {

/// Measures the GFlop/s of one thread that does nothing but fused multiply-adds in the widest registers. Empty unless
/// the processor has AVX2 or AVX-512.
std::optional<double> fma_peak();

}  // namespace amplgen::checks
