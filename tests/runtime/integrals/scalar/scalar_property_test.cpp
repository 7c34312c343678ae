// The scalar integrals on seeded random arguments, physical or not, with zeros and on-shell legs mixed in.
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <random>
#include <vector>

#include "scalar_cases.hpp"

namespace amplgen {
namespace {

class ScalarProperties : public testing::Test {
 protected:
  double uniform(double low, double high) { return std::uniform_real_distribution<double>(low, high)(random_); }
  bool one_in(unsigned n) { return random_() % n == 0; }

  /// Masses and invariants range over a factor exp(2 * spread). A box's s and t are never special, so it exists.
  ScalarCase draw(int size, double spread) {
    ScalarCase c{size};
    const bool widths = one_in(2);
    const bool timelike = one_in(3);
    for (int i = 0; i < size; ++i) {
      const double m2 = one_in(3) ? 0.0 : std::exp(uniform(-spread, spread));
      c.m2[i] =
          i > 0 && one_in(4) ? c.m2[i - 1] : Complex<double>{m2, widths && one_in(2) ? -m2 * uniform(0.0, 0.3) : 0.0};
    }
    for (int k = 0; k < c.invariants(); ++k) {
      c.p2[k] = std::exp(uniform(-spread, spread)) * uniform(timelike ? 0.0 : -6.0, 6.0);
      if (k > 0 && k < size && one_in(2)) c.p2[k] = one_in(2) ? 0.0 : c.m2[one_in(2) ? k : (k + 1) % size].re;
    }
    if (size == 4 && one_in(2)) c.p2[0] = c.m2[0].re;
    return c;
  }

  ScalarCase shuffled(const ScalarCase& c) {
    std::array<int, 4> order{0, 1, 2, 3};
    std::shuffle(order.begin(), order.begin() + c.size, random_);
    ScalarCase result = c;
    for (int j = 0; j < c.size; ++j) {
      result.m2[j] = c.m2[order[j]];
      for (int i = 0; i < j; ++i) {
        result.p2[c.place(i, j)] = c.p2[c.place(std::min(order[i], order[j]), std::max(order[i], order[j]))];
      }
    }
    return result;
  }

