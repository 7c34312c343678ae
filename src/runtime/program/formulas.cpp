#include "runtime/program/formulas.hpp"

#include <numeric>

namespace amplgen::program {

FormulaBuilder::FormulaBuilder(Formulas& formulas) : formulas_(&formulas) {
  const Index zero = number(0);
  if (formulas.masses.empty()) formulas.masses.push_back({zero, zero});
  if (formulas.constants.empty()) constant({zero, zero, number(1)});
}

Index FormulaBuilder::rational(Rational number) {
  const std::int64_t common = std::gcd(number.numerator, number.denominator);
  number = {number.numerator / common, number.denominator / common};
  const auto [entry, is_new] =
      rationals_.try_emplace({number.numerator, number.denominator}, next_index(formulas_->rationals));
  if (is_new) formulas_->rationals.push_back(number);
  return entry->second;
}

Index FormulaBuilder::operation(Index kind, Index a, Index b) {
  const auto [entry, is_new] = operations_.try_emplace({kind, a, b}, next_index(formulas_->operations));
  if (is_new) formulas_->operations.push_back({kind, a, b});
  return entry->second;
}

Index FormulaBuilder::number(std::int64_t numerator, std::int64_t denominator) {
  return operation(Operation::rational, rational({numerator, denominator}));
}

Index FormulaBuilder::constant(const Constant& values) {
  const auto [entry, is_new] =
      constants_.try_emplace({values.pole, values.logarithm, values.finite}, next_index(formulas_->constants));
  if (is_new) formulas_->constants.push_back(values);
  return entry->second;
}

}  // namespace amplgen::program
