// GoSam's process cards. docs/gosam.md says how their keys are read.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "generator/card/request.hpp"

namespace amplgen {

/// Whether the undecoded bytes set `in` or `out`, which no card of amplgen's does, and not `process`.
bool is_gosam_card(std::string_view bytes, const std::string& file_name);

/// As parse_request.
Request gosam_request(std::string_view bytes, const std::filesystem::path& card, const InputFiles& files);

}  // namespace amplgen
