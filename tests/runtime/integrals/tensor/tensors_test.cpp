#include "runtime/integrals/tensor/tensors.hpp"

#include <gtest/gtest.h>

#include "process.hpp"

namespace amplgen::tensor_test {
namespace {

/// Contracts the tensors with the numerators, and compares with the reduction of those numerators in double-double.
void expect_tensors_to_match(const TestPoint& point, const std::vector<Denominators>& loops, std::mt19937_64& random) {
  const std::vector<Polynomial> numerators = random_numerators(loops, random);
  const Series<dd_real> exact = integrate_at<dd_real, Complex<dd_real>>(point, loops, numerators).value;
  const Kinematics<double> kinematics = point.kinematics<double>();
  for (const Reduction route : {Reduction::numerator, Reduction::form_factors}) {
    SCOPED_TRACE(static_cast<int>(route));
    const auto integrals = make_tensor_integrals<double>(plan_reduction(loops, point.leg_mass), route);
    integrals->set_point(kinematics, point.squared_masses, 8315.0);
    const TensorEntry<double>* entry = integrals->compute().data();
    TensorEntry<double> sum;
    for (const Polynomial& numerator : numerators) {
      for (const double coefficient : numerator) sum.add(coefficient, *entry++);
    }
    const double size = magnitude(exact.finite);
    const double error = magnitude(sum.value.finite - complex_cast<double>(exact.finite));
    EXPECT_LT(error, 1e-8 * size);
    EXPECT_LT(error, std::max(30 * epsilon<double> * std::sqrt(sum.variance), 1e-13 * size));
    EXPECT_LT(magnitude(sum.value.single_pole - complex_cast<double>(exact.single_pole)), 1e-8 * size);
    EXPECT_LT(magnitude(sum.value.double_pole - complex_cast<double>(exact.double_pole)), 1e-8 * size);
  }
}

TEST(TensorIntegrals, AreTheTransposeOfTheReductionAtEveryRank) {
  std::mt19937_64 random(11);
  for (const Complex<double> squared_mass : {Complex<double>(0.0), {29929.0, 0.0}, {29929.0, -260.0}}) {
    for (int count = 2; count <= 6; ++count) {
      for (int deficit = 0; deficit <= count; ++deficit) {
        SCOPED_TRACE(testing::Message() << count << " propagators, rank " << count - deficit);
        const TestPoint point{{0.0, squared_mass}, std::vector<std::uint8_t>(6, 0), random_outgoing(6, random)};
        auto loops = all_rings(point.leg_mass, count, count, deficit, squared_mass.re > 0 ? 1 : 0);
        std::shuffle(loops.begin(), loops.end(), random);
        loops.resize(2);
        if (count == 2) loops[0].legs[1] = 3;  // not scaleless
        expect_tensors_to_match(point, loops, random);
      }
    }
  }
}

TEST(TensorIntegrals, StayAccurateWhereAGramDeterminantVanishes) {
  std::mt19937_64 random(12);
  for (const double transverse : {1.0, 1e-2, 1e-4}) {
    // Two massive bosons that leave nearly along the beam, from a loop of top quarks.
    const TestPoint point{{0.0, 29929.0, 8315.0}, {0, 0, 2, 2}, {{transverse, 0, 200}}};
    const std::vector<Denominators> boxes{{4, 4, {0, 1, 3, 7}, {1, 1, 1, 1}}, {4, 4, {0, 1, 5, 7}, {1, 1, 1, 1}}};
    expect_tensors_to_match(point, boxes, random);
  }
}

}  // namespace
}  // namespace amplgen::tensor_test
