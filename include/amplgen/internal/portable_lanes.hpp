// Lanes of doubles for any processor, in the compiler's vectors of two. Frozen, like tables.hpp.
#pragma once

#include "amplgen/internal/lanes.hpp"

namespace amplgen::abi1 {
namespace {  // NOLINT(cert-dcl59-cpp,google-build-namespaces)

template <>
struct Lanes<double> {
  using Two = double __attribute__((vector_size(16), may_alias));
  static constexpr bool in_registers = true;
  Two re_low;
  Two re_high;
  Two im_low;
  Two im_high;

  [[gnu::always_inline]] static Lanes load(const double* from) {
    const Two* all = reinterpret_cast<const Two*>(from);
    return {all[0], all[1], all[2], all[3]};
  }
  [[gnu::always_inline]] void store(double* to) const {
    Two* all = reinterpret_cast<Two*>(to);
    all[0] = re_low;
    all[1] = re_high;
    all[2] = im_low;
    all[3] = im_high;
  }
  static Complex<double> read(const double* from, int lane) { return {from[lane], from[4 + lane]}; }
  [[gnu::always_inline]] static Lanes only(int lane, const Complex<double>& value) {
    const auto in = [lane](int first, double x) { return Two{lane == first ? x : 0.0, lane == first + 1 ? x : 0.0}; };
    return {in(0, value.re), in(2, value.re), in(0, value.im), in(2, value.im)};
  }

  [[nodiscard, gnu::always_inline]] Lanes turned() const { return {-im_low, -im_high, re_low, re_high}; }
  [[nodiscard, gnu::always_inline]] Lanes plus(const Lanes& b) const {
    return {re_low + b.re_low, re_high + b.re_high, im_low + b.im_low, im_high + b.im_high};
  }
  [[nodiscard, gnu::always_inline]] Lanes minus(const Lanes& b) const {
    return {re_low - b.re_low, re_high - b.re_high, im_low - b.im_low, im_high - b.im_high};
  }
  [[nodiscard, gnu::always_inline]] Lanes times(double c) const {
    return {re_low * c, re_high * c, im_low * c, im_high * c};
  }
  [[nodiscard, gnu::always_inline]] Lanes plus(double c, const Lanes& b) const { return plus(b.times(c)); }
  [[nodiscard, gnu::always_inline]] Lanes minus(double c, const Lanes& b) const { return minus(b.times(c)); }
};

}  // namespace
}  // namespace amplgen::abi1
