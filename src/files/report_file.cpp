#include "files/report_file.hpp"

#include <unistd.h>

#include <string_view>
#include <utility>

#include "files/interrupts.hpp"
#include "files/whole_files.hpp"
#include "text/input_error.hpp"

namespace amplgen {
namespace {

/// Sets the digest in the stamp. Returns "" if there is no stamp.
std::string with_fresh_stamp(std::string text) {
  constexpr std::string_view blank = ReportFile::stamp;
  constexpr std::string_view lead = blank.substr(0, blank.rfind(' ') + 1);
  const std::size_t place = text.find(lead);
  if (place == std::string::npos) return "";
  text.replace(place, blank.size(), blank);
  return text.replace(place, blank.size(), std::string(lead) + content_digest(text));
}

}  // namespace

ReportFile::ReportFile(std::filesystem::path path) : path_(std::move(path)) {
  if (!path_.has_filename() || access(std::filesystem::absolute(path_).parent_path().c_str(), W_OK | X_OK) != 0) {
    throw InputError({path_.string()}, "cannot create a file of this name");
  }
  require_replaceable();
}

void ReportFile::require_replaceable() const {
  const std::filesystem::file_status status = std::filesystem::symlink_status(path_);
  if (!std::filesystem::exists(status)) return;
  const std::string text = std::filesystem::is_regular_file(status) ? file_contents(path_).value_or("") : "";
  if (text.empty() || with_fresh_stamp(text) != text) {
    throw InputError({path_.string()}, "amplgen did not write this, or it has changed since; choose another name");
  }
}

void ReportFile::write(std::string text) const {
  const DeferredInterrupts interrupts;
  require_replaceable();
  const std::filesystem::path draft = path_.string() + ".amplgen-" + std::to_string(getpid());
  write_new_file(draft, with_fresh_stamp(std::move(text)));
  std::filesystem::rename(draft, path_);
}

}  // namespace amplgen
