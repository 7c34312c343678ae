// Four real numbers that are computed with together, in each precision.
//
// Everything here has internal linkage, because a library compiles it once for each instruction set.
#pragma once

#include <qd/dd_real.h>
#include <qd/qd_real.h>

#include <array>
#include <cstring>
#include <xsimd/xsimd.hpp>

namespace amplgen::abi1 {
namespace {  // NOLINT(cert-dcl59-cpp,google-build-namespaces)

/// The general case: a loop over the lanes.
template <class Real>
struct Lanes {
  std::array<Real, 4> lane;

  static Lanes load(const double* from) {
    Lanes x;
    std::memcpy(static_cast<void*>(&x), from, sizeof x);
    return x;
  }
  void store(double* to) const { std::memcpy(to, this, sizeof *this); }
  static Real read(const double* from, int i) { return load(from).lane[i]; }
  static Lanes unit(int i) {
    Lanes x{};
    x.lane[i] = 1.0;
    return x;
  }

  template <class Operation>
  static Lanes each(Operation operation) {
    return {{operation(0), operation(1), operation(2), operation(3)}};
  }
  [[gnu::noinline]] Lanes operator-() const {
    return each([&](int i) { return -lane[i]; });
  }
  [[gnu::noinline]] Lanes operator+(const Lanes& b) const {
    Lanes sum = b;
    for (int i = 0; i < 4; ++i) sum.lane[i] += lane[i];
    return sum;
  }
  [[gnu::noinline]] Lanes operator*(const Real& c) const {
    Lanes product = *this;
    for (Real& x : product.lane) x *= c;
    return product;
  }
  Lanes operator-(const Lanes& b) const { return *this + -b; }
  [[nodiscard]] Lanes plus(const Real& c, const Lanes& b) const { return *this + b * c; }
  [[nodiscard]] Lanes minus(const Real& c, const Lanes& b) const { return *this - b * c; }
};

#if defined(__AVX2__) && defined(__FMA__)
#define AMPLGEN_FUSED_LANES 1
using LaneBatch = xsimd::batch<double, xsimd::fma3<xsimd::avx2>>;
#elif defined(__SSE2__)
using LaneBatch = xsimd::batch<double, xsimd::sse2>;
#elif defined(__aarch64__)
using LaneBatch = xsimd::batch<double, xsimd::neon64>;
#else
#define AMPLGEN_SCALAR_LANES 1
#endif

#ifndef AMPLGEN_SCALAR_LANES
/// Doubles fill one SIMD register, or two.
template <>
struct Lanes<double> {
  static constexpr int width = LaneBatch::size;
  std::array<LaneBatch, 4 / width> part;

  template <class Operation>
  [[gnu::always_inline]] static Lanes each(Operation operation) {
    if constexpr (width == 4) {
      return {{operation(0)}};
    } else {
      return {{operation(0), operation(1)}};
    }
  }
  static Lanes load(const double* from) {
    return each([&](std::ptrdiff_t i) { return LaneBatch::load_aligned(from + i * width); });
  }
  void store(double* to) const {
    part.front().store_aligned(to);
    if constexpr (width != 4) part.back().store_aligned(to + width);
  }
  static double read(const double* from, int i) { return from[i]; }
  static Lanes unit(int i) {
    alignas(32) static constexpr std::array<std::array<double, 4>, 4> units{
        {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};
    return load(units[i].data());
  }

  Lanes operator-() const {
    return each([&](int i) { return -part[i]; });
  }
  Lanes operator+(const Lanes& b) const {
    return each([&](int i) { return part[i] + b.part[i]; });
  }
  Lanes operator-(const Lanes& b) const {
    return each([&](int i) { return part[i] - b.part[i]; });
  }
  Lanes operator*(double c) const {
    return each([&](int i) { return part[i] * LaneBatch(c); });
  }
  [[nodiscard]] Lanes plus(double c, const Lanes& b) const {
    return each([&](int i) { return xsimd::fma(LaneBatch(c), b.part[i], part[i]); });
  }
  [[nodiscard]] Lanes minus(double c, const Lanes& b) const {
    return each([&](int i) { return xsimd::fnma(LaneBatch(c), b.part[i], part[i]); });
  }
};
#endif

#ifdef AMPLGEN_FUSED_LANES
/// Double-doubles fill two registers. Sums are Knuth's error-free two-sum, and products take their error from an FMA;
/// as in QD, the error of a sum is relative to its terms.
template <>
struct Lanes<dd_real> {
  LaneBatch high;
  LaneBatch low;

  static Lanes load(const double* from) { return {LaneBatch::load_aligned(from), LaneBatch::load_aligned(from + 4)}; }
  void store(double* to) const {
    high.store_aligned(to);
    low.store_aligned(to + 4);
  }
  static dd_real read(const double* from, int i) { return dd_real::add(from[i], from[i + 4]); }
  static Lanes unit(int i) { return {Lanes<double>::unit(i).part[0], LaneBatch(0.0)}; }

  Lanes operator-() const { return {-high, -low}; }
  /// The parts are left to overlap: kernels are short, and `read` normalises.
  Lanes operator+(const Lanes& b) const {
    const LaneBatch sum = high + b.high;
    const LaneBatch from_b = sum - high;
    return {sum, ((high - (sum - from_b)) + (b.high - from_b)) + (low + b.low)};
  }
  Lanes operator*(const dd_real& c) const {
    const LaneBatch c_high(c.x[0]);
    const LaneBatch product = high * c_high;
    const LaneBatch error = xsimd::fms(high, c_high, product);
    return {product, xsimd::fma(low, c_high, xsimd::fma(high, LaneBatch(c.x[1]), error))};
  }
  Lanes operator-(const Lanes& b) const { return *this + -b; }
  [[nodiscard]] Lanes plus(const dd_real& c, const Lanes& b) const { return *this + b * c; }
  [[nodiscard]] Lanes minus(const dd_real& c, const Lanes& b) const { return *this + b * -c; }
};
#endif

}  // namespace
}  // namespace amplgen::abi1
