#include "generator/colour/bases.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "generator/colour/fierz.hpp"
#include "generator/colour/young.hpp"
#include "text/input_error.hpp"

namespace amplgen::colour {
namespace {

using ExactRows = std::vector<std::vector<cln::cl_RA>>;

/// q is an incoming triplet, Q an incoming antitriplet, g an octet, and any other letter a singlet.
ColourLines lines_spelled(const std::string& word) {
  std::vector<Representation> legs;
  for (const char c : word) {
    using enum Representation;
    legs.push_back(c == 'q' ? triplet : c == 'Q' ? antitriplet : c == 'g' ? octet : singlet);
  }
  return lines_of(legs);
}

ExactRows exact_rows(const Matrix& matrix, int colours) {
  ExactRows rows(matrix.rows());
  for (std::size_t a = 0; a < matrix.rows(); ++a) {
    for (std::size_t b = 0; b < matrix.columns(); ++b) rows[a].push_back(matrix(a, b).at(colours));
  }
  return rows;
}

/// a times the transpose of b.
ExactRows row_products(const ExactRows& a, const ExactRows& b) {
  ExactRows rows(a.size(), std::vector<cln::cl_RA>(b.size(), 0));
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) {
      for (std::size_t k = 0; k < a[i].size(); ++k) rows[i][j] = rows[i][j] + a[i][k] * b[j][k];
    }
  }
  return rows;
}

ExactRows in_new_basis(const ExactRows& products, const ExactRows& change) {
  return row_products(change, row_products(change, products));
}

/// By Gaussian elimination.
std::int64_t exact_rank(ExactRows rows) {
  std::int64_t rank = 0;
  for (auto row = rows.begin(); row != rows.end(); ++row) {
    const auto pivot = std::ranges::find_if(*row, [](const cln::cl_RA& x) { return !cln::zerop(x); });
    if (pivot == row->end()) continue;
    ++rank;
    for (auto other = row + 1; other != rows.end(); ++other) {
      const cln::cl_RA factor = (*other)[pivot - row->begin()] / *pivot;
      for (std::size_t k = 0; k < row->size(); ++k) (*other)[k] = (*other)[k] - factor * (*row)[k];
    }
  }
  return rank;
}

/// The generators along the lines of a trace vector. The line that leaves leg i is the summed index ~i.
ColourGraph generators_along(const ColourLines& lines, Flow trace) {
  ColourGraph graph;
  for (const int leg : lines.starts()) {
    const int next = line_end(trace, leg);
    if (!lines.is_octet(leg)) graph.push_back({ColourTensor::Kind::triplet_delta, {leg, ~leg, 0}});
    graph.push_back(lines.is_octet(next) ? ColourTensor{ColourTensor::Kind::generator, {next, ~leg, ~next}}
                                         : ColourTensor{ColourTensor::Kind::triplet_delta, {~leg, next, 0}});
  }
  return graph;
}

/// The colour matrix of the trace basis, from the composition of flows that plans the amplitudes.
ExactRows products_by_fierz(const ColourLines& lines, int colours) {
  constexpr int other = 7;  // what the legs of the conjugate vector are shifted by
  ExactRows rows;
  for (const Flow a : lines.traces()) {
    const FlowSum vector = flow_sum_of(generators_along(lines, a));
    rows.emplace_back();
    for (const Flow b : lines.traces()) {
      Flow conjugate = 0;
      for (const int leg : lines.starts()) conjugate = with_line(conjugate, other + line_end(b, leg), other + leg);
      FlowSum product = vector.joined(0, FlowSum({{conjugate, 0, 1}}, 1), other);
      for (int leg = 1; leg <= other; ++leg) product = product.contracted(leg, other + leg);
      rows.back().push_back(product.at(colours).factor());
    }
  }
  return rows;
}

