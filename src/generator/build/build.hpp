// From a card to a generated directory with its compiled library.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include "generator/build/installation.hpp"
#include "generator/build/manifest.hpp"

namespace amplgen {

struct Request;

struct BuildOptions {
  std::optional<std::filesystem::path> directory;  ///< by default, the card's `name`
  std::size_t parallel = 1;
  bool compile = true;
};

struct BuildOutcome {
  std::string name;
  std::filesystem::path directory;  ///< absolute
  bool was_up_to_date = false;
};

/// The absolute path of the directory that the user names. Throws InputError if it cannot be one.
std::filesystem::path output_directory(const std::filesystem::path& named);

/// Whether the directory was made from the same input, and still has all its files and its own library.
bool directory_is_current(const std::filesystem::path& directory, const Manifest& wanted);

/// Brings the directory up to date with the card. If this throws, the directory is as it was. `report` receives lines
/// for the user. Call it while the process has a single thread.
BuildOutcome build_directory(const std::filesystem::path& card, const BuildOptions& options,
                             const Installation& installation, const std::function<void(const std::string&)>& report);

/// The same for a card that has been read, or for a request that no card stands for. It does not report the notes.
BuildOutcome build_directory(const Request& request, const std::optional<std::string>& card_text,
                             const BuildOptions& options, const Installation& installation,
                             const std::function<void(const std::string&)>& report);

}  // namespace amplgen
