// The reduction by form factors, against that of the numerators, with which it shares only the scalar integrals.
#include <gtest/gtest.h>

#include "process.hpp"
#include "runtime/integrals/form_factors/moments.hpp"

namespace amplgen::tensor_test {
namespace {

template <class Real, class Coefficient>
void expect_both_routes_to_agree(const TestPoint& point, const std::vector<Denominators>& loops, double tolerance,
                                 std::mt19937_64& random) {
  const auto numerators = random_numerators(loops, random);
  const auto exact = integrate_at<qd_real, Complex<qd_real>>(point, loops, numerators);
  const auto found = integrate_at<Real, Coefficient>(point, loops, numerators, Reduction::form_factors);
  const Series<qd_real> wide = Moment<Real>{found.value}.template to<qd_real>().value;
  const double size = magnitude(exact.value);
  EXPECT_LT(magnitude(wide - exact.value), tolerance * size);
  EXPECT_LT(finite_difference(found, exact), std::max(10 * (found.error + exact.error), 500 * epsilon<Real> * size));
  EXPECT_LT(found.error, 100 * tolerance * size);
}

TEST(FormFactorRoute, AgreesAtEveryRankAndInEveryPrecision) {
  std::mt19937_64 random(13);
  for (const Complex<double> squared_mass : {Complex<double>(0.0), {29929.0, -260.0}}) {
    for (int count = 2; count <= 6; ++count) {
      for (int deficit = 0; deficit <= count; ++deficit) {
        SCOPED_TRACE(testing::Message() << count << " propagators, rank " << count - deficit);
        const TestPoint point{{0.0, squared_mass}, std::vector<std::uint8_t>(6, 0), random_outgoing(6, random)};
        auto loops = all_rings(point.leg_mass, count, count, deficit, squared_mass.re > 0 ? 1 : 0);
        std::shuffle(loops.begin(), loops.end(), random);
        loops.resize(2);
        if (count == 2) loops[0].legs[1] = 3;  // not scaleless
        expect_both_routes_to_agree<double, Complex<double>>(point, loops, 1e-8, random);
        if (deficit > 0 || squared_mass.re > 0) continue;
        expect_both_routes_to_agree<dd_real, dd_real>(point, loops, 1e-18, random);
        expect_both_routes_to_agree<qd_real, qd_real>(point, loops, 1e-28, random);
      }
    }
  }
}

TEST(FormFactorRoute, SharesItsTablesAmongAllRingsOfAProcess) {
  std::mt19937_64 random(14);
  const TestPoint point{{0.0, 29929.0}, {0, 0, 1, 1, 0, 0}, random_outgoing(6, random)};
  expect_both_routes_to_agree<double, double>(point, all_rings(point.leg_mass, 2, 6, 2), 1e-8, random);
}

TEST(FormFactorRoute, WorksAtAndNearAPlanarPoint) {
  std::mt19937_64 random(15);
  for (const double across : {0.0, 1e-14, 1e-6, 1e-2}) {
    SCOPED_TRACE(across);
    const TestPoint point{{0.0}, std::vector<std::uint8_t>(6, 0), {{100, across, 30}, {-170, 0, 75}, {45, 0, -90}}};
    auto loops = all_rings(point.leg_mass, 6, 6, 0);
    loops.resize(3);
    expect_both_routes_to_agree<double, double>(point, loops, 1e-8, random);
  }
}

}  // namespace
}  // namespace amplgen::tensor_test
