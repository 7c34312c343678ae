// Compares `auto` with `high` on flat points.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "montecarlo/phase_space/flat.hpp"

namespace amplgen::checks {

/// Errors are measured as `Result::accuracy` is defined; one that is not a number is infinite.
struct SurveyedPoint {
  double error = 0.0;
  double error_without_rescue = 0.0;
  double accuracy = 0.0;
  Status status = Status::invalid;
  bool reference_is_sound = false;  ///< whether `high` met the accuracy target itself
};

struct Survey {
  std::vector<SurveyedPoint> points;
  double automatic_seconds = 0.0;
  double double_only_seconds = 0.0;
};

/// Apart from the times, the result does not depend on the number of threads.
Survey survey_points(const Evaluator& evaluator, const FlatPhaseSpace& space, double mu, std::size_t count,
                     std::size_t threads);

/// Every share is a fraction of 1.
struct SurveySummary {
  double largest_error = 0.0;
  double within_1e6 = 0.0;
  double within_1e8 = 0.0;
  double rescued = 0.0;
  double unstable = 0.0;
  double rescue_time = 0.0;
  std::size_t invalid = 0;
  std::size_t underestimated = 0;  ///< errors above both ten times `accuracy` and 1e-13
  std::size_t unsound_references = 0;
  std::optional<std::size_t> worst_ok_point;
};

SurveySummary summarise_survey(const Survey& survey);

}  // namespace amplgen::checks
