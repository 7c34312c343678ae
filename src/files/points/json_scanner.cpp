#include "files/points/json_scanner.hpp"

#include <cstdio>
#include <limits>

namespace amplgen {
namespace {

constexpr std::size_t longest_json_word = 2000;
constexpr int deepest_json_nesting = 100;

}  // namespace

void JsonScanner::refuse(const std::string& expected) {
  if (peek() == EOF) throw InputError(location(), "the file ends where " + expected + " should follow");
  std::string found = bare_word();
  if (found.empty()) found = static_cast<char>(file_.sbumpc());
  throw InputError(location(), "expected " + expected + ", found " + in_quotes(found));
}

bool JsonScanner::accept(char wanted) {
  if (peek() != wanted) return false;
  file_.sbumpc();
  return true;
}

void JsonScanner::require(char wanted, const char* description) {
  if (!accept(wanted)) refuse(description);
}

void JsonScanner::sequence(char open, char close, const std::function<void()>& item) {
  require(open, open == '[' ? "a list in [ ]" : "an object in { }");
  if (++depth_ > deepest_json_nesting) {
    throw InputError(location(), "brackets nest deeper than the limit of " + std::to_string(deepest_json_nesting));
  }
  while (!accept(close)) {
    item();
    if (peek() != close) require(',', close == ']' ? "',' or ']'" : "',' or '}'");
  }
  --depth_;
}

void JsonScanner::object(const std::function<void(const std::string&)>& member) {
  sequence('{', '}', [&] {
    const std::string key = string();
    require(':', "':'");
    member(key);
  });
}

void JsonScanner::array(const std::function<void()>& element) { sequence('[', ']', element); }

/// Keeps only the start of a long string, and leaves escapes as they are: none occurs in a key or a number that we use.
std::string JsonScanner::string() {
  require('"', "a key in double quotes");
  std::string text;
  for (bool escaped = false;;) {
    const int c = file_.sbumpc();
    if (c == EOF || c == '\n') throw InputError(location(), "a string has no closing quote");
    if (c == '"' && !escaped) return text;
    escaped = c == '\\' && !escaped;
    if (text.size() < longest_json_word) text += static_cast<char>(c);
  }
}

std::string JsonScanner::bare_word() {
  std::string word;
  for (int c = peek(); c > ' ' && c != ',' && c != ':' && c != '"' && c != '[' && c != ']' && c != '{' && c != '}';
       c = file_.snextc()) {
    word += static_cast<char>(c);
    if (word.size() > longest_json_word) throw InputError(location(), in_quotes(word) + " is too long for a number");
  }
  return word;
}

double JsonScanner::number() {
  const bool quoted = peek() == '"';
  const std::string word = quoted ? string() : bare_word();
  if (word.empty() && !quoted) refuse("a number");
  if (word == "null") return std::numeric_limits<double>::quiet_NaN();
  const std::optional<double> value = parse_number(trim(word));
  if (!value) throw InputError(location(), in_quotes(word) + " is not a number");
  return *value;
}

void JsonScanner::skip_value() {
  const int first = peek();
  if (first == '{') {
    object([&](const std::string&) { skip_value(); });
  } else if (first == '[') {
    array([&] { skip_value(); });
  } else if (first == '"') {
    string();
  } else if (bare_word().empty()) {
    refuse("a value");
  }
}

void JsonScanner::require_end() {
  if (peek() != EOF) refuse("the end of the file");
}

}  // namespace amplgen
