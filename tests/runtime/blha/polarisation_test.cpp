#include "amplgen/polarisation.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace amplgen {
namespace {

template <class A, class B>
std::complex<double> minkowski_product(const A& a, const B& b) {
  return a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
}

TEST(Polarisation, IsTransverseNormalisedAndOfPositiveHelicity) {
  std::mt19937 random(5);
  std::normal_distribution<double> gauss;
  for (int trial = 0; trial < 200; ++trial) {
    Momentum p{0, gauss(random), gauss(random), gauss(random)};
    if (trial < 2) p = {0, 0, 0, trial == 0 ? 1.0 : -1.0};
    p[0] = std::hypot(p[1], p[2], p[3]);
    Momentum q{0, gauss(random), gauss(random), gauss(random)};
    q[0] = 0.1 + std::hypot(q[1], q[2], q[3]);
    const auto vector = polarisation(p, q);
    auto conjugate = vector;
    for (auto& component : conjugate) component = std::conj(component);
    EXPECT_LT(std::abs(minkowski_product(vector, p)), 1e-12);
    EXPECT_LT(std::abs(minkowski_product(vector, q)), 1e-12);
    EXPECT_LT(std::abs(minkowski_product(vector, vector)), 1e-11);
    EXPECT_LT(std::abs(minkowski_product(vector, conjugate) + 1.0), 1e-11);

    // Helicity +1 means i n x e = e, and another reference only adds a multiple of p.
    const auto e = polarisation(p, {1, 0, 0, 0});
    for (std::size_t k = 1; k < 4; ++k) {
      const std::size_t l = k % 3 + 1;
      const std::size_t m = l % 3 + 1;
      EXPECT_LT(std::abs(std::complex(0.0, 1.0) * (p[l] * e[m] - p[m] * e[l]) / p[0] - e[k]), 1e-14);
      EXPECT_LT(std::abs(vector[k] - vector[0] * p[k] / p[0] - e[k]), 1e-12);
    }
  }
}

TEST(Polarisation, TakesAReferenceAlongTheMomentum) {
  EXPECT_EQ(polarisation({5, 3, 0, 4}, {10, 6, 0, 8}), polarisation({5, 3, 0, 4}, {1, 0, 0, 0}));
}

}  // namespace
}  // namespace amplgen
