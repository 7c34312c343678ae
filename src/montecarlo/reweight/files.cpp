#include "montecarlo/reweight/files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "montecarlo/reweight/chunk.hpp"
#include "text/words.hpp"

namespace amplgen {

ReweightFiles::ReweightFiles(ReweightPlan plan)
    : plan_(std::move(plan)), checkpoint_(reweight_checkpoint(plan_.output)) {
  std::error_code ignored;
  for (const std::filesystem::path& written : {plan_.output, EventFile::draft_of(plan_.output)}) {
    if (std::filesystem::equivalent(plan_.input, written, ignored)) {
      throw InputError({written.string()}, "this is the input, which is never overwritten; choose another output");
    }
  }
  open_input();
  if (declares_weight(reader_->head(), plan_.names[0].id)) {
    throw InputError({plan_.input.string()}, "the events have a weight " + plan_.names[0].id +
                                                 " already; --prefix gives the new ones other names");
  }
  if (fold_case(reader_->head().text).find("generated with powheg") != std::string::npos) {
    plan_.tell("warning: POWHEG's events hold the virtual correction already; K is a correction only to Born events");
  }

  std::optional<ReweightProgress> saved;
  if (const auto bytes = checkpoint_.read()) saved = ReweightProgress::unpacked(*bytes);
  const bool can_reread = std::filesystem::is_regular_file(plan_.input, ignored);
  const bool fits = saved && saved->settings == plan_.settings && can_reread && skip_to(*saved);
  output_.emplace(plan_.output, fits ? std::optional(saved->output) : std::nullopt);
  has_checkpoint_ = output_->position().text_bytes > 0;
  if (has_checkpoint_) {
    state_ = std::move(*saved);
    plan_.tell(fmt::format("continuing after {} events, from {}", events_read_, checkpoint_.path().string()));
    return;
  }
  if (saved) plan_.tell("the checkpoint does not fit these events, settings or draft; starting from the first event");
  checkpoint_.remove();
  if (events_read_ > 0 || truncation_) open_input();
  state_.settings = plan_.settings;
  output_->append(head_with_weights(reader_->head(), plan_.prefix, plan_.names, plan_.remark));
}

void ReweightFiles::open_input() {
  reader_.reset();
  bytes_.emplace(plan_.input);
  try {
    reader_.emplace(*bytes_, plan_.input.string());
  } catch (const InputError& error) {
    if (bytes_->failure().empty()) throw;
    throw InputError(fmt::format("{} ({})", error.what(), bytes_->failure()));
  }
  events_read_ = 0;
  checksum_read_ = text_checksum(0, reader_->head().text);
  truncation_.reset();
}

std::optional<LheEventText> ReweightFiles::read_event() {
  std::optional<LheEventText> event;
  try {
    event = reader_->next();
  } catch (const TruncatedEvents& error) {
    truncation_ = error.what();
  }
  if (!event) {
    if (bytes_->failure().empty() || (truncation_ && bytes_->ended_early())) return event;
    throw InputError(reader_->location(), "the file is damaged: " + bytes_->failure());
  }
  ++events_read_;
  checksum_read_ = text_checksum(text_checksum(checksum_read_, event->before), event->text);
  return event;
}

bool ReweightFiles::skip_to(const ReweightProgress& saved) {
  while (events_read_ < saved.summary.events()) {
    if (!read_event()) return false;
  }
  return checksum_read_ == saved.input_checksum;
}

std::optional<std::string> ReweightFiles::next() {
  // Small chunks at first, so that a few slow events keep all workers busy too.
  const std::uint64_t end = events_read_ + std::min<std::uint64_t>(8 + events_read_ / 32, 256);
  Packer chunk;
  while (events_read_ < end && chunk.bytes.size() < 1 << 17) {
    const std::optional<LheEventText> event = read_event();
    if (!event) break;
    pack_event(chunk, *event, checksum_read_);
  }
  return chunk.bytes.empty() ? std::nullopt : std::optional(std::move(chunk.bytes));
}

void ReweightFiles::take(const std::string& result) {
  output_->append(unpack_result(result, state_.summary, state_.input_checksum));
  const Clock::time_point now = Clock::now();
  if (std::chrono::duration<double>(now - last_save_).count() >= plan_.checkpoint_seconds) save();
  if (now - last_report_ >= std::chrono::seconds(10)) {
    plan_.tell(fmt::format("{} events", state_.summary.events()));
    last_report_ = now;
  }
}

void ReweightFiles::save() {
  output_->keep();
  state_.output = output_->position();
  checkpoint_.write(state_.packed());
  has_checkpoint_ = true;
  last_save_ = Clock::now();
}

void ReweightFiles::finish() {
  if (truncation_ && !plan_.allow_truncated) {
    if (has_checkpoint_) save();
    throw InputError(fmt::format("{}\nNo output was written. --allow-truncated reweights the {} complete events.",
                                 *truncation_, events_read_));
  }
  if (truncation_) plan_.tell("warning: " + *truncation_);
  output_->append(reader_->tail());
  output_->finish();
  checkpoint_.remove();
}

}  // namespace amplgen
