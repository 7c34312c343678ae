// Loads the compiled library of a generated directory.
#pragma once

#include <filesystem>

#include "amplgen/evaluator.hpp"

namespace amplgen {

/// For the rest of the process's life. Throws InputError if the directory has no whole library.
const Library& load_library(const std::filesystem::path& directory);

}  // namespace amplgen
