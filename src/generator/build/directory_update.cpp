#include "generator/build/directory_update.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <system_error>
#include <utility>

#include "files/whole_files.hpp"
#include "text/input_error.hpp"

namespace amplgen {
namespace {

/// Starts the name of a staging folder, and names the file inside that marks it as amplgen's.
constexpr const char* staging_mark = ".amplgen-staging";

std::filesystem::file_type type_of_entry(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::symlink_status(path, ignored).type();
}

/// The first part of `path` that stands where a folder is needed and is none. A link to a folder is none.
std::filesystem::path obstacle_above(const std::filesystem::path& directory, const std::filesystem::path& path) {
  std::filesystem::path folder = directory;
  for (const std::filesystem::path& part : path.parent_path()) {
    folder /= part;
    const std::filesystem::file_type type = type_of_entry(folder);
    if (type == std::filesystem::file_type::not_found) break;
    if (type != std::filesystem::file_type::directory) return folder;
  }
  return {};
}

bool descriptor_names(int descriptor, const std::filesystem::path& path) {
  struct stat opened {};
  struct stat named {};
  return fstat(descriptor, &opened) == 0 && stat(path.c_str(), &named) == 0 && opened.st_dev == named.st_dev &&
         opened.st_ino == named.st_ino;
}

/// Some file systems report a full disk only now.
void flush_to_disk(const std::filesystem::path& file) {
  const int descriptor = open(file.c_str(), O_RDONLY | O_CLOEXEC);
  const bool flushed = descriptor >= 0 && (fsync(descriptor) == 0 || errno == EINVAL);
  const int cause = errno;
  if (descriptor >= 0) close(descriptor);
  if (!flushed) throw std::system_error(cause, std::generic_category(), "cannot write " + file.string());
}

}  // namespace

DirectoryUpdate::DirectoryUpdate(const std::filesystem::path& directory,
                                 const std::function<void(const std::string&)>& report)
    : directory_(std::filesystem::absolute(directory)) {
  try {
    lock(report);
    previous_ = Manifest::read(directory_).value_or(Manifest());
    std::string pattern = (directory_ / staging_mark).string() + "-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) {
      const int cause = errno;
      throw std::system_error(cause, std::generic_category(), "cannot write into " + directory_.string());
    }
    staging_ = pattern;
    write_new_file(staging_ / staging_mark, "");
  } catch (...) {
    clear_away();
    throw;
  }
}

DirectoryUpdate::~DirectoryUpdate() { clear_away(); }

void DirectoryUpdate::clear_away() noexcept {
  std::error_code ignored;
  if (!staging_.empty()) std::filesystem::remove_all(staging_, ignored);
  // This removes only empty folders.
  std::for_each(created_folders_.rbegin(), created_folders_.rend(), [](const auto& folder) { rmdir(folder.c_str()); });
  if (lock_ >= 0) close(lock_);
}

void DirectoryUpdate::create_folders(const std::filesystem::path& folder) {
  std::filesystem::path partial;
  for (const std::filesystem::path& part : folder) {
    partial /= part;
    if (mkdir(partial.c_str(), 0777) == 0) {
      created_folders_.push_back(partial);
      continue;
    }
    const int cause = errno;
    std::error_code ignored;
    if (std::filesystem::is_directory(partial, ignored)) continue;
    if (cause == EEXIST)
      throw InputError({partial.string()}, "this exists and is no directory; choose another with -o");
    throw std::system_error(cause, std::generic_category(), "cannot create " + partial.string());
  }
}

