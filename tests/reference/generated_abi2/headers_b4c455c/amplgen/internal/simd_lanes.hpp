// Lanes of doubles and of double-doubles in SIMD registers, for AVX-512, AVX2 with FMA, and NEON.
// Defines AMPLGEN_SIMD_LANES if the compiler's target is one of these.
#pragma once

#if defined(__AVX512F__) || (defined(__AVX2__) && defined(__FMA__)) || defined(__aarch64__)
#define AMPLGEN_SIMD_LANES 1

#include <qd/dd_real.h>

#include <cstring>

#include "amplgen/internal/lanes.hpp"
#include "amplgen/internal/registers.hpp"

namespace amplgen::abi1 {
namespace {  // NOLINT(cert-dcl59-cpp,google-build-namespaces)

struct OneRegister {
  static constexpr int size = sizeof(Widest) / sizeof(double);
  Widest data;

  OneRegister(Widest all) : data(all) {}  // NOLINT(google-explicit-constructor)
  explicit OneRegister(double x) : data(x - Widest{}) {}
  [[gnu::always_inline]] static OneRegister load_aligned(const double* from) {
    Widest all;
    std::memcpy(&all, __builtin_assume_aligned(from, sizeof all), sizeof all);
    return all;
  }
  [[gnu::always_inline]] void store_aligned(double* to) const {
    std::memcpy(__builtin_assume_aligned(to, sizeof data), &data, sizeof data);
  }
  [[gnu::always_inline]] OneRegister operator-() const { return -data; }
  [[gnu::always_inline]] OneRegister operator+(const OneRegister& b) const { return data + b.data; }
  [[gnu::always_inline]] OneRegister operator-(const OneRegister& b) const { return data - b.data; }
  [[gnu::always_inline]] OneRegister operator*(const OneRegister& b) const { return data * b.data; }
  [[gnu::always_inline]] friend OneRegister fma(const OneRegister& a, const OneRegister& b, const OneRegister& c) {
    return fused(a.data, b.data, c.data);
  }
  [[gnu::always_inline]] friend OneRegister fnma(const OneRegister& a, const OneRegister& b, const OneRegister& c) {
    return fused(-a.data, b.data, c.data);
  }
};

/// Two registers that act as one of twice the width.
template <class Half>
struct Pair {
  static constexpr int size = 2 * Half::size;
  Half first;
  Half second;

  Pair(const Half& a, const Half& b) : first(a), second(b) {}
  explicit Pair(double x) : first(x), second(x) {}
  [[gnu::always_inline]] static Pair load_aligned(const double* from) {
    return {Half::load_aligned(from), Half::load_aligned(from + Half::size)};
  }
  [[gnu::always_inline]] void store_aligned(double* to) const {
    first.store_aligned(to);
    second.store_aligned(to + Half::size);
  }
  [[gnu::always_inline]] Pair operator-() const { return {-first, -second}; }
  [[gnu::always_inline]] Pair operator+(const Pair& b) const { return {first + b.first, second + b.second}; }
  [[gnu::always_inline]] Pair operator-(const Pair& b) const { return {first - b.first, second - b.second}; }
  [[gnu::always_inline]] Pair operator*(const Pair& b) const { return {first * b.first, second * b.second}; }
  [[gnu::always_inline]] friend Pair fma(const Pair& a, const Pair& b, const Pair& c) {
    return {fma(a.first, b.first, c.first), fma(a.second, b.second, c.second)};
  }
  [[gnu::always_inline]] friend Pair fnma(const Pair& a, const Pair& b, const Pair& c) {
    return {fnma(a.first, b.first, c.first), fnma(a.second, b.second, c.second)};
  }
};

#if defined(__AVX512F__)
using Eight = OneRegister;
[[gnu::always_inline]] inline Eight times_i(const Eight& x) {
  return __builtin_shufflevector(x.data, x.data, 4, 5, 6, 7, 0, 1, 2, 3) * Widest{-1, -1, -1, -1, 1, 1, 1, 1};
}
#else
#if defined(__aarch64__)
using Eight = Pair<Pair<OneRegister> >;
#else
using Eight = Pair<OneRegister>;
#endif
[[gnu::always_inline]] inline Eight times_i(const Eight& x) { return {-x.second, x.first}; }
#endif

template <>
struct Lanes<double> {
  static constexpr bool in_registers = true;
  Eight all;

