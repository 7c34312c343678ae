// The numerical values of a model's parameters, in double precision.
#pragma once

#include <complex>
#include <map>
#include <vector>

#include "generator/model/model.hpp"

namespace amplgen {

class ParameterValues {
 public:
  /// Takes the inputs' start values and derives the rest.
  explicit ParameterValues(const std::vector<Parameter>& parameters);

  /// The value of a parameter's symbol or of a coupling; not finite after a division by zero.
  [[nodiscard]] std::complex<double> operator()(const GiNaC::ex& expression) const;

 private:
  std::map<GiNaC::ex, std::complex<double>, GiNaC::ex_is_less> values_;
};

inline bool is_finite_value(std::complex<double> value) {
  return std::isfinite(value.real()) && std::isfinite(value.imag());
}

}  // namespace amplgen
