// Loops that are unrolled in double precision, where speed matters, and stay loops in the wide types, where the size
// of the code does.
#pragma once

#include <array>
#include <cstring>
#include <type_traits>

#include "runtime/real.hpp"

namespace amplgen {

template <class Number>
inline constexpr bool is_native = std::is_same_v<Number, double> || std::is_same_v<Number, Complex<double>>;

/// Calls `body(i)` for i from 0 up to `Count`, in a kernel that works on `Number`.
template <class Number, int Count, class Body>
[[gnu::always_inline]] inline void unroll(const Body& body) {
  if constexpr (is_native<Number>) {
#pragma GCC unroll 256
    for (int i = 0; i < Count; ++i) body(i);
  } else {
#pragma GCC unroll 1
    for (int i = 0; i < Count; ++i) body(i);
  }
}

/// Two doubles in one register, which every 64-bit processor has.
using DoublePair = double __attribute__((vector_size(16)));

inline DoublePair load_pair(const double* first) {
  DoublePair pair;
  std::memcpy(&pair, first, sizeof pair);
  return pair;
}

/// The same arithmetic on a few numbers, one for each propagator or each component.
template <class Number, int Count>
struct ShortVector : std::array<Number, Count> {
  template <class Entry, class Factor>
  [[gnu::always_inline]] void set_product(const ShortVector<Entry, Count>& row, Factor x) {
    update(row, [&](const auto& /*own*/, const auto& other) { return other * x; });
  }

  template <class Entry, class Factor>
  [[gnu::always_inline]] void add_product(const ShortVector<Entry, Count>& row, Factor x) {
    update(row, [&](const auto& own, const auto& other) { return own + other * x; });
  }

  [[gnu::always_inline]] void add(const ShortVector& row) {
    update(row, [](const auto& own, const auto& other) { return own + other; });
  }

 private:
  template <class Entry, class Operation>
  [[gnu::always_inline]] void update(const ShortVector<Entry, Count>& row, const Operation& operation) {
    ShortVector& own = *this;
    if constexpr (std::is_same_v<Number, double>) {
      unroll<double, Count / 2>([&](int pair) {
        const int i = 2 * pair;
        const DoublePair result = operation(load_pair(&own[i]), load_pair(&row[i]));
        std::memcpy(&own[i], &result, sizeof result);
      });
      if constexpr (Count % 2 == 1) own.back() = operation(own.back(), row.back());
    } else {
      unroll<Number, Count>([&](int i) { own[i] = operation(own[i], row[i]); });
    }
  }
};

/// Calls `body` with the rank as a constant, if it lies between `Lowest` and `Highest` and `Number` is native, and else
/// as an int.
template <class Number, int Lowest, int Highest, class Body>
[[gnu::always_inline]] inline void with_rank(int rank, const Body& body) {
  if constexpr (is_native<Number> && Lowest <= Highest) {
    if (rank == Lowest) return body(std::integral_constant<int, Lowest>{});
    with_rank<Number, Lowest + 1, Highest>(rank, body);
  } else {
    body(rank);
  }
}

/// Calls `body(i)` for i from 0 up to `count(rank)`, unrolled if the rank is a constant.
template <class Rank, class Count, class Body>
[[gnu::always_inline]] inline void unroll_for(Rank rank, Count count, const Body& body) {
  if constexpr (std::is_same_v<Rank, int>) {
    for (int i = 0, end = count(rank); i < end; ++i) body(i);
  } else {
    unroll<double, Count{}(Rank::value)>(body);
  }
}

}  // namespace amplgen
