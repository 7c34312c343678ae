// The options of one command. Every mistake in them is an InputError.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace amplgen::cli {

struct Option {
  const char* name;   ///< such as "points", or "output,o" with a short form
  const char* value;  ///< what the help calls its value; "" for a switch
  const char* help;
  bool repeats = false;
};

struct Usage {
  std::string command;  ///< such as "amplgen eval"
  std::string operand;  ///< such as "DIR"; in brackets if it may be left out
  std::string summary;
  std::vector<std::vector<Option>> option_groups;
};

class CommandLine {
 public:
  /// Prints the help and returns nothing if the arguments ask for it.
  static std::optional<CommandLine> parse(const Usage& usage, const std::vector<std::string>& arguments);

  [[nodiscard]] const std::optional<std::string>& operand() const { return operand_; }
  [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }
  [[nodiscard]] std::vector<std::string> all(const std::string& name) const;
  [[nodiscard]] std::optional<std::string> text(const std::string& name) const;
  [[nodiscard]] std::optional<double> positive_number(const std::string& name) const;
  /// A whole number from `least` up, which may be written as 1e6.
  [[nodiscard]] std::optional<std::uint64_t> count(const std::string& name, std::uint64_t least = 1) const;
  /// The value of --jobs, by default the number of processors.
  [[nodiscard]] std::size_t jobs() const;

 private:
  std::optional<std::string> operand_;
  std::map<std::string, std::vector<std::string>> values_;
};

}  // namespace amplgen::cli
