// Four complex numbers that are computed with together: their real parts, then their imaginary parts.
//
// This is the version for any processor and any real type; simd_lanes.hpp specialises it. Everything here has internal
// linkage, because a library compiles it once for each instruction set.
#pragma once

#include <array>
#include <cstring>

#include "amplgen/internal/complex.hpp"

namespace amplgen::abi1 {
namespace {  // NOLINT(cert-dcl59-cpp,google-build-namespaces)

template <class Real>
struct Lanes {
  static constexpr bool in_registers = false;
  std::array<Real, 8> part;

  static Lanes load(const double* from) {
    Lanes x;
    std::memcpy(static_cast<void*>(&x), from, sizeof x);
    return x;
  }
  void store(double* to) const { std::memcpy(to, this, sizeof *this); }
  static Complex<Real> read(const double* from, int lane) {
    const Lanes x = load(from);
    return {x.part[lane], x.part[4 + lane]};
  }
  /// `value` in one lane, and zero in the others.
  static Lanes only(int lane, const Complex<Real>& value) {
    Lanes x{};
    x.part[lane] = value.re;
    x.part[4 + lane] = value.im;
    return x;
  }

  /// Times i.
  [[nodiscard]] Lanes turned() const {
    return {{-part[4], -part[5], -part[6], -part[7], part[0], part[1], part[2], part[3]}};
  }
  [[nodiscard, gnu::noinline]] Lanes plus(const Real& c, const Lanes& b) const {
    Lanes sum = *this;
    for (int i = 0; i < 8; ++i) sum.part[i] += c * b.part[i];
    return sum;
  }
  [[nodiscard]] Lanes minus(const Real& c, const Lanes& b) const { return plus(-c, b); }
  [[nodiscard]] Lanes plus(const Lanes& b) const { return plus(1.0, b); }
  [[nodiscard]] Lanes minus(const Lanes& b) const { return plus(-1.0, b); }
  [[nodiscard]] Lanes times(const Real& c) const { return Lanes{}.plus(c, *this); }
};

}  // namespace
}  // namespace amplgen::abi1
