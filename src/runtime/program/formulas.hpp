// The numbers of a library, as formulas in its input parameters that the runtime evaluates in each precision.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace amplgen {

/// The number of an entry in one of the tables of a program.
using Index = std::uint32_t;
inline constexpr Index no_index = ~Index{0};

template <class Container>
Index next_index(const Container& container) {
  return static_cast<Index>(container.size());
}

}  // namespace amplgen

namespace amplgen::program {

struct Rational {
  std::int64_t numerator = 0;
  std::int64_t denominator = 1;

  [[nodiscard]] double value() const { return static_cast<double>(numerator) / static_cast<double>(denominator); }
};

/// Computes one complex number from earlier ones. Throughout a program, a "value" is the index of an operation.
struct Operation {
  /// Libraries store these numbers, so a new kind goes to the end.
  enum Kind : Index { input, rational, imaginary_unit, pi, add, multiply, invert, square_root, conjugate, logarithm };
  Index kind = input;
  Index a = 0;  ///< a parameter, a rational or a value
  Index b = 0;

  /// How many of `a` and `b` are values.
  [[nodiscard]] int operands() const { return kind < add ? 0 : kind <= multiply ? 2 : 1; }
};

struct Parameter {
  enum Range : Index { any, non_negative, positive };
  std::string name;
  Index value = 0;
  bool derived = false;
  double start = 0.0;
  Index range = any;
  std::string fixed_because;  ///< empty if it may be set
  std::string slha;
};

/// A value whose real part must stay above zero.
struct Requirement {
  Index value = 0;
  std::string text;
};

/// The values of a mass in numerators, and of the squared mass in denominators.
struct Mass {
  Index mass = 0;
  Index squared = 0;
};

/// A renormalisation constant: the Laurent series pole / eps + logarithm * ln(mu^2 / GeV^2) + finite, of three values.
struct Constant {
  Index pole = 0;
  Index logarithm = 0;
  Index finite = 0;
};

struct Formulas {
  std::vector<Rational> rationals;
  std::vector<Operation> operations;
  std::vector<Parameter> parameters;
  std::vector<Requirement> requirements;
  std::vector<Mass> masses;         ///< the first is zero
  std::vector<Constant> constants;  ///< the first is 1
};

/// Appends to formulas. What it is asked for twice, it appends once.
class FormulaBuilder {
 public:
  /// `formulas` must outlive the builder. Adds the first mass and the first constant if they are missing.
  explicit FormulaBuilder(Formulas& formulas);

  [[nodiscard]] Formulas& formulas() const { return *formulas_; }

  /// The place of a fraction among the rationals.
  Index rational(Rational number);

  // These return values.
  Index operation(Index kind, Index a = 0, Index b = 0);
  Index number(std::int64_t numerator, std::int64_t denominator = 1);
  Index sum(Index a, Index b) { return operation(Operation::add, a, b); }
  Index product(Index a, Index b) { return operation(Operation::multiply, a, b); }

  /// The place of a constant among the constants.
  Index constant(const Constant& values);

 private:
  Formulas* formulas_;
  std::map<std::pair<std::int64_t, std::int64_t>, Index> rationals_;
  std::map<std::tuple<Index, Index, Index>, Index> operations_;
  std::map<std::tuple<Index, Index, Index>, Index> constants_;
};

}  // namespace amplgen::program
