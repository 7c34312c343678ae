#include "generator/emit/kernel_source.hpp"

#include <fmt/format.h>

#include <optional>

#include "generator/emit/expression_graph.hpp"
#include "generator/emit/kernel_comment.hpp"
#include "text/digest.hpp"

namespace amplgen {
namespace {

using GiNaC::numeric;

/// Writes the statements of one kernel. What does not depend on the open loop is collected apart, to be computed once
/// for all its coefficients.
class Statements {
 public:
  using Term = ExpressionGraph::Term;
  using Type = ExpressionGraph::Type;

  explicit Statements(const KernelSymbols& symbols) : graph(symbols) {}

  /// The variable that holds a node, defined if it is not yet. None is const, which would slow GCC down.
  std::string name(std::size_t index) {
    const ExpressionGraph::Node node = graph[index];
    if (node.terms.empty() && node.factors.empty()) return node.key;
    if (const auto known = names_.find(index); known != names_.end()) return known->second;
    std::string value;
    if (node.terms.empty()) {
      value = name(node.factors[0]) + " * ";
      value += name(node.factors[1]);
      if (node.type == Type::row) operations += product_operations(node.factors[0]);
    } else {
      value = node.type == Type::row ? row_sum("", node.terms) : scalar_sum(node.terms);
    }
    const std::string variable = fmt::format("{}{}", node.type == Type::row ? "row" : "x", names_.size());
    if (node.type == Type::row) {
      per_coefficient += fmt::format("      Row<Real> {} = {};\n", variable, value);
    } else {
      const char* type = node.type == Type::real ? "Real" : "Complex<Real>";
      per_helicity += fmt::format("    {} {} = {};\n", type, variable, value);
    }
    return names_[index] = variable;
  }

  /// `start` plus a multiple of a row. A sum that is used only here goes straight into the accumulator.
  std::string accumulated(const std::string& start, const Term& term) {
    std::vector<Term> terms = graph[term.node].terms;
    if (terms.empty() || graph[term.node].uses > 1) return row_sum(start, {term});
    for (Term& inner : terms) inner.factor *= term.factor;
    return row_sum(start, terms);
  }

  ExpressionGraph graph;
  std::string per_helicity;
  std::string per_coefficient;
  Index operations = 0;  ///< in `per_coefficient`, for one lane

 private:
  [[nodiscard]] Index product_operations(std::size_t scalar) const { return graph[scalar].type == Type::real ? 2 : 6; }

  /// The sum with the real or the imaginary parts of the factors, and whether it is complex.
  std::pair<std::string, bool> partial_sum(const std::vector<Term>& terms, bool imaginary) {
    std::string text;
    bool is_complex = false;
    for (const Term& term : terms) {
      const numeric factor = imaginary ? term.factor.imag() : term.factor.real();
      if (factor.is_zero()) continue;
      text += factor.is_negative() ? (text.empty() ? "-" : " - ") : (text.empty() ? "" : " + ");
      if (abs(factor.numer()) != 1) text += fmt::format("Real({}.0) * ", abs(factor.numer()).to_long());
      if (factor.denom() != 1) text += fmt::format("(Real(1.0) / {}.0) * ", factor.denom().to_long());
      text += name(term.node);
      is_complex = is_complex || graph[term.node].type == Type::complex;
    }
    return {text, is_complex};
  }

  std::string scalar_sum(const std::vector<Term>& terms) {
    const auto [real, real_is_complex] = partial_sum(terms, false);
    const auto [imaginary, imaginary_is_complex] = partial_sum(terms, true);
    if (imaginary.empty()) return real;
    if (!real_is_complex && !imaginary_is_complex) {
      return fmt::format("Complex<Real>({}, {})", real.empty() ? "0.0" : real, imaginary);
    }
    const std::string turned =
        imaginary_is_complex ? "times_i(" + imaginary + ")" : "Complex<Real>(0.0, " + imaginary + ")";
    return real.empty() ? turned : real + " + " + turned;
  }

  std::string row_sum(std::string text, const std::vector<Term>& terms) {
    for (const Term& term : terms) {
      const std::vector<std::size_t> factors = graph[term.node].factors;
      const bool negative = !text.empty() && (term.factor.is_real() ? term.factor : term.factor.imag()).is_negative();
      const numeric factor = negative ? -term.factor : term.factor;
      const std::string row = name(factors.empty() ? term.node : factors[1]);
      const char* operation = negative ? "minus" : "plus";
      operations += text.empty() ? 0 : 2;
      if (factors.empty() && factor == 1) {
        text += text.empty() ? row : fmt::format(".{}({})", operation, row);
      } else if (factors.empty() && factor == GiNaC::I && !text.empty()) {
        text += fmt::format(".{}_i({})", operation, row);
      } else {
        const std::size_t scaled = graph.scaled({factor, factors.empty() ? ExpressionGraph::one : factors[0]});
        const std::string scalar = name(scaled);
        operations += product_operations(scaled);
        text +=
            text.empty() ? fmt::format("({} * {})", scalar, row) : fmt::format(".{}({}, {})", operation, scalar, row);
      }
    }
    return text;
  }

