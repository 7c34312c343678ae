// The parameters that a BLHA client has set, for all parts of its library.
#pragma once

#include <cstddef>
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
  std::string set(std::string_view name, double value);

  /// Gives an evaluator of this part all values but alpha_s. `version` changes whenever that is needed again.
  void copy_to(Evaluator& evaluator, std::size_t part) const;
  [[nodiscard]] std::size_t version() const { return version_; }
  [[nodiscard]] double alpha_s() const { return alpha_s_; }
  [[nodiscard]] std::string listing() const;

 private:
  std::string set_electroweak(const NamedValue& input);
  void apply_electroweak(const ElectroweakInputs& given);
  std::string set_mass_or_width(const NamedValue& input);
  [[nodiscard]] std::string confirm_derived(const NamedValue& input) const;
  [[nodiscard]] bool is_absent_lepton(const std::string& name) const;

  const program::OlpContract& contract_;
  std::vector<Evaluator> parts_;  ///< one for each part, to hold and check its values
  ElectroweakValues start_;
  ElectroweakValues current_;
  ElectroweakInputs given_;
  double alpha_s_ = 0.0;
  std::size_t version_ = 1;
};

}  // namespace amplgen
