#include "runtime/integrals/scalar/dilogarithm.hpp"

#include <gtest/gtest.h>

#include <random>

namespace amplgen {
namespace {

template <class Real>
class ScalarFunctions : public testing::Test {
 protected:
  static void expect_close(const Complex<Real>& value, const Complex<qd_real>& expected) {
    // QD's own functions, which give the expected values, are good to a few dozen units in the last place.
    const double tolerance = (std::is_same_v<Real, qd_real> ? 64.0 : 8.0) * epsilon<Real>;
    EXPECT_LE(magnitude(complex_cast<qd_real>(value) - expected), tolerance * magnitude(expected));
  }
};

using ScalarFunctionTypes = testing::Types<double, dd_real, qd_real>;
TYPED_TEST_SUITE(ScalarFunctions, ScalarFunctionTypes);

TYPED_TEST(ScalarFunctions, LogarithmAgreesWithQd) {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> uniform(-1.0, 1.0);
  for (int i = 0; i < 300; ++i) {
    const double scale = std::exp(30.0 * uniform(random));
    const Complex<TypeParam> z{TypeParam(scale * uniform(random)) / 3.0, TypeParam(scale * uniform(random)) / 7.0};
    const Complex<qd_real> wide = complex_cast<qd_real>(z);
    this->expect_close(complex_log(z), {0.5 * ::log(norm(wide)), ::atan2(wide.im, wide.re)});
    const Complex<TypeParam> root = complex_sqrt(z);
    EXPECT_GE(root.re, 0.0);
    this->expect_close(root * root, wide);
  }
}

TYPED_TEST(ScalarFunctions, DilogarithmAgreesWithItsPowerSeries) {
  std::mt19937_64 random(2);
  std::uniform_real_distribution<double> uniform(-0.6, 0.6);
  for (int i = 0; i < 60; ++i) {
    const double scale = i % 5 == 0 ? 1e-9 : 1.0;
    const Complex<double> z{scale * uniform(random), i % 2 == 0 ? 0.0 : scale * uniform(random)};
    const Complex<qd_real> wide = complex_cast<qd_real>(z);
    Complex<qd_real> sum{};
    Complex<qd_real> power = wide;
    for (double n = 1.0; magnitude(power) > 1e-66 * scale; n += 1.0, power *= wide) sum += power / qd_real(n * n);
    this->expect_close(dilog(complex_cast<TypeParam>(z)), sum);
  }
}

TYPED_TEST(ScalarFunctions, DilogarithmHasItsKnownValues) {
  using Real = TypeParam;
  const qd_real pi2 = sqr(qd_real::_pi);
  this->expect_close(dilog<Real>(Real(1.0)), pi2 / 6.0);
  this->expect_close(dilog<Real>(Real(-1.0)), -pi2 / 12.0);
  // The slowest point of the series.
  const Complex<Real> sixth_root{0.5, 0.5 * sqrt(Real(3.0))};
  this->expect_close(dilog(sixth_root).re, pi2 / 36.0);
}

TYPED_TEST(ScalarFunctions, CutsAreAsStated) {
  using Real = TypeParam;
  const Complex<qd_real> above{sqr(qd_real::_pi) / 4.0, qd_real::_pi * qd_real::_log2};
  this->expect_close(dilog<Real>(Real(2.0)), above);
  this->expect_close(dilog<Real>({2.0, -1e-90}), conj(above));
  this->expect_close(complex_log<Real>(Real(-2.0)), {qd_real::_log2, -qd_real::_pi});
  this->expect_close(complex_log<Real>({-2.0, 1e-90}), {qd_real::_log2, qd_real::_pi});
  this->expect_close(complex_sqrt<Real>(Real(-4.0)), {0.0, -2.0});
}

}  // namespace
}  // namespace amplgen
