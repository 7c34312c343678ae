// From a card to its cross section, its histograms and its events.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cross_section/preparation.hpp"
#include "montecarlo/integration/report.hpp"

namespace amplgen {

struct CrossSectionTask {
  std::filesystem::path card;
  std::optional<std::filesystem::path> directory;  ///< for the libraries; by default the card's name
  std::optional<std::filesystem::path> results;    ///< by default `results` in that directory
  std::optional<std::filesystem::path> events;     ///< the file for unweighted Born events
  std::size_t compilers = 1;
  double checkpoint_seconds = 0.0;
  Tell tell;
  /// Gets the result with its notes and warnings, before any file is written.
  std::function<void(const mc::IntegrationReport&, const std::vector<std::string>& notes)> take_result;
};

/// Every rank calls this. Only the leader reads the card, writes files and calls the task's functions. A run that was
/// killed goes on from its checkpoint. Throws InputError.
void compute_cross_section(const CrossSectionTask& task, Workers& workers);

}  // namespace amplgen
