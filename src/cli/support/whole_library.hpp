// The loader maps a shared library without looking at its size, so a partial copy ends the program with a bus error.
#pragma once

#include <filesystem>

namespace amplgen::cli {

/// Throws InputError if the file is not a shared library up to its last byte.
void require_whole_library(const std::filesystem::path& path);

}  // namespace amplgen::cli
