// The cards in tests/reference/gosam, and the values that GoSam's examples publish for them.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "support/programs.hpp"

namespace amplgen::test {

inline std::string gosam_card_text(const std::string& name) {
  return text_of(AMPLGEN_SOURCE_DIR "/tests/reference/gosam/" + name + ".rc");
}

inline nlohmann::json gosam_values(const std::string& name) {
  return nlohmann::json::parse(text_of(AMPLGEN_SOURCE_DIR "/tests/reference/gosam/values.json")).at(name);
}

}  // namespace amplgen::test
