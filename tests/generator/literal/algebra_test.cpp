// The algebra on random chains, against explicit Dirac matrices and against GiNaC's own traces in n dimensions.
#include "generator/literal/algebra.hpp"

#include <gtest/gtest.h>

#include <random>

#include "../card/card_in_memory.hpp"
#include "generator/literal/helicities.hpp"
#include "generator/literal/integration.hpp"

namespace amplgen::literal {
namespace {

/// Two open lines with different masses.
class LiteralAlgebra : public testing::Test {
 protected:
  LiteralAlgebra()
      : request_(request_of("mass.b = 60\nprocess = t t~ > b b~\n")), symbols_(request_.model, request_.processes[0]) {}

  /// Deals out `pairs` summed indices and `momenta` momenta over so many chains.
  Structure random_structure(std::size_t chains, Atom::Kind kind, int pairs, int momenta) {
    std::vector<Atom> atoms;
    atoms.reserve(2 * pairs + momenta);
    for (int k = 0; k < 2 * pairs; ++k) atoms.push_back(atom(kind, k / 2));
    for (int k = 0; k < momenta; ++k) atoms.push_back(symbols_.momentum(1 + random_() % 14).vector);
    for (std::size_t k = atoms.size(); k > 1; --k) std::swap(atoms[k - 1], atoms[random_() % k]);
    Structure structure{std::vector<Chain>(chains), {}};
    for (const Atom gamma : atoms) structure.chains[random_() % chains].gammas.push_back(gamma);
    rename_indices(structure);
    return structure;
  }

  Request request_;
  Symbols symbols_;
  std::mt19937 random_{2008};
};

TEST_F(LiteralAlgebra, KeepsTheValueOfFourDimensionalChains) {
  const double top = std::sqrt(250.0 * 250 - 173 * 173);
  const double bottom = std::sqrt(250.0 * 250 - 60 * 60);
  const std::vector<Momentum> momenta{{250, 0, 0, top},
                                      {250, 0, 0, -top},
                                      {250, 0.48 * bottom, 0.64 * bottom, 0.6 * bottom},
                                      {250, -0.48 * bottom, -0.64 * bottom, -0.6 * bottom}};
  std::vector<Parameter> parameters = request_.model.parameters;
  const Helicities helicities(symbols_, momenta, ParameterValues(parameters));
  for (const auto& [legs, symbol] : symbols_.invariants()) {
    parameters.emplace_back().symbol = symbol;
    parameters.back().value = helicities.invariant(legs);
  }
  const ParameterValues values(parameters);
  const std::vector<ChainEnds> ends{{1, 0}, {2, 3}, {}};
  const Algebra algebra(symbols_, ends);
  StructureValues evaluate(helicities, ends);

  int not_zero = 0;
  for (int trial = 0; trial < 120; ++trial) {
    const int slashes = trial % 7;
    Structure structure = random_structure(2 + trial % 2, Atom::Kind::index4, 3, slashes);
    structure.chains[0].ending = static_cast<Chain::Ending>(random_() % 3);
    if (trial % 4 == 3) structure.chains[2].ending = Chain::Ending::gamma5;
    const std::vector<Number> expected = evaluate(structure);
    const double scale = std::pow(500.0, 2 + slashes);
    not_zero += std::ranges::any_of(expected, [&](Number x) { return std::abs(x) > 1e-5 * scale; }) ? 1 : 0;
    for (const Sum& sum : {algebra.contracted({{structure, 1}}), algebra.sorted({{structure, 1}}, 100000).value()}) {
      std::vector<Number> rest = expected;
      for (const auto& [term, coefficient] : sum) {
        const std::vector<Number> found = evaluate(term);
        for (std::size_t k = 0; k < rest.size(); ++k) rest[k] -= values(coefficient) * found[k];
      }
      for (const Number difference : rest) ASSERT_LT(std::abs(difference), 1e-11 * scale) << "trial " << trial;
    }
  }
  EXPECT_GT(not_zero, 60);
}

TEST_F(LiteralAlgebra, GivesGiNaCsTracesInNDimensionsWithAndWithoutTheSplit) {
  const GiNaC::symbol n("n");
  const std::array<GiNaC::symbol, 5> names;
  const Algebra algebra(symbols_, {ChainEnds{}});
  for (int trial = 0; trial < 20; ++trial) {
    const Structure structure = random_structure(1, Atom::Kind::index, 2 + trial % 4, 0);
    GiNaC::ex product = GiNaC::dirac_ONE();
    std::set<int> seen;
    for (const Atom index : structure.chains[0].gammas) {
      product =
          product * GiNaC::dirac_gamma(GiNaC::varidx(names.at(index.number), n, seen.insert(index.number).second));
    }
    const GiNaC::ex expected = GiNaC::dirac_trace(product.simplify_indexed()).subs(n == 4 - 2 * symbols_.eps());
    const Sum sum{{structure, 1}};
    for (const Sum& result : {algebra.contracted(sum), algebra.contracted(in_four_dimensions(sum, symbols_))}) {
      ASSERT_EQ(result.size(), 1U);
      EXPECT_TRUE((result.begin()->second - expected).expand().is_zero())
          << result.begin()->second << " for " << expected;
    }
  }
}

TEST_F(LiteralAlgebra, TracesOutTheExtraDimensionsBetweenTwoLines) {
  // gamma^mu gamma^nu (x) gamma_mu gamma_nu is its four-dimensional form plus (n - 4) 1 (x) 1.
  const auto both = [](const std::vector<Atom>& gammas) { return Structure{{Chain{gammas}, Chain{gammas}}, {}}; };
  const Sum split = in_four_dimensions({{both({atom(Atom::Kind::index, 0), atom(Atom::Kind::index, 1)}), 1}}, symbols_);
  ASSERT_EQ(split.size(), 2U);
  EXPECT_TRUE(split.at(both({atom(Atom::Kind::index4, 0), atom(Atom::Kind::index4, 1)})).is_equal(1));
  EXPECT_TRUE(split.at(both({})).is_equal(-2 * symbols_.eps()));
}

}  // namespace
}  // namespace amplgen::literal
