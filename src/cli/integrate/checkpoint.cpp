#include "cli/integrate/checkpoint.hpp"

#include <cstring>

#include "cli/support/report_file.hpp"
#include "generator/build/files.hpp"
#include "text/input_error.hpp"

// The format: a line with the version and the run's digest, a line with ReportFile's stamp, and the numbers as this
// machine stores them.

namespace amplgen::cli {

Checkpoint::Checkpoint(const std::filesystem::path& folder, const std::string& identity)
    : path_(folder / ("checkpoint-" + content_digest(identity))),
      heading_("amplgen checkpoint 2 of run " + content_digest(identity) + "\n") {}

std::vector<double> Checkpoint::read() const {
  if (!exists(symlink_status(path_))) return {};
  const auto unusable = [&] {
    return InputError({path_.string()}, "this checkpoint is damaged; remove it to start anew");
  };
  try {
    const ReportFile intact(path_);
  } catch (const InputError&) {
    throw unusable();
  }
  const std::string bytes = file_contents(path_).value_or("");
  const std::size_t start = heading_.size() + std::strlen(ReportFile::stamp) + 1;
  if (!bytes.starts_with(heading_) || bytes.size() < start || (bytes.size() - start) % sizeof(double) != 0)
    throw unusable();
  std::vector<double> state((bytes.size() - start) / sizeof(double));
  std::memcpy(state.data(), bytes.data() + start, bytes.size() - start);
  return state;
}

void Checkpoint::write(const std::vector<double>& state) const {
  std::string bytes = heading_ + ReportFile::stamp + "\n";
  bytes.append(reinterpret_cast<const char*>(state.data()), state.size() * sizeof(double));
  ReportFile(path_).write(std::move(bytes));
}

void Checkpoint::remove() const { std::filesystem::remove(path_); }

}  // namespace amplgen::cli