  [[gnu::always_inline]] static Lanes load(const double* from) { return {Eight::load_aligned(from)}; }
  [[gnu::always_inline]] void store(double* to) const { all.store_aligned(to); }
  static Complex<double> read(const double* from, int lane) { return {from[lane], from[4 + lane]}; }
  [[gnu::always_inline]] static Lanes only(int lane, const Complex<double>& value) {
    alignas(64) static constexpr std::array<std::array<double, 8>, 8> unit{{{1},
                                                                            {0, 1},
                                                                            {0, 0, 1},
                                                                            {0, 0, 0, 1},
                                                                            {0, 0, 0, 0, 1},
                                                                            {0, 0, 0, 0, 0, 1},
                                                                            {0, 0, 0, 0, 0, 0, 1},
                                                                            {0, 0, 0, 0, 0, 0, 0, 1}}};
    return load(unit[lane].data()).times(value.re).plus(value.im, load(unit[4 + lane].data()));
  }

  [[nodiscard, gnu::always_inline]] Lanes turned() const { return {times_i(all)}; }
  [[nodiscard, gnu::always_inline]] Lanes plus(const Lanes& b) const { return {all + b.all}; }
  [[nodiscard, gnu::always_inline]] Lanes minus(const Lanes& b) const { return {all - b.all}; }
  [[nodiscard, gnu::always_inline]] Lanes times(double c) const { return {all * Eight(c)}; }
  [[nodiscard, gnu::always_inline]] Lanes plus(double c, const Lanes& b) const { return {fma(Eight(c), b.all, all)}; }
  [[nodiscard, gnu::always_inline]] Lanes minus(double c, const Lanes& b) const { return {fnma(Eight(c), b.all, all)}; }
};

/// Sums are Knuth's error-free two-sum, and products take their error from an FMA. As in QD, the error of a sum is
/// relative to its terms. The two parts are left to overlap, since that costs no more than this; `read` normalises.
template <>
struct Lanes<dd_real> {
  static constexpr bool in_registers = false;
  Eight high;
  Eight low;

  static Lanes load(const double* from) { return {Eight::load_aligned(from), Eight::load_aligned(from + 8)}; }
  void store(double* to) const {
    high.store_aligned(to);
    low.store_aligned(to + 8);
  }
  static Complex<dd_real> read(const double* from, int lane) {
    return {dd_real::add(from[lane], from[8 + lane]), dd_real::add(from[4 + lane], from[12 + lane])};
  }
  static Lanes only(int lane, const Complex<dd_real>& value) {
    return {Lanes<double>::only(lane, {value.re.x[0], value.im.x[0]}).all,
            Lanes<double>::only(lane, {value.re.x[1], value.im.x[1]}).all};
  }

  [[nodiscard, gnu::always_inline]] Lanes turned() const { return {times_i(high), times_i(low)}; }
  [[nodiscard, gnu::always_inline]] Lanes plus(const Lanes& b) const { return sum(b); }
  [[nodiscard, gnu::always_inline]] Lanes minus(const Lanes& b) const { return sum({-b.high, -b.low}); }
  [[nodiscard, gnu::always_inline]] Lanes times(const dd_real& c) const { return product(c); }
  [[nodiscard, gnu::always_inline]] Lanes plus(const dd_real& c, const Lanes& b) const { return sum(b.product(c)); }
  [[nodiscard, gnu::always_inline]] Lanes minus(const dd_real& c, const Lanes& b) const { return sum(b.product(-c)); }

 private:
  [[nodiscard, gnu::always_inline]] Lanes sum(const Lanes& b) const {
    const Eight total = high + b.high;
    const Eight from_b = total - high;
    return {total, ((high - (total - from_b)) + (b.high - from_b)) + (low + b.low)};
  }
  [[nodiscard, gnu::always_inline]] Lanes product(const dd_real& c) const {
    const Eight c_high(c.x[0]);
    const Eight rounded = high * c_high;
    return {rounded, fma(low, c_high, fma(high, Eight(c.x[1]), fma(high, c_high, -rounded)))};
  }
};

}  // namespace
}  // namespace amplgen::abi1

#endif
