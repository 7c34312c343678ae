// Keeps a path as text in each language that amplgen writes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace amplgen {

/// Whether `text` needs no quoting in a shell or a pkg-config file.
bool is_plain_word(std::string_view text);

/// One word for a POSIX shell.
std::string shell_word(std::string_view text);

/// A command for a POSIX shell.
std::string shell_command(const std::vector<std::string>& words);

/// One quoted argument for CMake.
std::string cmake_argument(std::string_view text);

/// A part of a flag in a pkg-config file. That format cannot hold a line break, so this throws InputError for one.
std::string pkg_config_word(std::string_view text);

/// The compiler flags that put `folder` on a program's search path for libraries.
std::vector<std::string> run_path_flags(const std::string& folder);

}  // namespace amplgen
