// Changes a generated directory all at once or not at all, and touches only files that amplgen wrote.
#pragma once

#include <filesystem>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "files/interrupts.hpp"
#include "generator/build/manifest.hpp"

namespace amplgen {

/// New files are written to a staging folder inside the directory, and `commit` renames them into place. Without a
/// commit the directory is left as it was, or removed if it was new. All paths of files are relative to it.
class DirectoryUpdate {
 public:
  /// Creates the directory if need be, and waits until no other update of it is under way.
  DirectoryUpdate(const std::filesystem::path& directory, const std::function<void(const std::string&)>& report);
  DirectoryUpdate(const DirectoryUpdate&) = delete;
  DirectoryUpdate& operator=(const DirectoryUpdate&) = delete;
  ~DirectoryUpdate();

  /// Stages a file. Throws InputError if it would replace one that is not amplgen's and has other contents.
  void write(const std::string& path, std::string_view bytes);
  /// Announces a file that another program will write, and returns the place for it. Throws as `write` does.
  std::filesystem::path reserve(const std::string& path);
  /// Keeps the files of the last update. By default, those that are not written again are removed.
  void keep_previous_files() { keep_previous_ = true; }

  /// Mirrors the directory; what else is put there is thrown away.
  [[nodiscard]] const std::filesystem::path& staging() const { return staging_; }
  [[nodiscard]] const DeferredInterrupts& interrupts() const { return interrupts_; }

  /// Moves the staged files into place, and records them in `manifest`.
  void commit(Manifest manifest);

 private:
  void create_folders(const std::filesystem::path& folder);
  void lock(const std::function<void(const std::string&)>& report);
  void remove_abandoned_staging() const;
  void clear_away() noexcept;
  [[nodiscard]] bool is_ours(const std::string& path) const;
  void require_replaceable(const std::string& path) const;
  void remove_obsolete_files(const Manifest& current) const;

  DeferredInterrupts interrupts_;
  std::filesystem::path directory_;
  std::filesystem::path staging_;
  std::vector<std::filesystem::path> created_folders_;
  int lock_ = -1;
  Manifest previous_;
  std::set<std::string> staged_;
  bool keep_previous_ = false;
};

}  // namespace amplgen
