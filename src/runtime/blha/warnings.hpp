// Messages to the user of a Monte Carlo, which may call a million times with the same fault.
#pragma once

#include <fmt/core.h>

#include <cstdio>
#include <set>
#include <string>

namespace amplgen {

class ClientWarnings {
 public:
  /// Says each thing once, on standard error.
  void warn(const std::string& message) {
    if (said_.size() >= most || !said_.insert(message).second) return;
    fmt::print(stderr, "amplgen: {}\n", message);
    if (said_.size() == most) fmt::print(stderr, "amplgen: further warnings are not shown\n");
  }

 private:
  static constexpr std::size_t most = 30;
  std::set<std::string> said_;
};

}  // namespace amplgen
