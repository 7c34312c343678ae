#include "generator/build/quoting.hpp"

#include <algorithm>
#include <cctype>

#include "text/input_error.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

bool is_plain_character(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte >= 0x80 || std::isalnum(byte) != 0 || std::string_view("_-+=.,/@%:").find(c) != std::string_view::npos;
}

}  // namespace

bool is_plain_word(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_plain_character); }

std::string shell_word(std::string_view text) {
  if (is_plain_word(text)) return std::string(text);
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

std::string shell_command(const std::vector<std::string>& words) {
  std::vector<std::string> quoted(words.size());
  std::ranges::transform(words, quoted.begin(), shell_word);
  return join(quoted, " ");
}

std::string cmake_argument(std::string_view text) {
  std::string argument = "\"";
  for (const char c : text) {
    if (c == '\\' || c == '"' || c == '$' || c == ';') argument += '\\';
    argument += c;
  }
  return argument + "\"";
}

std::string pkg_config_word(std::string_view text) {
  std::string word;
  for (const char c : text) {
    if (c == '\n' || c == '\r') throw InputError("the path " + in_quotes(text) + " holds a line break");
    if (!is_plain_character(c)) word += '\\';
    word += c;
  }
  return word;
}

std::vector<std::string> run_path_flags(const std::string& folder) {
  if (folder.find(',') == std::string::npos) return {"-Wl,-rpath," + folder};
  return {"-Xlinker", "-rpath", "-Xlinker", folder};
}

}  // namespace amplgen
