// The scalar integrals against reference values and closed forms.
#include <gtest/gtest.h>

#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include "scalar_cases.hpp"

namespace amplgen {
namespace {

struct ScalarReference {
  ScalarCase integral;
  Series<qd_real> value;
};

std::vector<ScalarReference> read_scalar_references() {
  std::vector<ScalarReference> references;
  std::ifstream file(std::string(AMPLGEN_SOURCE_DIR) + "/tests/reference/scalar_integrals.txt");
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with('#')) continue;
    std::istringstream in(line);
    std::string name;
    in >> name;
    ScalarCase c;
    c.derivative = name == "dB0";
    c.size = c.derivative ? 2 : name[0] - 'A' + 1;
    for (int i = 0; i < c.invariants(); ++i) in >> c.p2[i];
    for (int i = 0; i < c.size; ++i) in >> c.m2[i].re >> c.m2[i].im;
    in >> c.mu2;
    std::array<double, 6> v{};
    for (double& x : v) in >> x;
    EXPECT_FALSE(in.fail()) << line;
    references.push_back({c, {{v[0], v[1]}, {v[2], v[3]}, {v[4], v[5]}}});
  }
  return references;
}

TEST(ScalarIntegrals, AgreeWithOneLoopInEveryPrecision) {
  const std::vector<ScalarReference> references = read_scalar_references();
  ASSERT_EQ(references.size(), 602U);
  for (const auto& [c, expected] : references) {
    const Series<qd_real> wide = c.evaluate<qd_real>();
    EXPECT_LT(scalar_deviation(c.evaluate<double>(), expected), 1e-13) << c;
    EXPECT_LT(scalar_deviation(wide, expected), 1e-15) << c;
    EXPECT_LT(scalar_deviation(c.evaluate<dd_real>(), wide), 1e-28) << c;
  }
}

void expect_scalar(const ScalarCase& c, const Series<qd_real>& expected) {
  EXPECT_LT(scalar_deviation(c.evaluate<double>(), expected), 1e-13) << c;
  EXPECT_LT(scalar_deviation(c.evaluate<dd_real>(), expected), 1e-28) << c;
  EXPECT_LT(scalar_deviation(c.evaluate<qd_real>(), expected), 1e-28) << c;
}

void expect_finite_scalar(const ScalarCase& c, const qd_real& expected) { expect_scalar(c, {{}, {}, expected}); }

constexpr std::array<Complex<double>, 4> kUnitMasses{1.0, 1.0, 1.0, 1.0};

TEST(ScalarIntegrals, AtZeroMomentum) {
  expect_scalar({2, {}, kUnitMasses}, {{}, qd_real(1.0), {}});
  expect_finite_scalar({2, {}, kUnitMasses, 1.0, true}, qd_real(1.0) / 6.0);
  expect_finite_scalar({3, {}, kUnitMasses}, -0.5);
  expect_finite_scalar({4, {}, kUnitMasses}, qd_real(1.0) / 6.0);
  expect_finite_scalar({3, {}, {0.0, 1.0, 2.0}}, -qd_real::_log2);
  expect_scalar({2, {}, {}}, {});
  expect_scalar({3, {}, {}}, {});
}

TEST(ScalarIntegrals, AtThresholds) {
  expect_scalar({2, {4.0}, kUnitMasses}, {{}, qd_real(1.0), qd_real(2.0)});
  expect_finite_scalar({3, {0.0, 0.0, 4.0}, kUnitMasses}, -sqr(qd_real::_pi) / 8.0);
  // The pseudo-threshold: F = (1 + x)^2.
  expect_finite_scalar({2, {1.0}, {1.0, 4.0}, 1.0, true}, 3.0 * qd_real::_log2 - 2.0);
}

TEST(ScalarIntegrals, WithDegenerateInvariants) {
  expect_scalar({3, {0.0, -2.0, -2.0}, {}}, {{}, qd_real(0.5), -0.5 * qd_real::_log2});
  // The Kallen function vanishes.
  expect_finite_scalar({3, {-1.0, -1.0, -4.0}, {}}, -2.0 * qd_real::_log2);
  // The soft triangle at zero momentum transfer.
  expect_scalar({3, {1.0, 1.0, 0.0}, {1.0, 0.0, 1.0}}, {{}, qd_real(0.5), {}});
}

TEST(ScalarIntegrals, AreContinuousWhereTheirFormulasAreNot) {
  const std::vector<ScalarCase> cases{{3, {3.0, 0.0, 3.0}, {1.0, 0.0, 0.0}},
                                      {3, {0.5, 0.0, 0.5}, {Complex<double>{1.0, -0.1}, 0.0, 0.0}},
                                      {3, {7.0, 0.0, 7.0}, kUnitMasses},
                                      {4, {0.0, -2.0, 0.0, -3.0, -1.0, -6.0}, {}},
                                      {4, {0.0, 2.0, 5.0, 3.0, 1.0, 6.0}, {}},
                                      {4, {-1.0, -1.0, -1.0, -1.0, -2.0, -2.0}, {}},
                                      {4, {0.0, 0.0, 0.0, 0.0, 9.0, -9.0}, kUnitMasses}};
  for (const ScalarCase& c : cases) {
    ScalarCase nearby = c;
    nearby.p2[c.size == 3 ? 0 : 4] *= 1.0 + 1e-14;
    EXPECT_LT(scalar_deviation(c.evaluate<double>(), nearby.evaluate<double>()), 1e-12) << c;
  }
}

TEST(ScalarIntegrals, DecoupleAHeavyMass) {
  // The first two terms of the expansion; the next is 1e-16 of the first.
  const double m2 = 1e10;
  const std::array<Complex<double>, 4> masses{m2, m2, m2, m2};
  const ScalarCase box{4, {0.0, 0.0, 0.0, 30.0, 150.0, -70.0}, masses};
  const qd_real expected_box = (1.0 / 6.0 + 110.0 / (60.0 * m2)) / (m2 * m2);
  EXPECT_LT(scalar_deviation(box.evaluate<double>(), {{}, {}, expected_box}), 1e-13);
  const ScalarCase triangle{3, {0.0, 30.0, 150.0}, masses};
  EXPECT_LT(scalar_deviation(triangle.evaluate<double>(), {{}, {}, qd_real(-(0.5 + 180.0 / (24.0 * m2)) / m2)}), 1e-13);
}

TEST(ScalarIntegrals, AreNotFiniteWhereTheyDoNotExist) {
  const double nan = std::numeric_limits<double>::quiet_NaN();
  const std::vector<ScalarCase> cases{{2, {4.0}, kUnitMasses, 1.0, true},             // threshold
                                      {3, {1.0, 1.0, 4.0}, {1.0, 0.0, 1.0}},          // Coulomb singularity
                                      {3, {6.0, -2.0, 4.0}, kUnitMasses},             // anomalous threshold
                                      {4, {0.0, 0.0, 0.0, 0.0, 1.0, 0.0}, {}},        // forward scattering
                                      {3, {nan, 0.0, 0.0}, {}},                       // no number
                                      {2, {1.0}, {Complex<double>{1.0, 0.1}, 1.0}}};  // a negative width
  for (const ScalarCase& c : cases) EXPECT_FALSE(std::isfinite(magnitude(c.evaluate_in<double>().finite))) << c;
}

}  // namespace
}  // namespace amplgen
