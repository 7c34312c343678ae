// The keys of a set's .info file and of the head of a member's file, which are YAML.
//
// yaml-cpp reads a value only when it is asked for. So a set still opens if its description, typed by hand, is no YAML.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "text/input_error.hpp"
#include "text/text_file.hpp"

namespace amplgen {

/// Every accessor throws InputError for a value of the wrong kind. An empty value or `null` counts as a missing one.
class PdfMetadata {
 public:
  /// `set_file` is for messages.
  explicit PdfMetadata(std::string set_file) : set_file_(std::move(set_file)) {}

  /// Reads up to the end, or with `to_separator` up to a line "---". Later keys replace earlier ones.
  void read(TextFile& file, bool to_separator);

  /// In lower case.
  [[nodiscard]] std::string word(const std::string& key, const std::string& fallback) const;
  [[nodiscard]] std::optional<double> number(const std::string& key) const;
  [[nodiscard]] std::optional<int> integer(const std::string& key) const;
  [[nodiscard]] std::vector<double> numbers(const std::string& key) const;

  /// A number that only describes the set. LHAPDF does not need these, so sets have placeholders there, which count
  /// as missing.
  [[nodiscard]] std::optional<double> remark(const std::string& key) const;

  /// The error for this key, at its line, or in the set's own file if it is missing.
  [[nodiscard]] InputError error(const std::string& key, const std::string& cause) const;

 private:
  struct Entry {
    std::string text;
    Location where;
  };
  [[nodiscard]] std::string text(const std::string& key) const;

  std::map<std::string, Entry> entries_;
  std::string set_file_;
};

}  // namespace amplgen
