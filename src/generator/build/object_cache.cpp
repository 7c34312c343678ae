#include "generator/build/object_cache.hpp"

#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <random>
#include <system_error>
#include <tuple>
#include <utility>

#include "files/whole_files.hpp"
#include "text/environment.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

// A file is named GROUP-DIGEST.amplgen-object, with the digest of all its bytes. It holds a line of the heading, a line
// of its pieces, and the object. A release that changes this changes the heading, and so compiles anew.
constexpr std::string_view object_heading = "amplgen-object 1";
constexpr std::string_view object_suffix = ".amplgen-object";
constexpr std::size_t digest_length = 16;

std::string object_file_name(const std::string& group, std::string_view bytes) {
  return group + "-" + content_digest(bytes) + std::string(object_suffix);
}

bool is_object_file_name(std::string_view name) {
  constexpr std::size_t stem = 2 * digest_length + 1;
  return name.find_first_not_of("0123456789abcdef-") == stem && name[digest_length] == '-' &&
         name.substr(stem) == object_suffix;
}

std::string object_head(const std::vector<std::string>& pieces) {
  return std::string(object_heading) + "\n" + join(pieces, " ") + "\n";
}

std::vector<std::string> pieces_in(const std::filesystem::path& file) {
  std::ifstream stream(file, std::ios::binary);
  std::string line;
  if (!std::getline(stream, line) || line != object_heading || !std::getline(stream, line)) return {};
  return split_words(line);
}

}  // namespace

ObjectCache::ObjectCache(std::filesystem::path folder, std::uintmax_t capacity)
    : folder_(std::move(folder)), capacity_(capacity) {}

std::optional<ObjectCache> ObjectCache::of_user() {
  const std::string named = variable_or_nothing("AMPLGEN_CACHE");
  if (named == "off") return std::nullopt;
  if (!named.empty()) return ObjectCache(named);
  const std::filesystem::path caches = variable_or_nothing("XDG_CACHE_HOME");
  if (caches.is_absolute()) return ObjectCache(caches / "amplgen");
  const std::filesystem::path home = variable_or_nothing("HOME");
  if (home.is_absolute()) return ObjectCache(home / ".cache/amplgen");
  return std::nullopt;
}

std::vector<std::filesystem::path> ObjectCache::own_files() const {
  std::vector<std::filesystem::path> files;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder_, error), end; !error && entry != end; entry.increment(error)) {
    std::error_code ignored;
    if (is_object_file_name(entry->path().filename().string()) && is_regular_file(entry->symlink_status(ignored))) {
      files.push_back(entry->path());
    }
  }
  std::ranges::sort(files);
  return files;
}

std::vector<std::string> ObjectCache::fetch(const std::string& group, std::set<std::string>& wanted) const {
  struct Candidate {
    std::filesystem::path file;
    std::vector<std::string> pieces;
  };
  std::vector<Candidate> candidates;
  for (const std::filesystem::path& file : own_files()) {
    if (file.filename().string().starts_with(group)) candidates.push_back({file, pieces_in(file)});
  }
  const auto use_of = [&](const Candidate& candidate) {
    return std::ranges::count_if(candidate.pieces, [&](const std::string& piece) { return wanted.contains(piece); });
  };

  std::vector<std::string> objects;
  while (!candidates.empty()) {
    const auto best = std::ranges::max_element(candidates, {}, use_of);
    if (use_of(*best) == 0) break;
    const std::string bytes = file_contents(best->file).value_or("");
    const std::string head = object_head(best->pieces);
    std::error_code ignored;
    if (best->file.filename() == object_file_name(group, bytes) && bytes.starts_with(head)) {
      objects.push_back(bytes.substr(head.size()));
      for (const std::string& piece : best->pieces) wanted.erase(piece);
      std::filesystem::last_write_time(best->file, std::filesystem::file_time_type::clock::now(), ignored);
    }
    candidates.erase(best);
  }
  return objects;
}

std::string ObjectCache::store(const std::string& group, const std::set<std::string>& pieces,
                               std::string_view object) const {
  const std::string bytes = object_head({pieces.begin(), pieces.end()}) + std::string(object);
  if (bytes.size() > capacity_ / 4) return "";
  // This name fits no bytes, so a run that is killed now leaves only a damaged object, which `trim` removes in time.
  const std::string unique = std::to_string(getpid()) + " " + std::to_string(std::random_device()());
  const std::filesystem::path unfinished = folder_ / object_file_name(std::string(digest_length, '0'), unique);
  try {
    std::filesystem::create_directories(folder_);
    write_new_file(unfinished, bytes);
    std::filesystem::rename(unfinished, folder_ / object_file_name(group, bytes));
  } catch (const std::system_error& error) {
    std::error_code ignored;
    std::filesystem::remove(unfinished, ignored);
    return folder_.string() + ": " + error.code().message();
  }
  return "";
}

void ObjectCache::trim() const {
  std::vector<std::tuple<std::filesystem::file_time_type, std::uintmax_t, std::filesystem::path>> files;
  for (const std::filesystem::path& file : own_files()) {
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(file, error);
    if (!error) files.emplace_back(std::filesystem::last_write_time(file, error), size, file);
  }
  std::ranges::sort(files, std::greater<>());
  std::uintmax_t total = 0;
  for (const auto& [time, size, file] : files) {
    std::error_code ignored;
    total += size;
    if (total > capacity_) std::filesystem::remove(file, ignored);
  }
}

}  // namespace amplgen
