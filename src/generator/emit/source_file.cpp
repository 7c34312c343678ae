#include "generator/emit/source_file.hpp"

#include <fmt/format.h>

#include "text/words.hpp"

namespace amplgen {

std::string escaped_for_source(std::string_view text) {
  std::string result;
  for (const char c : text) {
    const bool plain = c >= ' ' && c <= '~' && c != '"' && c != '\\' && c != '?';
    result += plain ? std::string(1, c) : fmt::format("\\{:03o}", static_cast<unsigned char>(c));
  }
  return result;
}

std::string source_comment(std::string_view text, std::string_view indent) {
  constexpr std::size_t line_length = 120;
  const std::string start = std::string(indent) + "//";
  std::string lines;
  std::string line = start;
  for (const std::string& word : split_words(escaped_for_source(text))) {
    if (line != start && line.size() + word.size() >= line_length) {
      lines += line + "\n";
      line = start;
    }
    line += " " + word;
  }
  return lines + line + "\n";
}

}  // namespace amplgen
