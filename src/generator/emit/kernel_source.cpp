#include "generator/emit/kernel_source.hpp"

#include <fmt/format.h>

#include <optional>

#include "generator/emit/expression_graph.hpp"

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

/// Such as loop_weyl_from_weyl_vector_3.
std::string kernel_name(const KernelShape& shape, std::size_t number) {
  std::string text = shape.from_loop ? "loop_" : "tree_";
  text += shape.onward ? shape_name(shape.slots[*shape.onward], true) + "_from" : "number_from";
  if (shape.from_loop) text += "_" + shape_name(shape.slots[*shape.from_loop], false);
  for (int slot = 0; slot < static_cast<int>(shape.slots.size()); ++slot) {
    if (slot != shape.onward && slot != shape.from_loop) text += "_" + shape_name(shape.slots[slot], false);
  }
  return text + "_" + std::to_string(number);
}

std::string function_source(const std::string& name, const char* call, const std::string& body) {
  std::string inputs;
  for (int slot = 0; slot < 4; ++slot) {
    if (body.find(fmt::format("j{}[", slot)) != std::string::npos) {
      inputs += fmt::format("    const Complex<Real>* j{0} = call.attached.current({0}, helicity);\n", slot);
    }
    if (body.find(fmt::format("p{}[", slot)) != std::string::npos) {
      inputs += fmt::format("    const Real* p{0} = call.attached.momenta[{0}];\n", slot);
    }
  }
  return fmt::format(
      "template <class Real>\nvoid {}(const {}<Real>& call) {{\n"
      "  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {{\n{}{}  }}\n}}\n\n",
      name, call, inputs, body);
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

/// The kernels, an array of them named `array`, and then `table`.
template <class Body>
std::string header_source(const std::vector<KernelCatalogue::Kernel>& kernels, const char* preamble, const char* call,
                          const char* array, Body body, const char* table) {
  std::string functions;
  std::string names;
  for (std::size_t k = 0; k < kernels.size(); ++k) {
    const std::string name = kernel_name(kernels[k].shape, k);
    functions += function_source(name, call, body(kernels[k]));
    names += "    " + name + "<Real>,\n";
  }
  return fmt::format(
      "{}\nnamespace amplgen::abi1 {{\nnamespace {{\n\n{}"
      "template <class Real>\nconstexpr std::array<void (*)(const {}<Real>&), {}> {}{{\n{}}};\n\n{}"
      "}}  // namespace\n}}  // namespace amplgen::abi1\n",
      preamble, functions, call, kernels.size(), array, names, table);
}

constexpr const char* tree_preamble =
    R"(// The vertices of trees, each with the propagator behind it, in Weyl components. Written by amplgen.
//
// j0, j1, ... are the currents at a vertex and p0, p1, ... their momenta. A kernel adds to a current or to an amplitude.
#pragma once

#include <amplgen/internal/kernel_calls.hpp>
)";

constexpr const char* loop_preamble =
    R"(// The vertices of loops, each with the propagator behind it, in Weyl components. Written by amplgen.
//
// j0 and j1 are the currents at a vertex and p0 and p1 their momenta. A kernel takes one coefficient `in` of a
// polynomial in the loop momentum q, and adds to the coefficients of that monomial times 1, q^0, ..., q^3.
#pragma once

#include <amplgen/internal/open_loop.hpp>
)";

}  // namespace

KernelSource kernel_source(const KernelCatalogue& catalogue) {
  KernelSource source;
  source.trees = header_source(
      catalogue.tree_kernels(), tree_preamble, "TreeCall", "trees",
      [&](const auto& kernel) { return tree_body(kernel, catalogue.symbols()); }, "");
  source.loops = header_source(
      catalogue.step_kernels(), loop_preamble, "StepCall", "steps",
      [&](const auto& kernel) { return step_body(kernel, catalogue.symbols(), source.step_operations); },
      "template <class Real>\nconstexpr LoopKernels<Real> loops{steps<Real>, trace<Real>};\n\n");
  return source;
}

}  // namespace amplgen
