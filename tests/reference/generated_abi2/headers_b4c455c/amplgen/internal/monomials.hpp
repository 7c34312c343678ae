// The order in which a polynomial in the loop momentum (q^0, q^1, q^2, q^3) stores its coefficients.
//
// Monomials are sorted by degree, so a polynomial of lower rank is a prefix of one of higher rank. Within a degree
// they are sorted by falling power of q^0, then of q^1, then of q^2: 1, q^0, q^1, q^2, q^3, q^0 q^0, q^0 q^1, ...
#pragma once

#include <array>
#include <cstdint>

namespace amplgen {

inline constexpr int max_rank = 6;

/// The number of monomials of degree at most `rank`; 0 for rank -1.
constexpr int monomial_count(int rank) { return (rank + 1) * (rank + 2) * (rank + 3) * (rank + 4) / 24; }

/// The position of the monomial with these powers.
constexpr int monomial_index(int n0, int n1, int n2, int n3) {
  const int spatial = n1 + n2 + n3;
  const int last_two = n2 + n3;
  return monomial_count(n0 + spatial - 1) + spatial * (spatial + 1) * (spatial + 2) / 6 +
         last_two * (last_two + 1) / 2 + n3;
}

/// `monomial_powers[c][mu]` is the power of q^mu in monomial c.
inline constexpr auto monomial_powers = [] {
  std::array<std::array<int, 4>, monomial_count(max_rank)> powers{};
  for (int n0 = 0; n0 <= max_rank; ++n0) {
    for (int n1 = 0; n0 + n1 <= max_rank; ++n1) {
      for (int n2 = 0; n0 + n1 + n2 <= max_rank; ++n2) {
        for (int n3 = 0; n0 + n1 + n2 + n3 <= max_rank; ++n3) powers[monomial_index(n0, n1, n2, n3)] = {n0, n1, n2, n3};
      }
    }
  }
  return powers;
}();

/// `raised_monomial[c][mu]` is the position of q^mu times monomial c.
inline constexpr auto raised_monomial = [] {
  std::array<std::array<std::uint8_t, 4>, monomial_count(max_rank - 1)> raised{};
  for (int c = 0; c < monomial_count(max_rank - 1); ++c) {
    for (int mu = 0; mu < 4; ++mu) {
      auto n = monomial_powers[c];
      ++n[mu];
      raised[c][mu] = static_cast<std::uint8_t>(monomial_index(n[0], n[1], n[2], n[3]));
    }
  }
  return raised;
}();

}  // namespace amplgen
