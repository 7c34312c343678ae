// From a BLHA order to its contract and its library.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "generator/blha/order.hpp"
#include "generator/build/build.hpp"

namespace amplgen {

struct OlpOptions {
  BuildOptions build;
  bool for_powheg = false;   ///< labels from 0, and gs = e = 1 unless a configuration says otherwise
  bool for_whizard = false;  ///< labels from 1, and code for when the masses that it lists are zero after all
  bool as_gosam = false;     ///< labels from 0, GoSam's defaults, and stand-ins for its build files
  std::vector<std::filesystem::path> configurations;  ///< GoSam's; any of them brings in its defaults
};

/// Returns the contract. If a line of `order` has an error afterwards, the directory is as it was; otherwise it holds
/// the library. Call it while the process has a single thread.
std::string sign_order(OlpOrder& order, const OlpOptions& options, const Installation& installation,
                       const std::function<void(const std::string&)>& report);

}  // namespace amplgen
