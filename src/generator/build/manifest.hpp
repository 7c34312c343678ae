// The record of what amplgen wrote into a generated directory, and from what.
#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <utility>

namespace amplgen {

struct Manifest {
  static constexpr const char* file_name = "amplgen.manifest";
  static constexpr const char* no_key = "none";

  std::string name;                   ///< the library's
  std::string source_key = no_key;    ///< a digest of all that the sources depend on
  std::string compiler_key = no_key;  ///< a digest of the compiler and its flags
  /// Relative paths, each with the digest of its contents. While a file is being replaced, it has two entries.
  std::set<std::pair<std::string, std::string>> files;

  [[nodiscard]] std::string library_path() const { return "lib/lib" + name + ".so"; }
  [[nodiscard]] std::string text() const;

  /// Nothing if the directory has no manifest. Throws InputError for one that this release did not or cannot write.
  static std::optional<Manifest> read(const std::filesystem::path& directory);
};

}  // namespace amplgen
