// The derived rational terms against the published ones (arXiv:0903.0356), with couplings and colour taken off.
#include "generator/dirac/rational.hpp"

#include <gtest/gtest.h>

namespace amplgen {
namespace {

constexpr LorentzVector index_of_leg(int leg) { return {LorentzVector::Kind::index, leg}; }
constexpr LorentzVector first_momentum{LorentzVector::Kind::momentum, 0};

/// gamma^mu between a barred spinor in slot 0 and a spinor in slot 1, with the vector in slot 2.
LoopVertex quark_gluon_vertex(int from_loop, int onward, const GiNaC::ex& mass) {
  const KernelShape shape{
      {{LorentzMonomial{{}, {index_of_leg(2)}}, 1}},
      {{Spin::fermion, true, Chirality::both, true}, {Spin::fermion, false, Chirality::both, true}, {Spin::vector}},
      onward,
      from_loop};
  const GiNaC::ex leaving = onward == 2 ? 0 : mass;
  return {shape, leaving, leaving * leaving};
}

void expect_rational_term(const std::vector<LoopVertex>& loop, const std::vector<int>& slots, RationalTerm expected) {
  CliffordAlgebra algebra;
  for (const auto& [coefficient, structure] : canonical_structures(rational_term(loop, algebra), slots)) {
    for (const auto& [monomial, factor] : structure) expected[monomial] -= coefficient * factor;
  }
  for (const auto& difference : expected) EXPECT_TRUE(difference.second.expand().is_zero());
}

TEST(RationalTerm, OfTheQuarkSelfEnergyIsPslashMinusTwoM) {
  const GiNaC::symbol m("m");
  // The momentum along the line is that of the spinor in slot 1, which is minus that of slot 0.
  expect_rational_term({quark_gluon_vertex(2, 0, m), quark_gluon_vertex(1, 2, m)}, {1, 0},
                       {{{{}, {first_momentum}}, -1}, {{}, -2 * m}});
}

TEST(RationalTerm, OfTheAbelianVertexIsTwiceTheVertex) {
  const GiNaC::symbol m("m");
  expect_rational_term({quark_gluon_vertex(2, 0, m), quark_gluon_vertex(1, 0, m), quark_gluon_vertex(1, 2, m)},
                       {1, 2, 0}, {{{{}, {index_of_leg(2)}}, -2 * GiNaC::I}});
}

TEST(RationalTerm, OfTheQuarkLoopInTheGluonSelfEnergy) {
  const GiNaC::symbol m("m");
  const std::pair metric{index_of_leg(0), index_of_leg(1)};
  expect_rational_term(
      {quark_gluon_vertex(1, 0, m), quark_gluon_vertex(1, 0, m)}, {0, 1},
      {{{{metric, {first_momentum, first_momentum}}, {}}, GiNaC::numeric(2, 3)}, {{{metric}, {}}, -4 * m * m}});
}

}  // namespace
}  // namespace amplgen