void expect_consistent_bases(const std::string& word) {
  SCOPED_TRACE(word);
  constexpr int many_colours = 11;
  const ColourLines lines = lines_spelled(word);
  const Bases bases = colour_bases(lines);
  const ExactRows products = products_by_fierz(lines, many_colours);
  EXPECT_TRUE(exact_rows(bases.trace.products, many_colours) == products);

  const ExactRows to_traces = exact_rows(bases.irreducible_in_trace, many_colours);
  const ExactRows diagonal = in_new_basis(products, to_traces);
  for (std::size_t a = 0; a < diagonal.size(); ++a) {
    for (std::size_t b = 0; b < diagonal.size(); ++b) EXPECT_EQ(cln::zerop(diagonal[a][b]), a != b);
  }
  EXPECT_TRUE(exact_rows(bases.irreducible.products, many_colours) == diagonal);
  EXPECT_TRUE(in_new_basis(diagonal, exact_rows(bases.trace_in_irreducible, many_colours)) == products);

  ExactRows from_flows =
      in_new_basis(exact_rows(bases.flow.products, many_colours), exact_rows(bases.trace_in_flow, many_colours));
  for (auto& row : from_flows) {
    for (cln::cl_RA& entry : row) entry = entry / (bases.trace_in_flow.over_root_two ? 2 : 1);
  }
  EXPECT_TRUE(from_flows == products);

  EXPECT_EQ(exact_rank(exact_rows(bases.trace.products, 3)), basis_sizes(lines).irreducible);
  for (const int colours : {2, 3, 4}) {
    EXPECT_EQ(exact_rank(exact_rows(bases.irreducible.products, colours)),
              exact_rank(exact_rows(bases.trace.products, colours)));
  }
}

// T. Reiter's thesis (Edinburgh, 2008), the table "Comparison of different colour representations".
TEST(ColourBases, HaveTheSizesOfTheThesis) {
  const std::map<std::string, std::array<std::int64_t, 3>> table{
      {"qQg", {2, 1, 1}},
      {"ggg", {6, 2, 2}},
      {"qQQq", {2, 2, 2}},
      {"ggQq", {6, 3, 3}},
      {"gggg", {24, 9, 8}},
      {"qQgQq", {6, 4, 4}},
      {"gggQq", {24, 11, 10}},
      {"ggggg", {120, 44, 32}},
      {"qQQqQq", {6, 6, 6}},
      {"ggQqQq", {24, 14, 13}},
      {"ggggQq", {120, 53, 40}},
      {"gggggg", {720, 265, 145}},
      {"qQgQqQq", {24, 18, 17}},
      {"gggQqQq", {120, 64, 50}},
      {"gggggQq", {720, 309, 177}},
      {"ggggggg", {5040, 1854, 702}},
      {"qQQqQqQq", {24, 24, 23}},
      {"ggQqQqQq", {120, 78, 63}},
      {"ggggQqQq", {720, 362, 217}},
      {"ggggggQq", {5040, 2119, 847}},
      {"gggggggg", {40320, 14833, 3598}},
  };
  for (const auto& [word, expected] : table) {
    const ColourLines lines = lines_spelled(word);
    const BasisSizes sizes = basis_sizes(lines);
    EXPECT_EQ((std::array{sizes.flow, sizes.trace, sizes.irreducible}), expected) << word;
    EXPECT_EQ(lines.flows().size(), expected[0]) << word;
    EXPECT_EQ(lines.traces().size(), expected[1]) << word;
  }
}

TEST(ColourBases, AreDiagonalAndConsistentForEveryOrderOfUpToFiveLegsAndOfSixQuarks) {
  for (std::string word :
       {"a", "Qq", "gg", "Qgq", "ggg", "QQqq", "Qggq", "gggg", "QQgqq", "Qgggq", "ggggg", "QQQqqq", "Qagq"}) {
    do {
      expect_consistent_bases(word);
    } while (std::next_permutation(word.begin(), word.end()));
  }
}

TEST(ColourBases, AreDiagonalAndConsistentForMoreLegsInARandomOrder) {
  std::mt19937 random(2008);
  for (std::string word : {"QQggqq", "Qggggq", "QQQgqqq", "QQQQqqqq"}) {
    std::ranges::shuffle(word, random);
    expect_consistent_bases(word);
  }
}

TEST(ColourBases, GiveTheKnownFunctionsOfNc) {
  const Bases bases = colour_bases(lines_spelled("qQgg"));
  EXPECT_EQ(bases.trace.names, (std::vector<std::string>{"d[1,0] tr(t2 t3)", "(t2 t3)[1,0]", "(t3 t2)[1,0]"}));
  EXPECT_EQ(bases.trace.products(0, 0).text(), "Nc*(Nc^2-1)/4");
  EXPECT_EQ(bases.trace.products(1, 1).text(), "(Nc^2-1)^2/(4*Nc)");
  EXPECT_EQ(bases.trace.products(1, 2).text(), "-(Nc^2-1)/(4*Nc)");
}

