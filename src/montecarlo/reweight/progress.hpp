// How far a run of `amplgen reweight` has come.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

#include "files/checkpoint.hpp"
#include "montecarlo/events/event_file.hpp"
#include "montecarlo/reweight/summary.hpp"

namespace amplgen {

struct ReweightProgress {
  std::string settings;              ///< all that the output depends on, but for the input
  std::uint32_t input_checksum = 0;  ///< of the input up to the last event in `summary`
  EventFile::Position output;
  ReweightSummary summary;

  static ReweightProgress unpacked(std::string_view bytes);
  [[nodiscard]] std::string packed() const;
};

/// Where the progress towards this output is kept.
Checkpoint reweight_checkpoint(const std::filesystem::path& output);

}  // namespace amplgen
