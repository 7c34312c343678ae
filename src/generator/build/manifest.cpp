#include "generator/build/manifest.hpp"

#include <algorithm>
#include <cctype>
#include <vector>

#include "files/whole_files.hpp"
#include "text/input_error.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr const char* manifest_heading = "amplgen-manifest 1";

bool is_library_name(const std::string& name) {
  return !name.empty() && std::ranges::all_of(name, [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; });
}

bool stays_inside_directory(const std::filesystem::path& path) {
  return path.is_relative() && std::none_of(path.begin(), path.end(), [](const auto& part) { return part == ".."; });
}

bool read_manifest_entry(const std::vector<std::string>& words, Manifest& manifest) {
  if (words.size() == 2 && words[0] == "name" && is_library_name(words[1])) {
    manifest.name = words[1];
  } else if (words.size() == 2 && words[0] == "sources") {
    manifest.source_key = words[1];
  } else if (words.size() == 2 && words[0] == "compiler") {
    manifest.compiler_key = words[1];
  } else if (words.size() == 3 && words[0] == "file" && stays_inside_directory(words[2])) {
    manifest.files.emplace(words[2], words[1]);
  } else {
    return false;
  }
  return true;
}

}  // namespace

std::string Manifest::text() const {
  std::string lines = std::string(manifest_heading) + "\nname " + name + "\nsources " + source_key + "\ncompiler " +
                      compiler_key + "\n";
  for (const auto& [path, digest] : files) lines.append("file ").append(digest).append(" ").append(path) += '\n';
  return lines;
}

std::optional<Manifest> Manifest::read(const std::filesystem::path& directory) {
  const std::filesystem::path path = directory / file_name;
  std::error_code ignored;
  const std::filesystem::file_status status = std::filesystem::symlink_status(path, ignored);
  if (!std::filesystem::exists(status)) return std::nullopt;

  const std::vector<std::string> lines = split_words(file_contents(path).value_or(""), "\r\n");
  if (!std::filesystem::is_regular_file(status) || lines.empty() || lines[0] != manifest_heading) {
    throw InputError({path.string()}, "this is no manifest that this release of amplgen can read");
  }
  Manifest manifest;
  for (std::size_t i = 1; i < lines.size(); ++i) {
    if (!read_manifest_entry(split_words(lines[i]), manifest)) {
      throw InputError({path.string(), static_cast<int>(i + 1)}, "amplgen did not write " + in_quotes(lines[i]));
    }
  }
  if (manifest.name.empty()) throw InputError({path.string()}, "the library's name is missing");
  return manifest;
}

}  // namespace amplgen
