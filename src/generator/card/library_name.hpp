// The name of a generated library, which is also its namespace, the prefix of its C functions and its header's name.
#pragma once

#include <filesystem>
#include <string>

#include "text/input_error.hpp"

namespace amplgen {

/// A safe name that stays as near to the card's file name as it can.
std::string default_library_name(const std::filesystem::path& card);

/// Throws InputError if the name is not safe.
void check_library_name(const std::string& name, const Location& where);

}  // namespace amplgen
