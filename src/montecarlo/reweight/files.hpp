// The leader's side of `amplgen reweight`: it reads chunks of events, writes their results, and keeps a checkpoint.
#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "montecarlo/events/gzip_input.hpp"
#include "montecarlo/events/lhe_weights.hpp"
#include "montecarlo/reweight/progress.hpp"

namespace amplgen {

struct ReweightPlan {
  std::filesystem::path input;
  std::filesystem::path output;
  std::string prefix;
  std::vector<WeightName> names;
  std::string remark;    ///< for the header
  std::string settings;  ///< a checkpoint counts only if it has the same
  double checkpoint_seconds = 0.0;
  bool allow_truncated = false;
  std::function<void(const std::string&)> tell;  ///< receives warnings and progress
};

class ReweightFiles {
 public:
  /// Continues from the output's checkpoint if that fits the plan, the input and the draft. Throws InputError.
  explicit ReweightFiles(ReweightPlan plan);

  /// The input of the next chunk. Chunks do not depend on the workers, nor on where a run was continued.
  std::optional<std::string> next();
  void take(const std::string& result);
  /// Gives the output its name. Throws InputError if the input was truncated, unless the plan allows that.
  void finish();

  [[nodiscard]] const ReweightSummary& summary() const { return state_.summary; }
  [[nodiscard]] bool truncated() const { return truncation_.has_value(); }

 private:
  using Clock = std::chrono::steady_clock;

  void open_input();
  std::optional<LheEventText> read_event();
  bool skip_to(const ReweightProgress& saved);
  void save();

  ReweightPlan plan_;
  Checkpoint checkpoint_;
  std::optional<GzipInput> bytes_;
  std::optional<LheReader> reader_;
  std::uint64_t events_read_ = 0;
  std::uint32_t checksum_read_ = 0;
  std::optional<std::string> truncation_;  ///< its message
  std::optional<EventFile> output_;
  ReweightProgress state_;
  bool has_checkpoint_ = false;
  Clock::time_point last_save_ = Clock::now();
  Clock::time_point last_report_ = Clock::now();
};

}  // namespace amplgen