  std::map<std::size_t, std::string> names_;
};

std::string shape_name(const FieldShape& shape, bool leaving) {
  if (shape.spin != Spin::fermion) return shape.spin == Spin::scalar ? "scalar" : "vector";
  const std::string kind = shape.chirality == Chirality::both ? "dirac" : "weyl";
  return shape.barred == leaving ? kind : kind + "bar";
}

/// Such as loop_weyl_from_weyl_vector.
std::string kernel_kind(const KernelShape& shape) {
  std::string text = shape.from_loop ? "loop_" : "tree_";
  text += shape.onward ? shape_name(shape.slots[*shape.onward], true) + "_from" : "number_from";
  if (shape.from_loop) text += "_" + shape_name(shape.slots[*shape.from_loop], false);
  for (int slot = 0; slot < static_cast<int>(shape.slots.size()); ++slot) {
    if (slot != shape.onward && slot != shape.from_loop) text += "_" + shape_name(shape.slots[slot], false);
  }
  return text;
}

KernelSource named_function(const KernelCatalogue::Kernel& kernel, const std::string& body, const Theory& theory) {
  std::string inputs;
  for (int slot = 0; slot < 4; ++slot) {
    if (body.find(fmt::format("j{}[", slot)) != std::string::npos) {
      inputs += fmt::format("    const Complex<Real>* j{0} = call.attached.current({0}, helicity);\n", slot);
    }
    if (body.find(fmt::format("p{}[", slot)) != std::string::npos) {
      inputs += fmt::format("    const Real* p{0} = call.attached.momenta[{0}];\n", slot);
    }
  }
  const std::string code = fmt::format(
      "(const {}<Real>& call) {{\n  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {{\n"
      "{}{}  }}\n}}\n",
      kernel.shape.from_loop ? "StepCall" : "TreeCall", inputs, body);
  const std::string name = kernel_kind(kernel.shape) + "_" + content_digest(code);
  return {name, kernel_comment(kernel, theory), "template <class Real>\nvoid " + name + code};
}

std::string tree_body(const KernelCatalogue::Kernel& kernel, const KernelSymbols& symbols) {
  Statements statements(symbols);
  std::string sums;
  for (std::size_t i = 0; i < kernel.components[0].size(); ++i) {
    if (kernel.components[0][i].is_zero()) continue;
    const std::string value = statements.name(statements.graph.scaled(statements.graph.add(kernel.components[0][i])));
    const std::string position = kernel.shape.onward ? fmt::format("4 * helicity + {}", i) : "helicity";
    sums += fmt::format("    call.out[{}] += call.factor * {};\n", position, value);
  }
  return statements.per_helicity + sums;
}

std::string step_body(const KernelCatalogue::Kernel& kernel, const KernelSymbols& symbols,
                      std::vector<Index>& operations) {
  Statements statements(symbols);
  std::map<std::pair<std::size_t, std::size_t>, Statements::Term> outputs;
  for (std::size_t term = 0; term < kernel.components.size(); ++term) {
    for (std::size_t i = 0; i < kernel.components[term].size(); ++i) {
      if (!kernel.components[term][i].is_zero()) outputs[{term, i}] = statements.graph.add(kernel.components[term][i]);
    }
  }
  for (const auto& [where, value] : outputs) {
    const std::string position = fmt::format("{}, {}", where.first, where.second);
    const std::string sum = statements.accumulated("out.get(" + position + ")", value);
    statements.per_coefficient += fmt::format("      out.set({}, {});\n", position, sum);
  }
  operations.push_back(statements.operations);
  return fmt::format(
      "{}    for_each_coefficient<{}, {}>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {{\n{}   "
      " }});\n",
      statements.per_helicity, kernel.shape.slots[kernel.shape.from_loop.value()].dimension(),
      kernel.components[0].size(), statements.per_coefficient);
}

}  // namespace

KernelSources kernel_sources(const KernelCatalogue& catalogue, const Theory& theory) {
  KernelSources sources;
  for (const KernelCatalogue::Kernel& kernel : catalogue.tree_kernels()) {
    sources.trees.push_back(named_function(kernel, tree_body(kernel, catalogue.symbols()), theory));
  }
  for (const KernelCatalogue::Kernel& kernel : catalogue.step_kernels()) {
    const std::string body = step_body(kernel, catalogue.symbols(), sources.step_operations);
    sources.steps.push_back(named_function(kernel, body, theory));
  }
  return sources;
}

}  // namespace amplgen
