// The files around the generated sources: headers, build files and an example.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "generator/build/installation.hpp"
#include "generator/generate.hpp"

namespace amplgen {

/// The text of each file, by its path within `directory`, which is absolute.
std::map<std::string, std::string> scaffold_files(const std::string& name, const std::vector<SourceFile>& sources,
                                                  const std::filesystem::path& directory,
                                                  const Installation& installation);

/// What the pkg-config file calls the directory. Only a plain path can be left for pkg-config to work out.
std::string pkg_config_prefix(const std::filesystem::path& directory);

/// A shell command that compiles the example program and links it to the library.
std::string example_link_command(const std::string& name, const std::filesystem::path& directory,
                                 const Installation& installation);

}  // namespace amplgen
