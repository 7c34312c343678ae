// The state of an unfinished integration on the disk.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace amplgen::cli {

/// Its name holds a digest of all that the result depends on, so no other run can take it up.
class Checkpoint {
 public:
  Checkpoint(const std::filesystem::path& folder, const std::string& identity);

  /// Empty if there is none. Throws InputError for a damaged one, or one of another version.
  [[nodiscard]] std::vector<double> read() const;
  void write(const std::vector<double>& state) const;
  void remove() const;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
  std::string heading_;
};

}  // namespace amplgen::cli
