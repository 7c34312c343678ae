#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "generator/colour/basis.hpp"
#include "generator/colour/catalogue.hpp"
#include "generator/colour/fierz.hpp"

namespace amplgen {
namespace {

ColourTensor generator_tensor(int a, int i, int j) { return {ColourTensor::Kind::generator, {a, i, j}}; }
ColourTensor structure_tensor(int a, int b, int c) { return {ColourTensor::Kind::structure, {a, b, c}}; }

FlowSum in_su3(const ColourGraph& graph) { return flow_sum_of(graph).at(3); }

TEST(ColourFlow, GivesTheCasimirsWithNcSymbolic) {
  const GiNaC::symbol n("Nc");
  const auto closed_is = [&](const ColourGraph& graph, const GiNaC::ex& value) {
    return (reduce_to_flows(graph, n).at(0) - value).expand().is_zero();
  };
  EXPECT_TRUE(closed_is({generator_tensor(-1, -2, -3), generator_tensor(-1, -3, -2)}, (n * n - 1) / 2));
  EXPECT_TRUE(closed_is({structure_tensor(-1, -2, -3), structure_tensor(-1, -3, -2)}, (n * n - 1) * n));
  EXPECT_TRUE(closed_is({{ColourTensor::Kind::octet_delta, {-1, -1, 0}}}, n * n - 1));
  EXPECT_TRUE(closed_is({generator_tensor(-1, -3, -4), generator_tensor(-2, -4, -5), generator_tensor(-1, -5, -6),
                         generator_tensor(-2, -6, -3)},
                        -(n * n - 1) / (4 * n)));
}

TEST(ColourFlow, AGluonDoesNotTurnIntoASinglet) { EXPECT_TRUE(flow_sum_of({generator_tensor(0, -1, -1)}).is_zero()); }

/// A quark line with three gluons and a three-gluon vertex, of whose six octet indices two random pairs are summed.
TEST(ColourFlow, WholeNumbersAgreeWithGinacOnRandomGraphs) {
  std::mt19937 random(13);
  for (int trial = 0; trial < 30; ++trial) {
    const auto graph = [](const std::array<int, 6>& x) {
      return ColourGraph{generator_tensor(x[0], 6, -10), generator_tensor(x[1], -10, -11),
                         generator_tensor(x[2], -11, 7), structure_tensor(x[3], x[4], x[5])};
    };
    std::array<int, 6> open{};
    std::iota(open.begin(), open.end(), 0);
    std::array<int, 6> order = open;
    std::ranges::shuffle(order, random);
    std::array<int, 6> summed = open;
    summed[order[0]] = summed[order[1]] = -1;
    summed[order[2]] = summed[order[3]] = -2;

    const FlowSum composed = flow_sum_of(graph(open)).contracted(order[0], order[1]).contracted(order[2], order[3]);
    const FlowSum direct = flow_sum_of(graph(summed));
    EXPECT_EQ(composed.terms(), direct.terms()) << trial;
    EXPECT_TRUE(composed.factor() == direct.factor()) << trial;
  }
}

/// The gluon's self-energy has C_A with a loop of gluons, and T_R with one of quarks.
TEST(ColourCatalogue, ClosesRings) {
  constexpr int in = ColourCatalogue::from_loop;
  constexpr int out = ColourCatalogue::onward;
  ColourCatalogue catalogue;
  const auto bubble = [&](const ColourTensor& tensor) {
    const auto first = catalogue.vertex({tensor}, {{0, {}}, {in, {}}, {out, {}}}).value();
    const auto second = catalogue.vertex({tensor}, {{1, {}}, {in, {}}, {out, {}}}).value();
    const auto ring = catalogue.ring({first.entry, second.entry}).value();
    return first.factor * second.factor * ring.factor * catalogue.flows(ring.entry).factor();
  };
  // delta^ab is twice the trace of two generators.
  EXPECT_TRUE(bubble(structure_tensor(0, 1, 2)) == 2 * 3);
  EXPECT_TRUE(bubble(generator_tensor(0, 1, 2)) == 1);
}

TEST(ColourCatalogue, ChargesAddUpToZero) {
  using enum Representation;
  const std::vector<Representation> legs{antitriplet, triplet, octet, octet};
  const FlowSum vector = in_su3({generator_tensor(2, 0, -1), generator_tensor(3, -1, 1)});
  ColourBasis basis;
  basis.coordinates(vector);
  ColourCatalogue catalogue;
  for (int i = 0; i < 4; ++i) {
    cln::cl_RA sum = basis.projections(vector, 1)[0] * (legs[i] == octet ? 9 : 4) / 3;
    for (int j = 0; j < 4; ++j) {
      if (j != i) sum = sum + basis.projections(catalogue.with_charges(vector, i, legs[i], j, legs[j]), 1)[0];
    }
    EXPECT_TRUE(cln::zerop(sum)) << i;
  }
}

TEST(ColourBasis, FindsTheJacobiIdentity) {
  ColourBasis basis;
  basis.coordinates(in_su3({structure_tensor(0, 1, -1), structure_tensor(2, 3, -1)}));
  basis.coordinates(in_su3({structure_tensor(1, 2, -1), structure_tensor(0, 3, -1)}));
  const SparseVector third = basis.coordinates(in_su3({structure_tensor(2, 0, -1), structure_tensor(1, 3, -1)}));
  EXPECT_EQ(basis.vectors().size(), 2);
  EXPECT_TRUE((third == SparseVector{{0, -1}, {1, -1}}));
}

TEST(ColourBasis, GivesTheColourMatrixOfAQuarkPairAndTwoGluons) {
  const FlowSum ordered = in_su3({generator_tensor(2, 0, -1), generator_tensor(3, -1, 1)});
  ColourBasis basis;
  basis.coordinates(ordered);
  basis.coordinates(in_su3({generator_tensor(3, 0, -1), generator_tensor(2, -1, 1)}));
  EXPECT_TRUE((basis.projections(ordered, 2) == std::vector{cln::cl_RA(16) / 3, cln::cl_RA(-2) / 3}));
}

}  // namespace
}  // namespace amplgen
