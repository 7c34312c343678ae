// What the generated OLP_* functions of a BLHA library hand to the runtime. docs/blha.md describes their behaviour.
#pragma once

#include <cstddef>
#include <memory>
#include <mutex>
#include <span>
#include <string_view>

namespace amplgen::abi1 {

struct Library;

struct OlpProcess {
  enum Type : unsigned { tree, colour_tree, spin_colour_tree, loop, loop_induced };
  enum Omit : unsigned { helicity_average = 1, colour_average = 2, symmetry_factor = 4 };
  Type type;
  unsigned part;  ///< among the contract's
  unsigned omit;  ///< a sum of `Omit`
  unsigned incoming;
  unsigned legs;
  int pdg[7];  // NOLINT(modernize-avoid-c-arrays)
};

struct OlpSetting {
  const char* name;
  double value;
};

struct OlpContract {
  enum Strip : unsigned { strong = 1, weak = 2, loop_factor = 4 };
  const char* release;
  const char* text;
  int first_label;
  unsigned strip;         ///< a sum of `Strip`: gs = 1, e = 1, and no alpha_s / (2 pi) in OLP_EvalSubProcess2
  double fermi_constant;  ///< in the G_F scheme its start value, and otherwise 0
  double accuracy_target;
  std::span<const Library* (*const)()> parts;
  std::span<const OlpProcess> processes;
  std::span<const OlpSetting> settings;  ///< the order's electroweak inputs, and the widths that stay zero
};

/// All the state of one BLHA library. Calls wait for each other, never throw, and explain failures on standard error.
class Olp {
 public:
  explicit Olp(const OlpContract& contract) noexcept;
  Olp(const Olp&) = delete;
  Olp& operator=(const Olp&) = delete;
  ~Olp();

  /// A C string, or a Fortran string with its length, without the blanks around it.
  static std::string_view text(const char* characters, std::size_t length = std::string_view::npos) noexcept;

  // These return the status of the standard.
  int start(std::string_view contract_file) noexcept;
  int set_parameter(std::string_view name, double real, double imaginary) noexcept;
  int option(std::string_view assignment) noexcept;

  /// Returns the accuracy. `alpha_s` is null for OLP_EvalSubProcess2.
  double evaluate(int label, const double* momenta, double mu, const double* alpha_s, double* results) noexcept;
  void print_parameters(std::string_view file) noexcept;
  void info(char* name, char* version, char* message) const noexcept;
  static void polarisation_vector(const double* momentum, const double* reference, double* vector) noexcept;

 private:
  struct State;
  template <class Value, class Work>
  Value guarded(Value failure, const Work& work) noexcept;

  const OlpContract& contract_;
  std::mutex mutex_;
  std::unique_ptr<State> state_;
};

}  // namespace amplgen::abi1
