// Where this copy of amplgen keeps its models, headers and runtime.
#pragma once

#include <filesystem>
#include <string>

namespace amplgen {

/// The release, such as "0.1.0".
std::string version();

struct Installation {
  std::filesystem::path executable;
  std::filesystem::path models;
  std::filesystem::path headers;  ///< the folder that holds amplgen/
  std::filesystem::path runtime;  ///< the folder that holds libamplgen.so

  /// Looks beside the running executable, as in a build tree, and then one folder up, as in an installation.
  static Installation find();

  /// Changes with the executable, the headers and their places: all that generated code takes from amplgen.
  [[nodiscard]] std::string digest() const;
};

}  // namespace amplgen
