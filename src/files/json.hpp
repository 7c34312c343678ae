// Writes JSON. Numbers have the fewest digits that read back exactly, and one that is not finite is null.
#pragma once

#include <functional>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace amplgen {

using Json = nlohmann::ordered_json;

/// A whole document, with a line for each entry of its outermost lists of objects.
std::string json_text(const Json& document);

/// Writes a document piece by piece, for one that is too large to hold or whose end is not known yet.
class JsonStream {
 public:
  explicit JsonStream(std::function<void(std::string_view)> output) : output_(std::move(output)) {}

  /// `key` counts only within an object. Each entry of a list gets a line.
  void open_object(const std::string& key = "") { open(key, '{', '}'); }
  void open_list(const std::string& key = "") { open(key, '[', ']'); }
  void add(const Json& value, const std::string& key = "");
  /// Adds each member of an object. A list of objects gets a line for each.
  void add_members(const Json& object);
  void close();

 private:
  struct Level {
    char closing;
    bool is_empty = true;
  };

  void start_entry(const std::string& key);
  void open(const std::string& key, char opening, char closing);

  std::function<void(std::string_view)> output_;
  std::vector<Level> levels_;
};

}  // namespace amplgen
