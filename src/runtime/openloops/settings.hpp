// The parameters that a client has set, by the names and with the defaults of OpenLoops 2 (arXiv:1907.13071).
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "amplgen/evaluator.hpp"
#include "runtime/store/store.hpp"

namespace amplgen::openloops {

struct UnknownParameter : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

class Settings {
 public:
  Settings();

  /// These throw UnknownParameter, or std::invalid_argument for a value that is not supported, and then change nothing.
  void set(std::string_view key, double value);
  void set(std::string_view key, std::string_view text);
  [[nodiscard]] double get(std::string_view key) const;

  /// By the first of a parameter's names in settings.cpp, or by amplgen's name for a mass or a width.
  [[nodiscard]] double operator[](const std::string& name) const { return values_.at(name); }

  /// Changes whenever an evaluator needs `apply` again, or another library.
  [[nodiscard]] std::size_t version() const { return version_; }

  /// Fills in all that shapes the code of the request's channel. Throws std::invalid_argument.
  void shape(StoreRequest& request) const;

  /// Throws std::invalid_argument if the channel depends on a value that amplgen cannot follow.
  void require_supported(const StoreRequest& request, int alpha_s_power) const;

  /// Sets all inputs but alpha_s.
  void apply(Evaluator& evaluator) const;

  /// What the client may not expect of these values; empty if there is nothing.
  [[nodiscard]] std::string caution() const;

  [[nodiscard]] std::string listing() const;

 private:
  void store(const std::string& name, double value);
  [[nodiscard]] std::optional<double> given(const std::string& name) const;
  [[nodiscard]] bool has_fermi_scheme() const;
  [[nodiscard]] double alpha() const;

  std::map<std::string, double, std::less<>> values_;  ///< some have no default, and are there only once they are set
  std::size_t version_ = 1;
};

}  // namespace amplgen::openloops
