// From model files to a flat list of statements: finds files, follows `include` and unrolls `for`.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "text/input_error.hpp"

namespace amplgen {

/// For a card, a model file or a parameter card.
inline constexpr std::size_t max_input_file_bytes = 1 << 20;

/// The bytes of a regular file, or nothing if there is none. Throws InputError if it is unreadable or too large.
std::optional<std::string> load_from_disk(const std::filesystem::path& path);

/// Where the files come from that a card or a model names.
struct InputFiles {
  std::filesystem::path model_folder;
  std::function<std::optional<std::string>(const std::filesystem::path&)> load = load_from_disk;
};

struct LoadedFile {
  std::filesystem::path path;
  std::string bytes;
};

/// Finds a bundled model by its name, or else a file relative to `folder`. An error is placed at `where`, if given.
LoadedFile find_model(const std::string& name_or_path, const std::filesystem::path& folder, const InputFiles& files,
                      const std::optional<Location>& where);

struct Statement {
  std::string keyword;
  std::string text;  ///< what follows the keyword, in lower case
  Location location;
};

std::vector<Statement> read_statements(const LoadedFile& model, const InputFiles& files);

}  // namespace amplgen
