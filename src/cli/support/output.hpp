// Results go to standard output, and messages to standard error.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>

namespace amplgen::cli {

/// Both throw std::system_error if standard output cannot be written.
void print(std::string_view text);
void flush_output();

/// Writes one line to standard error.
void tell(const std::string& message);

/// Shows the first few warnings of each kind, and counts the others.
class Warnings {
 public:
  /// `kind` completes the sentence "12 ...", as "points are invalid" does.
  void warn(const std::string& kind, const std::string& message);
  void summarise() const;

 private:
  static constexpr std::size_t shown = 5;
  std::map<std::string, std::size_t> counts_;
};

}  // namespace amplgen::cli
