#include "generator/colour/flow.hpp"

#include <gtest/gtest.h>

#include "generator/colour/space.hpp"

namespace amplgen {
namespace {

ColourTensor generator_tensor(int a, int i, int j) { return {ColourTensor::Kind::generator, {a, i, j}}; }
ColourTensor structure_tensor(int a, int b, int c) { return {ColourTensor::Kind::structure, {a, b, c}}; }

cln::cl_RA closed_value(const ColourGraph& graph, int colours) { return value_at(reduce_to_flows(graph)[0], colours); }

TEST(ColourFlow, GivesTheCasimirsForAnyNumberOfColours) {
  for (int n = 2; n <= 6; ++n) {
    const cln::cl_RA gluons = n * n - 1;
    EXPECT_TRUE(closed_value({generator_tensor(-1, -2, -3), generator_tensor(-1, -3, -2)}, n) == gluons / 2);
    EXPECT_TRUE(closed_value({structure_tensor(-1, -2, -3), structure_tensor(-1, -3, -2)}, n) == gluons * n);
    // Tr(T^a T^b T^a T^b) = -(Nc^2 - 1) / (4 Nc)
    const ColourGraph crossed{generator_tensor(-1, -3, -4), generator_tensor(-2, -4, -5), generator_tensor(-1, -5, -6),
                              generator_tensor(-2, -6, -3)};
    EXPECT_TRUE(closed_value(crossed, n) == -gluons / (4 * n));
  }
}

TEST(ColourFlow, AGluonDoesNotTurnIntoASinglet) { EXPECT_TRUE(colour_vector({generator_tensor(0, -1, -1)}).empty()); }

TEST(ColourBasis, FindsTheJacobiIdentity) {
  ColourBasis basis;
  basis.coordinates({structure_tensor(0, 1, -1), structure_tensor(2, 3, -1)});
  basis.coordinates({structure_tensor(1, 2, -1), structure_tensor(0, 3, -1)});
  const SparseVector third = basis.coordinates({structure_tensor(2, 0, -1), structure_tensor(1, 3, -1)});
  EXPECT_EQ(basis.graphs().size(), 2);
  EXPECT_TRUE((third == SparseVector{{0, -1}, {1, -1}}));
}

TEST(ColourBasis, GivesTheColourMatrixOfAQuarkPairAndTwoGluons) {
  const ColourGraph ordered{generator_tensor(2, 0, -1), generator_tensor(3, -1, 1)};
  ColourBasis basis;
  basis.coordinates(ordered);
  basis.coordinates({generator_tensor(3, 0, -1), generator_tensor(2, -1, 1)});
  EXPECT_TRUE((basis.projections(ordered) == SparseVector{{0, cln::cl_RA(16) / 3}, {1, cln::cl_RA(-2) / 3}}));
}

}  // namespace
}  // namespace amplgen