void DirectoryUpdate::lock(const std::function<void(const std::string&)>& report) {
  for (bool reported = false;; interrupts_.pause()) {
    create_folders(directory_);
    lock_ = open(directory_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (lock_ < 0) {
      const int cause = errno;
      if (cause == ENOENT) continue;  // another update has failed, and removed the directory that it made
      throw std::system_error(cause, std::generic_category(), "cannot open " + directory_.string());
    }
    if (flock(lock_, LOCK_EX | LOCK_NB) == 0) {
      if (descriptor_names(lock_, directory_)) return remove_abandoned_staging();
    } else if (errno != EWOULDBLOCK) {
      return;  // the file system has no locks
    } else if (!std::exchange(reported, true)) {
      report("waiting for another amplgen that writes into " + directory_.string());
    }
    close(std::exchange(lock_, -1));
  }
}

void DirectoryUpdate::remove_abandoned_staging() const {
  for (const std::filesystem::directory_entry& entry : std::filesystem::directory_iterator(directory_)) {
    if (entry.path().filename().string().starts_with(staging_mark) &&
        type_of_entry(entry) == std::filesystem::file_type::directory &&
        type_of_entry(entry.path() / staging_mark) == std::filesystem::file_type::regular) {
      std::error_code ignored;
      std::filesystem::remove_all(entry, ignored);
    }
  }
}

bool DirectoryUpdate::is_ours(const std::string& path) const {
  return obstacle_above(directory_, path).empty() &&
         type_of_entry(directory_ / path) == std::filesystem::file_type::regular &&
         previous_.files.contains({path, file_digest(directory_ / path)});
}

void DirectoryUpdate::require_replaceable(const std::string& path) const {
  const std::string advice = "; move it away, or choose another directory with -o";
  if (const std::filesystem::path obstacle = obstacle_above(directory_, path); !obstacle.empty()) {
    throw InputError({obstacle.string()}, "amplgen needs a folder of this name, and this is a file or a link" + advice);
  }
  if (type_of_entry(directory_ / path) == std::filesystem::file_type::not_found || is_ours(path)) return;
  const bool listed = std::ranges::any_of(previous_.files, [&](const auto& file) { return file.first == path; });
  throw InputError({(directory_ / path).string()},
                   (listed ? "this has changed since amplgen wrote it" : "amplgen did not write this") +
                       std::string(", and will not overwrite it") + advice);
}

void DirectoryUpdate::write(const std::string& path, std::string_view bytes) {
  std::filesystem::create_directories((staging_ / path).parent_path());
  write_new_file(staging_ / path, bytes);
  // A file of the user's that is already right, such as the card itself, stays theirs.
  if (!is_ours(path) && file_contents(directory_ / path) == bytes) return;
  reserve(path);
}

std::filesystem::path DirectoryUpdate::reserve(const std::string& path) {
  require_replaceable(path);
  std::filesystem::create_directories((staging_ / path).parent_path());
  staged_.insert(path);
  return staging_ / path;
}

void DirectoryUpdate::commit(Manifest manifest) {
  manifest.files.clear();
  for (const auto& file : previous_.files) {
    if (keep_previous_ && !staged_.contains(file.first)) manifest.files.insert(file);
  }
  for (const std::string& path : staged_) {
    flush_to_disk(staging_ / path);
    manifest.files.emplace(path, file_digest(staging_ / path));
  }
  // Should the process be killed between two renames, this manifest knows both the old and the new files as ours.
  Manifest interim{.name = previous_.name.empty() ? manifest.name : previous_.name, .files = previous_.files};
  interim.files.insert(manifest.files.begin(), manifest.files.end());
  for (const auto& [name, contents] : {std::pair{"interim", &interim}, std::pair{"final", &manifest}}) {
    write_new_file(staging_ / name, contents->text());
    flush_to_disk(staging_ / name);
  }
  for (const std::string& path : staged_) {
    require_replaceable(path);  // the user may have been at work while the compiler ran
    create_folders((directory_ / path).parent_path());
  }
  interrupts_.check();

  std::filesystem::rename(staging_ / "interim", directory_ / Manifest::file_name);
  for (const std::string& path : staged_) std::filesystem::rename(staging_ / path, directory_ / path);
  std::filesystem::rename(staging_ / "final", directory_ / Manifest::file_name);
  remove_obsolete_files(manifest);
}

void DirectoryUpdate::remove_obsolete_files(const Manifest& current) const {
  for (const auto& file : previous_.files) {
    const bool needed = staged_.contains(file.first) || current.files.contains(file);
    if (!needed && is_ours(file.first)) std::filesystem::remove(directory_ / file.first);
  }
}

}  // namespace amplgen
