// How far a run of `amplgen reweight` has come. It lies beside the draft of the output.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "cli/reweight/tally.hpp"
#include "montecarlo/events/event_file.hpp"

namespace amplgen::cli {

struct ReweightCheckpoint {
  std::string settings;              ///< all that the output depends on, but for the input
  std::uint32_t input_checksum = 0;  ///< of the input up to the last event in `tally`
  EventFile::Position output;
  Tally tally;

  static std::filesystem::path path_for(const std::filesystem::path& output);
  /// Nothing if there is none, or if it is damaged or of another version. Throws InputError for a foreign file.
  static std::optional<ReweightCheckpoint> read(const std::filesystem::path& path);
  /// Replaces the file in one step.
  void write(const std::filesystem::path& path) const;
  static void remove(const std::filesystem::path& path);
};

}  // namespace amplgen::cli
