#include "files/checkpoint.hpp"

#include <utility>

#include "files/whole_files.hpp"
#include "text/input_error.hpp"

namespace amplgen {

Checkpoint::Checkpoint(std::filesystem::path path, std::string_view kind, int version, int oldest_version)
    : path_(std::move(path)),
      opening_("amplgen " + std::string(kind) + " checkpoint "),
      version_(version),
      oldest_version_(oldest_version) {}

std::string Checkpoint::first_line(int version, std::string_view state) const {
  return opening_ + std::to_string(version) + ", digest " + content_digest(state) + "\n";
}

std::optional<std::string> Checkpoint::read() const {
  const std::string bytes = file_contents(path_).value_or("");
  if (bytes.empty()) return std::nullopt;
  if (!bytes.starts_with(opening_)) {
    throw InputError({path_.string()}, "amplgen did not write this; move it away, or choose another output");
  }
  std::string state = bytes.substr(bytes.find('\n') + 1);
  for (int version = oldest_version_; version <= version_; ++version) {
    if (bytes.starts_with(first_line(version, state))) return state;
  }
  return std::nullopt;
}

void Checkpoint::write(std::string_view state) const {
  std::filesystem::remove(draft());
  write_new_file(draft(), first_line(version_, state).append(state));
  std::filesystem::rename(draft(), path_);
}

void Checkpoint::remove() const {
  std::filesystem::remove(draft());
  std::filesystem::remove(path_);
}

}  // namespace amplgen
