// The state of an unfinished run on the disk: a line with its kind, its version and a digest, and then its bytes.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace amplgen {

class Checkpoint {
 public:
  /// `kind` names the command. Files of the versions from `oldest_version` up to `version` are read.
  Checkpoint(std::filesystem::path path, std::string_view kind, int version, int oldest_version);

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// Nothing if there is none, or if it is damaged or of another version. Throws InputError for a foreign file.
  [[nodiscard]] std::optional<std::string> read() const;
  /// Replaces the file in one step.
  void write(std::string_view state) const;
  void remove() const;

 private:
  [[nodiscard]] std::string first_line(int version, std::string_view state) const;
  [[nodiscard]] std::filesystem::path draft() const { return path_.string() + ".amplgen-draft"; }

  std::filesystem::path path_;
  std::string opening_;
  int version_;
  int oldest_version_;
};

}  // namespace amplgen
