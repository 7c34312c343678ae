#include "cli/support/output.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

#include "text/words.hpp"

namespace amplgen::cli {
namespace {

void require_written_output() {
  if (std::ferror(stdout) != 0) throw std::system_error(errno, std::generic_category(), "cannot write the output");
}

}  // namespace

void print(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), stdout);
  require_written_output();
}

void flush_output() {
  std::fflush(stdout);
  require_written_output();
}

void tell(const std::string& message) { std::fputs((std::string(trim(message)) + "\n").c_str(), stderr); }

void Warnings::warn(const std::string& kind, const std::string& message) {
  if (++counts_[kind] <= shown) tell("warning: " + message);
}

void Warnings::summarise() const {
  for (const auto& [kind, count] : counts_) {
    if (count > shown) tell(fmt::format("warning: {} {}; only the first {} were shown", count, kind, shown));
  }
}

}  // namespace amplgen::cli