// 8 x 8 = 1 + 8 + 8 + 10 + 10 + 27, and one more multiplet above three colours. Either octet can turn into either.
TEST(ColourBases, NameTheMultipletsOfTwoGluons) {
  std::vector<int> dimensions;
  for (const std::string& name : colour_bases(lines_spelled("gggg")).irreducible.names) {
    dimensions.push_back(std::stoi(name.substr(name.find(' '))));
  }
  EXPECT_EQ(dimensions.back(), 0);
  std::ranges::sort(dimensions);
  EXPECT_EQ(dimensions, (std::vector{0, 1, 8, 8, 8, 8, 10, 10, 27}));
}

TEST(ColourBases, CoupleThreeOctetsByFAndThenByD) {
  const Bases bases = colour_bases(lines_spelled("ggg"));
  EXPECT_EQ(bases.irreducible.names, (std::vector<std::string>{"8[1;1] 8[1;1]", "8[1;1] 8[1;1]'"}));
  EXPECT_TRUE(exact_rows(bases.irreducible_in_trace, 7) == (ExactRows{{1, -1}, {1, 1}}));
  EXPECT_EQ(bases.irreducible.products(0, 0).text(), "Nc*(Nc^2-1)/4");
  EXPECT_EQ(bases.irreducible.products(1, 1).text(), "(Nc^2-1)*(Nc^2-4)/(4*Nc)");
}

TEST(ColourBases, AreEmptyForOneGluonAndRefusedWithoutPairs) {
  EXPECT_EQ(basis_sizes(lines_spelled("aag")).irreducible, 0);
  EXPECT_TRUE(colour_bases(lines_spelled("aag")).irreducible.names.empty());
  EXPECT_THROW(lines_spelled("qqq"), InputError);
  EXPECT_THROW(lines_spelled(std::string(16, 'g')), InputError);
}

// The projectors onto the multiplets of X x triplet add up to 1, so their traces add up to Nc dim(X). Recoupling to a
// multiplet and back gives 1 as well, which is a sum rule for the squared 6j symbols.
TEST(YoungDiagrams, ObeyTheSumRulesOfThe3jAnd6jSymbols) {
  constexpr int colours = 29;
  std::mt19937 random(2008);
  Multiplet multiplet;
  for (int step = 0; step < 24; ++step) {
    const int change = step % 2 == 0 ? 1 : -1;
    const std::vector<Row> rows = multiplet.open_rows(change);
    multiplet = multiplet.changed(rows[random() % rows.size()], change);
    Polynomial traces;
    for (const Row row : multiplet.open_rows(1)) traces.add(three_j(multiplet, row));
    EXPECT_TRUE(traces == multiplet.dimension() * Polynomial({0, 1})) << multiplet.name();
    for (const Row from : multiplet.open_rows(-1)) {
      cln::cl_RA sum = 0;
      for (const Row to : multiplet.open_rows(1)) {
        const Content d = multiplet.axial_distance(from, to);
        const cln::cl_RA symbol = six_j_numerator(d, true).at(colours) / as_polynomial(d).at(colours);
        sum = sum + symbol * symbol * three_j(multiplet, to).at(colours);
      }
      const cln::cl_RA dimension = multiplet.dimension().at(colours);
      EXPECT_TRUE(sum * multiplet.changed(from, -1).dimension().at(colours) == dimension * dimension)
          << multiplet.name();
    }
  }
}

TEST(FunctionsOfNc, AreWrittenInTheirLowestTerms) {
  const Polynomial gluons({-1, 0, 1});
  EXPECT_EQ(Ratio(gluons * -6, Polynomial({4, 4})).text(), "-3*(Nc-1)/2");
  EXPECT_EQ(Ratio(Polynomial({1}), gluons * gluons).text(), "1/(Nc^2-1)^2");
  EXPECT_EQ(Ratio(Polynomial({0, 0, 3, 0, -2}), Polynomial({-2, -1})).text(), "Nc^2*(2*Nc^2-3)/(Nc+2)");
  EXPECT_EQ(Ratio(Polynomial(), gluons).text(), "0");
  EXPECT_THROW(static_cast<void>(Ratio(gluons, Polynomial({-3, 1})).at(3)), std::domain_error);
}

}  // namespace
}  // namespace amplgen::colour
