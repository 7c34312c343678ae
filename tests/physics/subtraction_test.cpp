// What a subtraction scheme needs: helicities, spin correlations and the I operator.
#include "physics/amplitudes.hpp"

namespace amplgen::test {
namespace {

double dot(const Momentum& a, const Momentum& b) { return a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3]; }

Momentum combination(double a, const Momentum& p, double b, const Momentum& q, double c = 0, const Momentum& r = {}) {
  Momentum sum;
  for (int mu = 0; mu < 4; ++mu) sum[mu] = a * p[mu] + b * q[mu] + c * r[mu];
  return sum;
}

Result sum_over_helicities(Evaluator& evaluator, const std::vector<Momentum>& momenta) {
  const std::vector<Leg> legs = evaluator.legs();
  int configurations = 1;
  for (const Leg& leg : legs) configurations *= leg.spin_states;
  Result sum;
  for (int configuration = 0; configuration < configurations; ++configuration) {
    std::vector<int> helicities;
    int rest = configuration;
    for (const Leg& leg : legs) {
      helicities.push_back(std::array{1, -1, 0}[rest % leg.spin_states]);
      rest /= leg.spin_states;
    }
    const Result part = evaluator.evaluate_helicity(momenta, 100.0, helicities);
    EXPECT_EQ(part.status, Status::ok);
    sum = {sum.born + part.born, sum.finite + part.finite, sum.single_pole + part.single_pole,
           sum.double_pole + part.double_pole};
  }
  return sum;
}

TEST(Helicities, AddUpToTheWhole) {
  for (Evaluator evaluator : {partons({2, 21}, {2, 21, 21}), channel_named(standard_model_library(), "g g > t t~"),
                              channel_named(standard_model_library(), "u d~ > w+ g")}) {
    const std::vector<Momentum> momenta = flat_point(evaluator, 5);
    expect_close(sum_over_helicities(evaluator, momenta), evaluator.evaluate(momenta, 100.0), 1e-10);
  }
}

TEST(Helicities, AreThePhysicalOnes) {
  Evaluator gluons = partons({21, 21}, {21, 21});
  const std::vector<Momentum> p = flat_point(gluons, 2);
  const auto born = [&](const std::vector<int>& helicities) {
    return gluons.evaluate_helicity(p, 100.0, helicities).born;
  };
  // Parke and Taylor: the squared amplitudes are as s^4 : u^4.
  EXPECT_NEAR(born({1, -1, 1, -1}) / born({-1, -1, -1, -1}), std::pow(dot(p[0], p[3]) / dot(p[0], p[1]), 4), 1e-10);
  EXPECT_LT(born({1, 1, -1, -1}), 1e-25);

  Evaluator weak = channel_named(standard_model_library(), "u d~ > w+ g");
  const std::vector<Momentum> k = flat_point(weak, 2);
  EXPECT_GT(weak.evaluate_helicity(k, 100.0, std::vector{-1, 1, 0, 1}).born, 0);
  EXPECT_EQ(weak.evaluate_helicity(k, 100.0, std::vector{1, -1, 0, 1}).born, 0);
}

/// The last gluon of `born` splits into a nearly collinear quark pair, as in hep-ph/9605323 (4.9) and (4.10).
void expect_collinear_limit(Evaluator born, Evaluator real, double symmetry_factor) {
  const std::vector<Momentum> p = flat_point(born, 4);
  const Momentum& gluon = p[3];
  const Momentum& spectator = p[2];
  const double z = 0.3;
  const double y = 1e-10;
  const double pair_mass2 = 2 * y * dot(gluon, spectator);
  Momentum v{0, 0.6, 0, 0.8};
  v = combination(1, v, -dot(v, spectator) / dot(gluon, spectator), gluon, -dot(v, gluon) / dot(gluon, spectator),
                  spectator);
  v = combination(1 / std::sqrt(-dot(v, v)), v, 0, v);
  const double kt = std::sqrt(z * (1 - z) * pair_mass2);
  const std::vector<Momentum> split{p[0], p[1], combination(1 - y, spectator, 0, v),
                                    combination(z, gluon, y * (1 - z), spectator, kt, v),
                                    combination(1 - z, gluon, y * z, spectator, -kt, v)};
  std::vector<double> correlated(4);
  const double polarised = born.spin_correlated(p, 3, v, correlated);
  const double limit = 4 * std::numbers::pi * 0.118 / pair_mass2 * (born.born(p) - 4 * z * (1 - z) * polarised);
  EXPECT_NEAR(real.born(split) / (symmetry_factor * limit), 1, 1e-4);  // the next term is of order sqrt(y)
  EXPECT_NEAR(correlated[0] + correlated[1] + correlated[2], -3 * polarised, 1e-12 * polarised);
}

TEST(SpinCorrelations, GiveTheCollinearLimit) {
  expect_collinear_limit(partons({21, 21}, {21, 21}), partons({21, 21}, {21, 2, -2}), 2);
  expect_collinear_limit(partons({2, 21}, {2, 21}), partons({2, 21}, {2, 1, -1}), 1);
}

TEST(SpinCorrelations, TwoLinearPolarisationsAddUpToTheBorn) {
  Evaluator gluons = partons({21, 21}, {21, 21, 21});
  const std::vector<Momentum> p = flat_point(gluons, 6);
  std::vector<double> unused(5);
  for (const std::size_t beam : {0, 1}) {
    const double sum =
        gluons.spin_correlated(p, beam, {0, 1, 0, 0}, unused) + gluons.spin_correlated(p, beam, {0, 0, 1, 0}, unused);
    EXPECT_NEAR(sum / gluons.born(p), 1, 1e-12);
  }
}

/// Virtual + I is free of mass logarithms, and tends to its value for massless quarks (hep-ph/0201036). In g g > q q~
/// the closed loops of one more flavour add nothing to the virtual part.
TEST(IOperator, CancelsTheMassLogarithmsOfTheVirtualPart) {
  Evaluator evaluator = channel_named(standard_model_library(), "g g > t t~");
  evaluator.set("mass.t", 0.05);
  const std::vector<Momentum> massive = flat_point(evaluator, 1);
  Evaluator massless = partons({21, 21}, {2, -2});
  const std::vector<Momentum> light = flat_point(massless, 1);
  const auto subtracted = [](Evaluator& of, const std::vector<Momentum>& p) {
    const Result result = of.evaluate(p, 300.0);
    return (result.finite + of.i_operator(p, 300.0).finite) / result.born;
  };
  EXPECT_NEAR(subtracted(evaluator, massive), subtracted(massless, light), 1e-4);
}

}  // namespace
}  // namespace amplgen::test
