// Compiles parameters and couplings into the program that the runtime evaluates in each precision.
#pragma once

#include <cln/rational.h>

#include <map>
#include <tuple>

#include "generator/model/model.hpp"
#include "generator/plan/plan.hpp"

namespace amplgen {

class ValueCompiler {
 public:
  explicit ValueCompiler(const Model& model);

  /// The step of the program that holds this function of the parameters.
  Index value(const GiNaC::ex& expression);
  Index rational(const cln::cl_RA& number);
  /// The particle's entry in the table of masses.
  Index mass(const Particle& particle);

  [[nodiscard]] const ValuePlan& plan() const { return plan_; }

 private:
  Index operation(Index kind, Index a = 0, Index b = 0);
  Index compile(const GiNaC::ex& expression);
  Index compile_number(const GiNaC::numeric& number);
  Index compile_power(const GiNaC::ex& base, const GiNaC::numeric& exponent);

  ValuePlan plan_;
  std::map<GiNaC::ex, Index, GiNaC::ex_is_less> values_;
  std::map<std::tuple<Index, Index, Index>, Index> operations_;
  std::map<cln::cl_RA, Index> rationals_;
  std::map<std::size_t, Index> masses_;
};

}  // namespace amplgen
