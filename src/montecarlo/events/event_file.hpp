// An event file on its way to the disk. It is a draft until it is complete, and a later run can continue the draft.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string_view>

namespace amplgen {

/// The CRC-32 of some text and then `text`, from that of the first; it starts at 0.
std::uint32_t text_checksum(std::uint32_t before, std::string_view text);

class EventFile {
 public:
  /// How far a draft has come.
  struct Position {
    std::uint64_t bytes = 0;       ///< on the disk
    std::uint64_t text_bytes = 0;  ///< before compression
    std::uint32_t checksum = 0;    ///< CRC-32 of the text
  };

  static std::filesystem::path draft_of(const std::filesystem::path& path);

  /// Throws InputError if `path` cannot be created, or if it holds anything but an event file as amplgen wrote it.
  static void require_replaceable(const std::filesystem::path& path);

  /// Starts the draft, or continues it at `resume` if it is intact up to there: see `position`.
  /// A name that ends in .gz is compressed. Throws as `require_replaceable`, and if another run has the draft.
  explicit EventFile(std::filesystem::path path, const std::optional<Position>& resume = std::nullopt);
  EventFile(const EventFile&) = delete;
  EventFile& operator=(const EventFile&) = delete;
  /// Removes an unfinished draft, unless it was continued or `keep` was called.
  ~EventFile();

  /// The text is compressed piece by piece, so pieces should have many kilobytes.
  void append(std::string_view text);
  [[nodiscard]] const Position& position() const { return position_; }
  /// Puts the draft on the disk, to be continued from `position()` whatever becomes of this process.
  void keep();
  /// Writes a comment with the checksum and </LesHouchesEvents>, and gives the file its name.
  void finish();

 private:
  void write(std::string_view bytes);

  std::filesystem::path path_;
  std::filesystem::path draft_;
  bool compressed_;
  bool kept_ = false;
  int descriptor_ = -1;
  Position position_;
};

}  // namespace amplgen
