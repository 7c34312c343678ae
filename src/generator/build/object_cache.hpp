// Keeps compiled code, so that other cards and later runs need not compile it again.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace amplgen {

/// An object belongs to a group, which stands for the compiler, the flags and the headers, and holds some pieces, such
/// as kernels. Groups and pieces are named by digests.
///
/// Each object is one file that appears by a rename and never changes, so runs can share the folder without locks.
/// Nothing here throws: what is missing, damaged or unreadable is not found.
class ObjectCache {
 public:
  static constexpr std::uintmax_t default_capacity = std::uintmax_t{256} << 20U;

  explicit ObjectCache(std::filesystem::path folder, std::uintmax_t capacity = default_capacity);

  /// The one in AMPLGEN_CACHE, or else in the user's cache folder. None if that variable says `off`, or if the user has
  /// no home.
  static std::optional<ObjectCache> of_user();

  /// Returns objects that hold some of the `wanted` pieces, and removes those pieces from the set.
  [[nodiscard]] std::vector<std::string> fetch(const std::string& group, std::set<std::string>& wanted) const;

  /// Returns the cause if the object could not be kept, and otherwise "".
  [[nodiscard]] std::string store(const std::string& group, const std::set<std::string>& pieces,
                                  std::string_view object) const;

  /// Removes the objects that were used longest ago, until the rest fit the capacity. Other files stay.
  void trim() const;

 private:
  [[nodiscard]] std::vector<std::filesystem::path> own_files() const;

  std::filesystem::path folder_;
  std::uintmax_t capacity_;
};

}  // namespace amplgen
