#include "generator/emit/expression_graph.hpp"

#include <algorithm>
#include <sstream>
#include <tuple>

namespace amplgen {

ExpressionGraph::ExpressionGraph(const KernelSymbols& symbols) {
  const auto declare = [&](const auto& list, Type type) {
    for (const GiNaC::symbol& symbol : list) intern({symbol.get_name(), type, {}, {}});
  };
  intern({"Real(1.0)", Type::real, {}, {}});
  for (const auto& current : symbols.current) declare(current, Type::complex);
  for (const auto& momentum : symbols.momentum) declare(momentum, Type::real);
  declare(symbols.offset, Type::real);
  declare(symbols.open_loop, Type::row);
  declare(std::array{symbols.mass, symbols.inverse_squared_mass}, Type::complex);
}

ExpressionGraph::Term ExpressionGraph::add(const GiNaC::ex& expression) {
  Term term = convert(expression);
  ++nodes_[term.node].uses;
  return term;
}

std::size_t ExpressionGraph::scaled(const Term& term) { return term.factor == 1 ? term.node : sum_node({term}); }

ExpressionGraph::Term ExpressionGraph::convert(const GiNaC::ex& expression) {
  using GiNaC::ex_to;
  using GiNaC::is_a;
  if (is_a<GiNaC::numeric>(expression)) return {ex_to<GiNaC::numeric>(expression), one};
  if (is_a<GiNaC::add>(expression)) return convert_sum(expression);
  if (is_a<GiNaC::mul>(expression) || is_a<GiNaC::power>(expression)) {
    GiNaC::exvector factors;
    const GiNaC::exvector powers = is_a<GiNaC::mul>(expression) ? GiNaC::exvector(expression.begin(), expression.end())
                                                                : GiNaC::exvector{expression};
    for (const GiNaC::ex& power : powers) {
      const bool repeats = is_a<GiNaC::power>(power);
      factors.insert(factors.end(), repeats ? ex_to<GiNaC::numeric>(power.op(1)).to_int() : 1,
                     repeats ? power.op(0) : power);
    }
    return convert_product(factors);
  }
  return {1, by_key_.at(ex_to<GiNaC::symbol>(expression).get_name())};
}

ExpressionGraph::Term ExpressionGraph::convert_sum(const GiNaC::ex& sum) {
  std::map<std::string, Term> sorted;
  for (const GiNaC::ex& summand : sum) {
    const Term term = convert(summand);
    sorted.try_emplace(nodes_[term.node].key, Term{0, term.node}).first->second.factor += term.factor;
  }
  std::vector<Term> terms;
  for (const auto& entry : sorted) {
    if (!entry.second.factor.is_zero()) terms.push_back(entry.second);
  }
  if (terms.size() <= 1) return terms.empty() ? Term{0, one} : terms.front();
  const GiNaC::numeric first = terms.front().factor;
  for (Term& term : terms) term.factor /= first;
  return {first, sum_node(terms)};
}

ExpressionGraph::Term ExpressionGraph::convert_product(const GiNaC::exvector& factors) {
  Term product{1, one};
  std::vector<std::size_t> nodes;
  for (const GiNaC::ex& factor : factors) {
    const Term term = convert(factor);
    product.factor *= term.factor;
    if (term.node != one) nodes.push_back(term.node);
  }
  std::ranges::sort(nodes, {}, [&](std::size_t node) { return std::tie(nodes_[node].type, nodes_[node].key); });
  for (const std::size_t node : nodes) {
    const std::size_t left = product.node;
    const std::string key = nodes_[left].key + "*" + nodes_[node].key;
    product.node = left == one ? node : intern({key, nodes_[node].type, {}, {left, node}});
  }
  return product;
}

std::size_t ExpressionGraph::sum_node(const std::vector<Term>& terms) {
  std::ostringstream key;
  Type type = Type::real;
  for (const Term& term : terms) {
    key << '+' << term.factor << '.' << nodes_[term.node].key;
    type = std::max({type, nodes_[term.node].type, term.factor.is_real() ? Type::real : Type::complex});
  }
  return intern({"(" + key.str() + ")", type, terms, {}});
}

std::size_t ExpressionGraph::intern(Node node) {
  const auto [entry, is_new] = by_key_.try_emplace(node.key, nodes_.size());
  if (!is_new) return entry->second;
  for (const Term& term : node.terms) ++nodes_[term.node].uses;
  for (const std::size_t factor : node.factors) ++nodes_[factor].uses;
  nodes_.push_back(std::move(node));
  return entry->second;
}

}  // namespace amplgen
