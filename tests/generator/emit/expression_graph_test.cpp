#include "generator/emit/expression_graph.hpp"

#include <gtest/gtest.h>

namespace amplgen {
namespace {

GiNaC::ex expression_of(const ExpressionGraph& graph, std::size_t index, const GiNaC::symtab& symbols) {
  const ExpressionGraph::Node& node = graph[index];
  if (!node.factors.empty()) {
    return expression_of(graph, node.factors[0], symbols) * expression_of(graph, node.factors[1], symbols);
  }
  if (node.terms.empty()) return index == ExpressionGraph::one ? 1 : symbols.at(node.key);
  GiNaC::ex sum;
  for (const ExpressionGraph::Term& term : node.terms) sum += term.factor * expression_of(graph, term.node, symbols);
  return sum;
}

TEST(ExpressionGraph, KeepsTheValueOfRandomPolynomials) {
  const KernelSymbols symbols;
  GiNaC::symtab by_name;
  std::vector<GiNaC::ex> atoms;
  for (const auto* list : {symbols.current.data(), symbols.momentum.data()}) {
    for (const GiNaC::symbol& symbol : *list) by_name[symbol.get_name()] = atoms.emplace_back(symbol);
  }
  std::mt19937 random(8);
  const auto linear = [&] {
    GiNaC::ex sum = GiNaC::numeric(1 + static_cast<int>(random() % 3), 2);
    for (int k = 0; k < 3; ++k) sum += GiNaC::pow(GiNaC::I, random() % 4) * atoms[random() % atoms.size()];
    return sum;
  };
  ExpressionGraph graph(symbols);
  for (int trial = 0; trial < 30; ++trial) {
    const GiNaC::ex expression = linear() * linear() - 3 * GiNaC::pow(linear(), 2) * linear();
    const ExpressionGraph::Term term = graph.add(expression);
    EXPECT_TRUE((term.factor * expression_of(graph, term.node, by_name) - expression).expand().is_zero()) << expression;
  }
}

TEST(ExpressionGraph, SharesWhatDiffersByANumber) {
  const KernelSymbols symbols;
  ExpressionGraph graph(symbols);
  const GiNaC::ex sum = symbols.momentum[0][0] - symbols.momentum[0][3];
  const ExpressionGraph::Term first = graph.add(sum * symbols.open_loop[0]);
  const ExpressionGraph::Term second = graph.add((2 * GiNaC::I * sum).expand() * symbols.open_loop[0]);
  EXPECT_EQ(first.node, second.node);
  EXPECT_TRUE(second.factor / first.factor == 2 * GiNaC::I);
  EXPECT_EQ(graph[first.node].type, ExpressionGraph::Type::row);
}

}  // namespace
}  // namespace amplgen
