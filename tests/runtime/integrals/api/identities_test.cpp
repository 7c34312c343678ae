// Identities and closed forms that the integrals of amplgen/integrals.hpp must satisfy, and its refusals.
#include <gtest/gtest.h>

#include <random>

#include "contraction.hpp"

namespace amplgen::integrals {
namespace {

using Masses = std::vector<std::complex<double>>;

/// Momenta with whole components, so that S follows from them exactly.
struct Loop {
  std::vector<RealVector> r;
  Masses m2;

  [[nodiscard]] KinematicMatrix s() const {
    KinematicMatrix s(r.size());
    for (std::size_t i = 0; i < r.size(); ++i) {
      for (std::size_t j = 0; j < r.size(); ++j) {
        const RealVector p = {r[i][0] - r[j][0], r[i][1] - r[j][1], r[i][2] - r[j][2], r[i][3] - r[j][3]};
        s[i].push_back(lorentz_product(p, p) - (m2[i] + m2[j]));
      }
    }
    return s;
  }

  [[nodiscard]] Loop without(int i) const {
    Loop rest = *this;
    rest.r.erase(rest.r.begin() + i);
    rest.m2.erase(rest.m2.begin() + i);
    return rest;
  }

  [[nodiscard]] Laurent integral(const std::vector<Factor>& numerator) const {
    return tensor_integral(s(), r, 500.0, numerator);
  }
};

Loop random_loop(int count, const Masses& choices, std::mt19937_64& random, bool planar = false) {
  std::uniform_int_distribution<int> component(-40, 40);
  const auto draw = [&] { return static_cast<double>(component(random)); };
  Loop loop;
  for (int i = 0; i < count; ++i) {
    // Rising energies make the momenta those of a decay.
    loop.r.push_back({150.0 * i + draw(), draw(), planar ? 0.0 : draw(), draw()});
    loop.m2.push_back(choices[random() % choices.size()]);
  }
  return loop;
}

std::vector<Masses> mass_choices() { return {{0.0}, {0.0, 3000.0}, {0.0, {3000.0, -200.0}, {8000.0, -64.0}}}; }

std::vector<RealVector> random_vectors(std::mt19937_64& random) {
  std::uniform_real_distribution<double> component(-1.0, 1.0);
  std::vector<RealVector> v(6);
  for (RealVector& x : v) x = {component(random), component(random), component(random), component(random)};
  return v;
}

Laurent combine(const Laurent& a, double factor, const Laurent& b) {
  return {a.double_pole + factor * b.double_pole, a.single_pole + factor * b.single_pole, a.finite + factor * b.finite};
}

/// Compares the two routes at every rank. They share nothing but the scalar integrals, unless the point is degenerate.
void expect_routes_agree(const Loop& loop, std::mt19937_64& random) {
  const int count = static_cast<int>(loop.r.size());
  const FormFactors form_factors(loop.s(), 500.0, count);
  const std::vector<RealVector> v = random_vectors(random);
  for (std::vector<int> origins; static_cast<int>(origins.size()) <= count;) {
    EXPECT_LT(
        relative_difference(contract(form_factors, loop.r, v, origins), loop.integral(factors_of(loop.r, v, origins))),
        1e-8)
        << count << " propagators, rank " << origins.size();
    origins.push_back(static_cast<int>(random() % count));
  }
}

TEST(TensorIntegral, CancelsAPropagator) {
  std::mt19937_64 random(1);
  for (const Masses& masses : mass_choices()) {
    for (int count = 3; count <= 6; ++count) {
      const Loop loop = random_loop(count, masses, random);
      const int i = static_cast<int>(random() % count);
      Laurent sum = loop.integral({{{}, -loop.m2[i]}});
      for (int mu = 0; mu < 4; ++mu) {
        Factor component{{}, (mu == 0 ? 1.0 : -1.0) * loop.r[i][mu]};
        component.v[mu] = 1.0;
        sum = combine(sum, mu == 0 ? 1.0 : -1.0, loop.integral({component, component}));
      }
      // The (n - 4)-dimensional part of k^2 meets a UV pole in the triangle.
      if (count == 3) sum.finite -= 0.5;
      EXPECT_LT(relative_difference(sum, scalar_integral(loop.without(i).s(), 500.0)), 1e-10) << count;
    }
  }
}

TEST(TensorIntegral, CancelsADifferenceOfPropagatorsAtFullRank) {
  std::mt19937_64 random(2);
  for (const Masses& masses : mass_choices()) {
    for (int count = 3; count <= 6; ++count) {
      const Loop loop = random_loop(count, masses, random);
      auto factors = factors_of(loop.r, random_vectors(random), std::vector<int>(count - 1, 1));
      const Laurent expected = combine(loop.without(2).integral(factors), -1.0, loop.without(0).integral(factors));
      Factor& difference = factors.emplace_back();
      for (int mu = 0; mu < 4; ++mu) difference.v[mu] = 2.0 * (loop.r[2][mu] - loop.r[0][mu]);
      difference.constant =
          lorentz_product(loop.r[2], loop.r[2]) - loop.m2[2] - lorentz_product(loop.r[0], loop.r[0]) + loop.m2[0];
      EXPECT_LT(relative_difference(loop.integral(factors), expected), 1e-9) << count;
    }
  }
}

TEST(TensorIntegral, DependsNeitherOnTheOriginNorOnTheOrder) {
  std::mt19937_64 random(3);
  for (int count = 2; count <= 6; ++count) {
    Loop loop = random_loop(count, mass_choices()[1], random);
    const std::vector<RealVector> v = random_vectors(random);
    const Laurent expected = loop.integral(factors_of(loop.r, v, std::vector<int>(count, 0)));
    for (RealVector& r : loop.r) r = {r[0] - 70.0, r[1] + 11.0, r[2] - 5.0, r[3] + 30.0};
    std::swap(loop.r[0], loop.r[1]);
    std::swap(loop.m2[0], loop.m2[1]);
    EXPECT_LT(relative_difference(loop.integral(factors_of(loop.r, v, std::vector<int>(count, 1))), expected), 1e-9);
  }
}

TEST(FormFactors, GiveTheTensorIntegrals) {
  std::mt19937_64 random(4);
  for (const Masses& masses : mass_choices()) {
    for (int count = 2; count <= 6; ++count) expect_routes_agree(random_loop(count, masses, random), random);
  }
}

TEST(FormFactors, GiveTheTensorIntegralsAtPlanarPoints) {
  std::mt19937_64 random(5);
  for (const Masses& masses : mass_choices()) {
    expect_routes_agree(random_loop(5, masses, random, true), random);
    const Loop hexagon = random_loop(6, masses, random, true);
    expect_routes_agree(hexagon, random);
    EXPECT_NE(FormFactors(hexagon.s(), 500.0, 6).d().finite, 0.0);
  }
}

TEST(FormFactors, GiveTheTensorIntegralsOfAPentagonWithSingularS) {
  // The five points lie on one light cone, so S has a null vector, but they span all four dimensions.
  std::mt19937_64 random(6);
  Loop loop{{{3, 1, 2, 2}, {7, 2, -3, 6}, {9, -4, 4, 7}, {11, 6, -6, -7}, {15, -10, 10, -5}}, Masses(5, 0.0)};
  for (const double offset : {0.0, 0x1p-22, 0x1p-14, 0x1p-6}) {
    loop.r[4][0] = 15.0 + offset;
    expect_routes_agree(loop, random);
  }
}

TEST(FormFactors, OfBubblesNearZeroMomentum) {
  // B_1 and B_11 at p^2 = 0 with masses 0 and m: -Int x L and Int x^2 L, where L = 1/eps - log(x m^2 / mu^2).
  for (const double p2 : {0.0, 0x1p-40}) {
    const Loop loop{{{0, 0, 0, 0}, {p2 == 0.0 ? 1.0 : 0x1p-20, 0, 0, p2 == 0.0 ? 1.0 : 0.0}}, {0.0, 500.0}};
    const FormFactors bubble(loop.s(), 500.0, 2);
    EXPECT_LT(relative_difference(bubble.a({1}), {0.0, -0.5, -0.25}), 1e-13);
    EXPECT_LT(relative_difference(bubble.a({1, 1}), {0.0, 1.0 / 3.0, 1.0 / 9.0}), 1e-13);
    const Factor energy{{1.0, 0.0, 0.0, 0.0}, 0.0};
    EXPECT_LT(relative_difference(loop.integral({energy}), combine({}, loop.r[1][0], {0.0, -0.5, -0.25})), 1e-10);
  }
}

TEST(FormFactors, OfATriangleWithEqualInvariants) {
  // With F = -s x_0 (1 - x_0) and s = -mu^2, A_0 = Int x_0 F^(-1-eps) and A_12 = -Int x_1 x_2 F^(-1-eps) are Beta
  // functions.
  const FormFactors triangle({{0, -1, -1}, {-1, 0, 0}, {-1, 0, 0}}, 1.0, 3);
  EXPECT_LT(relative_difference(triangle.a({}), {0.0, 1.0, 0.0}), 1e-13);
  EXPECT_LT(relative_difference(triangle.a({0}), {0.0, 0.0, 1.0}), 1e-13);
  EXPECT_LT(relative_difference(triangle.a({1, 2}), {0.0, 1.0 / 6.0, 0.25}), 1e-13);
}

TEST(FormFactors, OfAVeryHeavyLoop) {
  // F is m^2 up to 1e-14, so the integrals are those of monomials over the simplex.
  constexpr double m2 = 0x1p50;
  Loop loop{{{0, 0, 0, 0}, {2, 1, 0, 1}, {4, 0, 1, -1}, {5, 1, 1, 2}}, Masses(4, m2)};
  const FormFactors box(loop.s(), m2, 4);
  EXPECT_LT(relative_difference(box.a({0, 1, 2, 2}), {0.0, 0.0, 2.0 / 5040.0 / (m2 * m2)}), 1e-12);
  EXPECT_LT(relative_difference(box.b({3}), {0.0, 0.0, 0.5 / 24.0 / m2}), 1e-12);
  EXPECT_LT(relative_difference(box.c({}), {0.0, 1.0 / 24.0, 0.0}), 1e-12);
}

TEST(ScalarIntegral, OfTadpolesAndScalelessLoops) {
  EXPECT_LT(relative_difference(scalar_integral({{-8.0}}, 4.0), {0.0, 4.0, 4.0}), 1e-15);
  EXPECT_EQ(scalar_integral({{0, 0}, {0, 0}}, 1.0).finite, 0.0);
  EXPECT_EQ(FormFactors({{0, 0, 0}, {0, 0, 0}, {0, 0, 0}}, 1.0, 3).b({1}).single_pole, 0.0);
}

TEST(Integrals, RefuseAPointWhereTheyDoNotExist) {
  // The Coulomb singularity: a massless exchange between two on-shell legs at their threshold.
  const KinematicMatrix threshold = {{0, 0, 0}, {0, -2, 2}, {0, 2, -2}};
  EXPECT_THROW(scalar_integral(threshold, 1.0), std::domain_error);
  EXPECT_THROW(tensor_integral(threshold, {{0, 0, 0, 0}, {1, 0, 0, 0}, {-1, 0, 0, 0}}, 1.0, {{{1, 0, 0, 0}, 1.0}}),
               std::domain_error);
}

TEST(Integrals, RefuseMisuse) {
  using std::invalid_argument;
  const KinematicMatrix s = {{0, 4}, {4, 0}};
  const std::complex<double> i(0.0, 1.0);
  for (const KinematicMatrix& bad :
       {KinematicMatrix{}, KinematicMatrix{{0, 4}, {4}}, KinematicMatrix{{0, 4}, {5, 0}},
        KinematicMatrix{{2, 4}, {4, 0}}, KinematicMatrix{{0, NAN}, {NAN, 0}}, KinematicMatrix{{0, i}, {i, 0}},
        KinematicMatrix{{-2.0 - i}}, KinematicMatrix(7, Masses(7, -1.0))}) {
    EXPECT_THROW(scalar_integral(bad, 1.0), invalid_argument);
  }
  EXPECT_THROW(scalar_integral(s, 0.0), invalid_argument);
  EXPECT_THROW(FormFactors(s, 1.0, 3), invalid_argument);
  EXPECT_THROW(FormFactors(s, 1.0, -1), invalid_argument);
  const FormFactors bubble(s, 1.0, 1);
  EXPECT_THROW(static_cast<void>(bubble.a({2})), invalid_argument);
  EXPECT_THROW(static_cast<void>(bubble.b({})), invalid_argument);
  const std::vector<RealVector> r = {{0, 0, 0, 0}, {2, 0, 0, 0}};
  EXPECT_THROW(tensor_integral(s, {r[0]}, 1.0, {}), invalid_argument);
  EXPECT_THROW(tensor_integral(s, {r[0], {3, 0, 0, 0}}, 1.0, {}), invalid_argument);
  EXPECT_THROW(tensor_integral(s, r, 1.0, std::vector<Factor>(3)), invalid_argument);
  EXPECT_THROW(tensor_integral(s, r, 1.0, {{{}, NAN}}), invalid_argument);

  std::mt19937_64 random(8);
  KinematicMatrix five_dimensional = random_loop(6, {0.0}, random).s();
  five_dimensional[0][3] = five_dimensional[3][0] += 1000.0;
  EXPECT_THROW(FormFactors(five_dimensional, 1.0, 0), invalid_argument);
}

}  // namespace
}  // namespace amplgen::integrals
