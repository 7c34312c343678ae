// A file that a command writes on request. It carries its own digest, by which amplgen knows that it may replace it.
#pragma once

#include <filesystem>
#include <string>

namespace amplgen {

class ReportFile {
 public:
  /// The text must hold this once, in a comment or the like.
  static constexpr const char* stamp = "amplgen report 1, digest 0000000000000000";

  /// Throws InputError if the file cannot be created, or if it exists and is not as amplgen wrote it.
  explicit ReportFile(std::filesystem::path path);

  /// Replaces the file in one step.
  void write(std::string text) const;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  void require_replaceable() const;

  std::filesystem::path path_;
};

}  // namespace amplgen
