// Expressions with their common parts shared, in an order that is the same in every run.
#pragma once

#include <ginac/ginac.h>

#include <map>
#include <string>
#include <vector>

#include "generator/dirac/components.hpp"

namespace amplgen {

class ExpressionGraph {
 public:
  /// A row is linear in the open loop; the others do not depend on it.
  enum class Type { real, complex, row };

  struct Term {
    GiNaC::numeric factor;
    std::size_t node = 0;
  };

  /// A symbol if it has neither terms nor factors. Of two factors, only the second can be a row.
  struct Node {
    std::string key;
    Type type = Type::real;
    std::vector<Term> terms;
    std::vector<std::size_t> factors;
    int uses = 0;
  };

  explicit ExpressionGraph(const KernelSymbols& symbols);

  /// The expression, which is not zero, as a number times a node. Expressions that differ by a number share the node.
  Term add(const GiNaC::ex& expression);
  /// A node for a number times a node that is no row.
  std::size_t scaled(const Term& term);

  [[nodiscard]] const Node& operator[](std::size_t node) const { return nodes_[node]; }
  static constexpr std::size_t one = 0;

 private:
  Term convert(const GiNaC::ex& expression);
  Term convert_sum(const GiNaC::ex& sum);
  Term convert_product(const GiNaC::exvector& factors);
  std::size_t sum_node(const std::vector<Term>& terms);
  std::size_t intern(Node node);

  std::vector<Node> nodes_;
  std::map<std::string, std::size_t> by_key_;
};

}  // namespace amplgen
