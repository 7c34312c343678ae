// The `key=value` lines of GoSam's process cards and configuration files, and the names of its particles.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/input_error.hpp"

namespace amplgen {

struct GosamProperty {
  std::string key;  ///< as it is written
  std::string value;
  Location location;

  /// The value's parts between commas, trimmed, without the empty ones.
  [[nodiscard]] std::vector<std::string> items() const;
  [[nodiscard]] bool is_true() const;
  /// Throws InputError: "'KEY' CAUSE".
  [[noreturn]] void refuse(const std::string& cause) const;
};

class GosamProperties {
 public:
  /// Adds a file's undecoded bytes. Of a repeated key the last value counts. Throws InputError.
  void read(std::string_view bytes, const std::string& file_name);
  /// Adds one line: a key and its value, with '=', ':' or a blank between them.
  void add(const std::string& line, const Location& where);

  /// `key` is in lower case. Null if it is absent or has no value.
  [[nodiscard]] const GosamProperty* find(const std::string& key) const;
  /// By their keys in lower case.
  [[nodiscard]] const std::map<std::string, GosamProperty>& all() const { return properties_; }

 private:
  std::map<std::string, GosamProperty> properties_;
};

/// The PDG number of a particle of GoSam's Standard Model, by name or number; 0 for an electroweak ghost.
std::optional<int> gosam_particle(const std::string& word);

}  // namespace amplgen
