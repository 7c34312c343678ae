// Arithmetic in 64 bits that throws std::overflow_error where the result would not fit.
#pragma once

#include <cstdint>
#include <stdexcept>

namespace amplgen {

[[noreturn, gnu::noinline]] inline void refuse_overflow() {
  throw std::overflow_error("a colour factor needs more than 63 bits");
}

inline std::int64_t exact_product(std::int64_t a, std::int64_t b) {
  if (__builtin_mul_overflow(a, b, &a)) refuse_overflow();
  return a;
}

inline std::int64_t exact_sum(std::int64_t a, std::int64_t b) {
  if (__builtin_add_overflow(a, b, &a)) refuse_overflow();
  return a;
}

inline std::int64_t exact_power(std::int64_t base, int exponent) {
  return exponent == 0 ? 1 : exact_product(base, exact_power(base, exponent - 1));
}

}  // namespace amplgen
