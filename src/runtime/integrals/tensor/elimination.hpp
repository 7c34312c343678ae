// Solves a few linear forms for as many of their variables.
#pragma once

#include <array>
#include <bit>

#include "runtime/integrals/tensor/ring.hpp"

namespace amplgen {

/// Given forms d_i = Sum_a form[i][a] x_a, finds x_pivot[i] = Sum_j inverse[i][j] d_j - Sum_a form[i][a] x_a, where the
/// last sum runs over the variables that are no pivot. This is Gauss-Jordan elimination with pivoting in each row: a
/// fixed-size kernel for every real type. Dependent forms give results that are not finite.
template <class Real, class Number, int Forms, int Variables>
struct Elimination {
  std::array<std::array<Number, Variables>, Forms> form;
  std::array<std::array<Number, Forms>, Forms> inverse;
  std::array<int, Forms> pivot;
  int free = 0;  ///< the variable that is no pivot, if there is just one

  void solve() {
    unsigned taken = 0;
    for (int i = 0; i < Forms; ++i) {
      int best = 0;
      double largest = -1.0;
      for (int a = 0; a < Variables; ++a) {
        const double size = (taken >> a & 1U) != 0 ? -2.0 : magnitude(form[i][a]);
        best = size <= largest ? best : a;
        largest = size <= largest ? largest : size;
      }
      pivot[i] = best;
      taken |= 1U << best;
      eliminate(i, best);
    }
    free = std::min(std::countr_one(taken), Variables - 1);
  }

 private:
  void eliminate(int i, int variable) {
    const Number scale = Real(1.0) / form[i][variable];
    for (Number& x : form[i]) x *= scale;
    for (int j = 0; j < i; ++j) inverse[i][j] *= scale;
    inverse[i][i] = scale;
    for (int other = 0; other < Forms; ++other) {
      if (other == i) continue;
      const Number factor = form[other][variable];
      for (int a = 0; a < Variables; ++a) form[other][a] -= factor * form[i][a];
      for (int j = 0; j < i; ++j) inverse[other][j] -= factor * inverse[i][j];
      inverse[other][i] = -(factor * scale);
    }
  }
};

}  // namespace amplgen
