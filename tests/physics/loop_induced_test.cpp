// Correlations of loop-induced processes, and their interference with a tree.
#include <complex>

#include "amplgen/polarisation.hpp"
#include "amplitudes.hpp"

namespace amplgen::test {
namespace {

class HiggsWithTwoGluons : public testing::Test {
 protected:
  HiggsWithTwoGluons() { evaluator.set("alpha_s", 0.118); }

  Evaluator evaluator{
      generated_library("higgs_gg", "order = loop-induced\nwidth.w = 0\nwidth.z = 0\nprocess = g g > h g g\n")};
  const std::vector<Momentum> point{{298.84500799761616, 0, 0, 298.84500799761616},
                                    {298.84500799761616, 0, 0, -298.84500799761616},
                                    {244.38698819699874, 40, 130, -160},
                                    {170, 120, -90, 80},
                                    {183.30302779823359, -160, -40, 80}};
  const double square = 6.0478707545142974e-7;  ///< this and the colour correlations are from Recola 1.5.1
};

TEST_F(HiggsWithTwoGluons, HasRecolasColourCorrelations) {
  const double a = -4.7910913426614102e-7;
  const double b = -6.7450934448109446e-7;
  const double c = -6.6074274760705214e-7;
  const double d = 3 * square;
  const std::array<double, 25> expected{d, a, 0, b, c, a, d, 0, c, b, 0, 0, 0, 0, 0, b, c, 0, d, a, c, b, 0, a, d};
  std::array<double, 25> matrix{};
  evaluator.colour_correlated(point, matrix);
  for (std::size_t k = 0; k < 25; ++k) EXPECT_NEAR(matrix.at(k), expected.at(k), 1e-11 * square) << k;
}

/// POWHEG's tensor, contracted twice with a vector, is the square with that vector as the polarisation.
TEST_F(HiggsWithTwoGluons, HasSpinCorrelationsThatAddUpAndFitTheTensor) {
  std::array<double, 25> colour{};
  evaluator.colour_correlated(point, colour);
  for (const std::size_t leg : {0U, 4U}) {
    std::array<double, 16> tensor{};
    EXPECT_NEAR(evaluator.spin_tensor(point, leg, tensor), square, 1e-11 * square);
    const auto helicity_vector = polarisation(point[leg], {1, 0, 0, 0});
    std::array<double, 5> sum{};
    for (const std::complex<double> phase : {std::complex(0.6, 0.8), std::complex(-0.8, 0.6)}) {
      Momentum v{};
      for (std::size_t mu = 1; mu < 4; ++mu) v.at(mu) = std::numbers::sqrt2 * (phase * helicity_vector.at(mu)).real();
      double contracted = 0;
      for (std::size_t k = 0; k < 16; ++k) contracted += v.at(k / 4) * tensor.at(k) * v.at(k % 4);
      std::array<double, 5> part{};
      EXPECT_NEAR(evaluator.spin_correlated(point, leg, v, part), contracted, 1e-11 * square);
      EXPECT_GT(std::abs(contracted - square / 2), 1e-3 * square);
      for (std::size_t j = 0; j < 5; ++j) sum.at(j) += part.at(j);
    }
    for (std::size_t j = 0; j < 5; ++j) EXPECT_NEAR(sum.at(j), colour.at(5 * leg + j), 1e-11 * square);
  }
}

/// The interference of g g > H > t t~ with the QCD tree, from the form factor N of g g > H and the amplitude of
/// a a > t t~ with equal helicities.
TEST(LoopInterference, OfAHeavyHiggsBosonInTopPairsHasItsClosedForm) {
  Evaluator evaluator(generated_library("interference",
                                        "order = loop-interference\nexclude = z\nmass.h = 400\nwidth.h = "
                                        "10\nwidth_scheme = fixed\nprocess = g g > t t~\n"));
  evaluator.set("alpha_s", 0.118);
  for (const double energy : {360.0, 399.0, 420.0, 2000.0}) {
    const std::vector<Momentum> p = flat_point(evaluator, 1, energy);
    const double s = energy * energy;
    const double m2 = 173 * 173;
    const double beta = std::sqrt(1 - 4 * m2 / s);
    const std::complex logarithm(std::log((1 + beta) / (1 - beta)), -std::numbers::pi);
    const std::complex<double> n = 1.5 * m2 / s * (4.0 - beta * beta * logarithm * logarithm);
    const double expected = -std::pow(0.118 * beta / evaluator.get("vev"), 2) * m2 * s / 3 /
                            (1 - std::pow(p[2][3] / p[2][0], 2)) * (n / std::complex(s - 160'000, 4000.0)).real();
    const Result result = evaluator.evaluate(p, 100);
    EXPECT_NEAR(result.finite, expected, 1e-11 * std::abs(expected));
    EXPECT_NEAR(result.single_pole, 0, 1e-13 * result.born);
    EXPECT_EQ(result.born, evaluator.born(p));
  }
}

}  // namespace
}  // namespace amplgen::test
