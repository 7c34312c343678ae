// Whole files, read and written with every failure reported.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "text/digest.hpp"

namespace amplgen {

/// The bytes of a regular file; nothing if there is none, or if it cannot be read.
std::optional<std::string> file_contents(const std::filesystem::path& path);

/// Creates a file that must not exist yet. Throws std::system_error, for a full disk too, and then leaves no file.
void write_new_file(const std::filesystem::path& path, std::string_view bytes);

/// The digest of a regular file, or "" if there is none.
std::string file_digest(const std::filesystem::path& path);

}  // namespace amplgen
