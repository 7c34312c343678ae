// Compiles parameters and couplings into the formulas that the runtime evaluates in each precision.
#pragma once

#include <cln/rational.h>

#include <map>

#include "generator/model/model.hpp"
#include "generator/plan/plan.hpp"

namespace amplgen {

class ValueCompiler {
 public:
  explicit ValueCompiler(const Model& model);
  ValueCompiler(const ValueCompiler&) = delete;
  ValueCompiler& operator=(const ValueCompiler&) = delete;

  /// The value that holds this function of the parameters.
  Index value(const GiNaC::ex& expression);
  Index rational(const cln::cl_RA& number);
  /// The particle's entry in the table of masses.
  Index mass(const Particle& particle);

  [[nodiscard]] const program::Formulas& formulas() const { return formulas_; }
  program::FormulaBuilder& builder() { return builder_; }

 private:
  Index operation(Index kind, Index a = 0, Index b = 0) { return builder_.operation(kind, a, b); }
  Index compile(const GiNaC::ex& expression);
  Index compile_number(const GiNaC::numeric& number);
  Index compile_power(const GiNaC::ex& base, const GiNaC::numeric& exponent);

  program::Formulas formulas_;
  program::FormulaBuilder builder_{formulas_};
  std::map<GiNaC::ex, Index, GiNaC::ex_is_less> values_;
  std::map<std::size_t, Index> masses_;
};

}  // namespace amplgen
