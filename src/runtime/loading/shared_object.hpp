// Loads a generated library from its file.
#pragma once

#include <filesystem>
#include <string>

#include "amplgen/evaluator.hpp"

namespace amplgen {

/// For the rest of the process's life. `name` is the card's. Throws InputError if the file is not whole.
const Library& load_shared_object(const std::filesystem::path& path, const std::string& name);

}  // namespace amplgen
