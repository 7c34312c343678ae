// Solves a few linear forms for as many of their variables.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "runtime/integrals/tensor/ring.hpp"
#include "runtime/integrals/tensor/unrolled.hpp"

namespace amplgen {

/// Given forms d_i = Sum_a form[i][a] x_a, finds x_pivot[i] = Sum_j inverse[i][j] d_j - Sum_a form[i][a] x_a, where the
/// last sum runs over the variables that are no pivot. This is Gauss-Jordan elimination with pivoting in each row: a
/// fixed-size kernel for every real type. Dependent forms give results that are not finite.
template <class Real, class Number, int Forms, int Variables>
struct Elimination {
  std::array<ShortVector<Number, Variables>, Forms> form;
  std::array<ShortVector<Number, Forms>, Forms> inverse;
  std::array<int, Forms> pivot;
  int free = 0;  ///< the variable that is no pivot, if there is just one

  void solve() {
    unsigned open = (1U << Variables) - 1;
    unroll<Number, Forms>([&](int i) __attribute__((always_inline)) {
      pivot[i] = largest_open(form[i], open);
      open ^= 1U << pivot[i];
      eliminate(i, pivot[i]);
    });
    free = std::countr_zero(open);
  }

 private:
  /// Magnitudes are ordered as their bits are. With its position in the last bits, the largest needs no branch to find.
  static int largest_open(const ShortVector<Number, Variables>& row, unsigned open) {
    std::uint64_t best = 0;
    unroll<double, Variables>([&](int a) {
      const std::uint64_t key = (std::bit_cast<std::uint64_t>(magnitude(row[a])) | 15U) ^ a;
      best = std::max(best, key * (open >> a & 1U));
    });
    return static_cast<int>(~best & 7U);
  }

  [[gnu::always_inline]] void eliminate(int i, int variable) {
    const Number scale = Real(1.0) / form[i][variable];
    form[i].set_product(form[i], scale);
    for (int j = 0; j < i; ++j) inverse[i][j] *= scale;
    inverse[i][i] = scale;
    unroll<Number, Forms>([&](int other) __attribute__((always_inline)) {
      if (other == i) return;
      const Number factor = -form[other][variable];
      form[other].add_product(form[i], factor);
      unroll<Number, Forms>([&](int j) {
        if (j < i) inverse[other][j] += factor * inverse[i][j];
      });
      inverse[other][i] = factor * scale;
    });
  }
};

}  // namespace amplgen
