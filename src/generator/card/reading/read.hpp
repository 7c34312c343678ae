// Reads a card of either kind, amplgen's or GoSam's.
#pragma once

#include <filesystem>
#include <string_view>

#include "generator/card/request.hpp"

namespace amplgen {

/// Reads its model too. `model_folder` holds the bundled models. Throws InputError.
Request read_request(const std::filesystem::path& card, const std::filesystem::path& model_folder);

/// The same for a card's undecoded bytes. `card` gives its name and its folder, and is not opened.
Request parse_request(std::string_view bytes, const std::filesystem::path& card, const InputFiles& files);

}  // namespace amplgen
