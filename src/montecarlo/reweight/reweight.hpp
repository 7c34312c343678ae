// Attaches the local K-factor to the events of a Les Houches file.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "montecarlo/parallel/workers.hpp"
#include "montecarlo/pdf/pdf.hpp"
#include "montecarlo/reweight/summary.hpp"

namespace amplgen {

struct ReweightTask {
  std::filesystem::path input;
  std::filesystem::path output;
  std::string prefix;  ///< of the names of the weights
  std::vector<double> scale_factors;
  std::optional<double> scale;     ///< in GeV, in the place of the events'
  bool keeps_alpha_s = false;      ///< whether the evaluator's alpha_s takes the place of the events'
  std::optional<Pdf> pdf;          ///< whose alpha_s takes the place of the events'
  std::optional<double> accuracy;  ///< the target
  std::string origin;              ///< for the header, such as "amplgen 1.0 with the library tops"
  std::string library_key;         ///< a checkpoint counts only for a library with the same
  double checkpoint_seconds = 0.0;
  bool allow_truncated = false;
  std::function<void(const std::string&)> tell;  ///< receives warnings and progress
};

struct ReweightOutcome {
  ReweightSummary summary;
  bool truncated = false;
};

/// Every rank calls this, and the leader gets the outcome. All channels take the parameters of the leader's
/// `evaluator`, which is one of the library's. Throws InputError.
std::optional<ReweightOutcome> reweight_events(const Library& library, Evaluator evaluator, const ReweightTask& task,
                                               Workers& workers);

}  // namespace amplgen
