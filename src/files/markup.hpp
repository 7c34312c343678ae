#pragma once

#include <string>
#include <string_view>

#include "text/words.hpp"

namespace amplgen {

/// One line of text for the content of an XML or HTML element, or for an attribute in either kind of quotes.
inline std::string markup_text(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    const bool special = c == '<' || c == '>' || c == '&' || c == '"' || c == '\'';
    escaped += special ? "&#" + std::to_string(c) + ";" : std::string(1, c);
  }
  return escaped;
}

}  // namespace amplgen
