#include "files/json.hpp"

namespace amplgen {
namespace {

/// On one line, with a blank after each comma and colon.
std::string json_line(const Json& value) {
  if (!value.is_structured()) return value.dump(-1, ' ', false, Json::error_handler_t::replace);
  std::string text;
  for (const auto& entry : value.items()) {
    text += (text.empty() ? "" : ", ") + (value.is_object() ? json_line(entry.key()) + ": " : "");
    text += json_line(entry.value());
  }
  return value.is_object() ? "{" + text + "}" : "[" + text + "]";
}

}  // namespace

std::string json_text(const Json& document) {
  std::string text;
  JsonStream stream([&](std::string_view piece) { text += piece; });
  stream.open_object();
  stream.add_members(document);
  stream.close();
  return text;
}

void JsonStream::start_entry(const std::string& key) {
  if (levels_.empty()) return;
  const bool is_first = std::exchange(levels_.back().is_empty, false);
  if (levels_.back().closing == ']') return output_(is_first ? "\n  " : ",\n  ");
  output_((is_first ? "" : ", ") + json_line(key) + ": ");
}

void JsonStream::open(const std::string& key, char opening, char closing) {
  start_entry(key);
  output_({&opening, 1});
  levels_.push_back({closing});
}

void JsonStream::add(const Json& value, const std::string& key) {
  start_entry(key);
  output_(json_line(value));
}

void JsonStream::add_members(const Json& object) {
  for (const auto& member : object.items()) {
    const Json& value = member.value();
    if (!value.is_array() || value.empty() || !value[0].is_object()) {
      add(value, member.key());
      continue;
    }
    open_list(member.key());
    for (const Json& entry : value) add(entry);
    close();
  }
}

void JsonStream::close() {
  const Level level = levels_.back();
  levels_.pop_back();
  if (level.closing == ']' && !level.is_empty) output_("\n");
  output_({&level.closing, 1});
  if (levels_.empty()) output_("\n");
}

}  // namespace amplgen