  std::mt19937_64 random_{2024};
};

TEST_F(ScalarProperties, DoNotDependOnTheOrderOfThePropagatorsOrOnThePrecision) {
  for (int i = 0; i < 6000; ++i) {
    const ScalarCase c = draw(2 + i % 3, i % 2 == 0 ? 1.0 : 12.0);
    const Series<qd_real> expected = c.evaluate<dd_real>();
    const ScalarCase other = shuffled(c);
    ASSERT_LT(scalar_deviation(other.evaluate<double>(), expected), 1e-12) << other;
    if (i % 10 < 2) {
      ASSERT_LT(scalar_deviation(other.evaluate<qd_real>(), expected), 2e-28) << other;
    }
  }
}

TEST_F(ScalarProperties, ScaleWithTheirDimension) {
  for (int i = 0; i < 600; ++i) {
    const ScalarCase c = draw(2 + i % 3, 1.0);
    const auto scaled = [](double x) { return 3e7 * dd_real(x); };
    const auto p = [&](int k) { return scaled(c.p2[k]); };
    const auto m = [&](int k) { return Complex<dd_real>{scaled(c.m2[k].re), scaled(c.m2[k].im)}; };
    const dd_real mu2 = scaled(c.mu2);
    const Complex<dd_real> value =
        c.size == 2 ? scalar_bubble<dd_real>(p(0), {m(0), m(1)}, mu2).finite
        : c.size == 3
            ? mu2 * scalar_triangle<dd_real>({p(0), p(1), p(2)}, {m(0), m(1), m(2)}, mu2).finite
            : mu2 * mu2 *
                  scalar_box<dd_real>({p(0), p(1), p(2), p(3), p(4), p(5)}, {m(0), m(1), m(2), m(3)}, mu2).finite;
    const Series<qd_real> expected = c.evaluate<dd_real>();
    ASSERT_LT(scalar_deviation({expected.double_pole, expected.single_pole, complex_cast<qd_real>(value)}, expected),
              1e-27)
        << c;
  }
}

TEST_F(ScalarProperties, ReachRealAndVanishingMassesFromComplexOnes) {
  int finite_cases = 0;
  for (int i = 0; i < 2000; ++i) {
    const ScalarCase c = draw(3 + i % 2, 1.0);
    const Series<qd_real> expected = c.evaluate<double>();
    if (magnitude(expected.single_pole) + magnitude(expected.double_pole) > 0.0) continue;
    ++finite_cases;
    ScalarCase widened = c;
    for (int k = 0; k < c.size; ++k) widened.m2[k] += Complex<double>{1e-22, -uniform(1e-22, 2e-22)};
    // At an on-shell leg the limit is reached as the square root of the width.
    ASSERT_LT(scalar_deviation(widened.evaluate<double>(), expected), 1e-7) << widened;
  }
  EXPECT_GT(finite_cases, 1000);
}

TEST_F(ScalarProperties, DifferentiateTheBubble) {
  for (int i = 0; i < 300; ++i) {
    const ScalarCase c = draw(2, i % 2 == 0 ? 1.0 : 6.0);
    const std::array masses{complex_cast<qd_real>(c.m2[0]), complex_cast<qd_real>(c.m2[1])};
    const qd_real step = 1e-12 * c.p2[0];
    const Series<qd_real> difference =
        scalar_bubble<qd_real>(c.p2[0] + step, masses, 1.0) - scalar_bubble<qd_real>(c.p2[0] - step, masses, 1.0);
    ScalarCase derivative = c;
    derivative.derivative = true;
    ASSERT_LT(scalar_deviation(derivative.evaluate<double>(), qd_real(0.5 / step) * difference), 2e-13) << c;
  }
}

/// Gauss-Legendre nodes and weights on (0, 1).
std::vector<std::array<double, 2>> unit_gauss_rule(int n) {
  std::vector<std::array<double, 2>> rule;
  for (int i = 0; i < n; ++i) {
    double x = std::cos(std::numbers::pi * (i + 0.75) / (n + 0.5));
    double slope = 0.0;
    for (int step = 0; step < 6; ++step) {
      slope = n * (x * std::legendre(n, x) - std::legendre(n - 1, x)) / (x * x - 1.0);
      x -= std::legendre(n, x) / slope;
    }
    rule.push_back({0.5 * (1.0 + x), 1.0 / ((1.0 - x * x) * slope * slope)});
  }
  return rule;
}

Complex<double> box_by_quadrature(const ScalarCase& c, const std::vector<std::array<double, 2>>& rule) {
  Complex<double> sum{};
  for (const auto& [u, du] : rule) {
    for (const auto& [v, dv] : rule) {
      for (const auto& [w, dw] : rule) {
        const std::array x{1.0 - u, u * (1.0 - v), u * v * (1.0 - w), u * v * w};
        Complex<double> f{};
        for (int j = 0; j < 4; ++j) {
          f += x[j] * c.m2[j];
          for (int i = 0; i < j; ++i) f -= x[i] * x[j] * c.p2[c.place(i, j)];
        }
        sum += du * dv * dw * u * u * v / (f * f);
      }
    }
  }
  return sum;
}

TEST_F(ScalarProperties, EqualTheirFeynmanIntegralForLargeWidths) {
  const auto rule = unit_gauss_rule(40);
  for (int i = 0; i < 150; ++i) {
    ScalarCase c{4};
    for (Complex<double>& m2 : c.m2) m2 = {uniform(0.2, 2.0), -uniform(0.7, 1.5)};
    for (double& p2 : c.p2) p2 = i % 2 == 0 && one_in(4) ? 0.0 : uniform(-6.0, 8.0);
    ASSERT_LT(scalar_deviation(c.evaluate<double>(), {{}, {}, complex_cast<qd_real>(box_by_quadrature(c, rule))}), 1e-8)
        << c;
  }
}

}  // namespace
}  // namespace amplgen
