// Random numbers that depend on nothing but a seed and the number of the point.
#pragma once

#include <cstdint>

namespace amplgen::mc {

/// SplitMix64 (Steele, Lea and Flood, OOPSLA 2014), started anew for each point. A copy gives the same numbers.
class Random {
 public:
  Random(std::uint64_t seed, std::uint64_t index) : state_(mix(mix(seed + increment) + index)) {}

  /// Uniform in (0, 1).
  double uniform() { return (static_cast<double>(mix(state_ += increment) >> 12) + 0.5) * 0x1p-52; }

  /// A bijection that scatters neighbouring numbers.
  static constexpr std::uint64_t mix(std::uint64_t z) {
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
  }

 private:
  static constexpr std::uint64_t increment = 0x9e3779b97f4a7c15;

  std::uint64_t state_;
};

}  // namespace amplgen::mc
