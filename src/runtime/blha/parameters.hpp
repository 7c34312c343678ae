// The parameters that a BLHA client has set, for all parts of its library.
#pragma once

#include <complex>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "runtime/program/contract.hpp"
#include "text/foreign_parameters.hpp"

namespace amplgen {

class OlpParameters {
 public:
  explicit OlpParameters(const program::OlpContract& contract);

  /// Returns "", or why the value is ignored. Throws std::invalid_argument, and changes nothing, if it cannot be set.
  std::string set(std::string_view name, std::complex<double> value);

  /// Gives an evaluator of this part all values but alpha_s. `version` changes whenever that is needed again.
  void copy_to(Evaluator& evaluator, std::size_t part) const;
  [[nodiscard]] std::size_t version() const { return version_; }
  /// Of the contract's variants, the one whose masses are zero where the client's are.
  [[nodiscard]] std::size_t variant() const { return variant_; }
  [[nodiscard]] double alpha_s() const { return alpha_s_; }
  [[nodiscard]] std::string listing() const;

 private:
  std::string set_electroweak(const NamedValue& input);
  void apply_electroweak(const ElectroweakInputs& given);
  std::string set_mass_or_width(const NamedValue& input);
  void set_ckm_element(const std::string& name, std::optional<double> real, std::optional<double> imaginary);
  void confirm_derived(const NamedValue& input) const;
  [[nodiscard]] std::set<std::size_t> parts_in_use() const;
  [[nodiscard]] bool is_absent_lepton(const std::string& name) const;

  const program::OlpContract& contract_;
  std::vector<Evaluator> parts_;  ///< one for each part, to hold and check its values
  ElectroweakValues start_;
  ElectroweakValues current_;
  ElectroweakInputs given_;
  double alpha_s_ = 0.0;
  std::size_t version_ = 1;
  std::size_t variant_ = 0;
};

}  // namespace amplgen
