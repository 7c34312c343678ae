#include "checks/stability.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <future>
#include <span>

#include "checks/cpu_time.hpp"
#include "checks/deviation.hpp"

namespace amplgen::checks {
namespace {

/// Each precision takes this many points in a row, so that it is timed with its code in the cache.
constexpr std::size_t survey_chunk = 16;

struct PrecisionRun {
  PrecisionRun(const Evaluator& model, Precision precision) : evaluator(model) { evaluator.set_precision(precision); }

  void evaluate(std::span<const Momentum> momenta, std::size_t legs, double mu) {
    seconds += cpu_seconds_of([&] {
      for (std::size_t i = 0; i * legs < momenta.size(); ++i) {
        results[i] = evaluator.evaluate(momenta.subspan(i * legs, legs), mu);
      }
    });
  }

  Evaluator evaluator;
  std::array<Result, survey_chunk> results;
  double seconds = 0.0;
};

double true_error(const Evaluator& evaluator, const Result& found, const Result& reference) {
  if (evaluator.order() == Order::lo) return scaled_difference(found.born, reference.born, reference.born);
  return scaled_difference(found.finite, reference.finite, virtual_scale(evaluator, reference));
}

/// Takes chunks of `points` until none is left. Returns the seconds of `auto` and of double precision alone.
std::array<double, 2> survey_chunks(const Evaluator& model, const FlatPhaseSpace& space, double mu,
                                    std::span<SurveyedPoint> points, std::atomic<std::size_t>& next) {
  PrecisionRun automatic(model, Precision::automatic);
  PrecisionRun plain(model, Precision::double_only);
  PrecisionRun high(model, Precision::high);
  const std::size_t legs = model.legs().size();
  std::vector<Momentum> momenta;
  for (std::size_t first = 0; (first = next.fetch_add(survey_chunk)) < points.size();) {
    const std::size_t count = std::min(survey_chunk, points.size() - first);
    momenta.resize(count * legs);
    for (std::size_t i = 0; i < count; ++i) space.point(first + i, {&momenta[i * legs], legs});
    // They take turns to go first, since the second finds the processor's predictions trained on these points.
    const bool swapped = first / survey_chunk % 2 == 1;
    for (PrecisionRun* run : {swapped ? &plain : &automatic, swapped ? &automatic : &plain, &high}) {
      run->evaluate(momenta, legs, mu);
    }
    for (std::size_t i = 0; i < count; ++i) {
      const Result& found = automatic.results[i];
      const Result& reference = high.results[i];
      points[first + i] = {true_error(model, found, reference), true_error(model, plain.results[i], reference),
                           found.accuracy, found.status,
                           reference.status == Status::ok || reference.status == Status::rescued};
    }
  }
  return {automatic.seconds, plain.seconds};
}

}  // namespace

Survey survey_points(const Evaluator& evaluator, const FlatPhaseSpace& space, double mu, std::size_t count,
                     std::size_t threads) {
  Survey survey;
  survey.points.resize(count);
  std::atomic<std::size_t> next = 0;
  std::vector<std::future<std::array<double, 2>>> workers(threads);
  for (auto& worker : workers) {
    worker = std::async(std::launch::async, [&] { return survey_chunks(evaluator, space, mu, survey.points, next); });
  }
  for (auto& worker : workers) {
    const auto [automatic, plain] = worker.get();
    survey.automatic_seconds += automatic;
    survey.double_only_seconds += plain;
  }
  return survey;
}

SurveySummary summarise_survey(const Survey& survey) {
  const std::vector<SurveyedPoint>& points = survey.points;
  const auto share = [&](auto holds) {
    return static_cast<double>(std::ranges::count_if(points, holds)) / static_cast<double>(points.size());
  };
  SurveySummary summary;
  summary.within_1e6 = share([](const SurveyedPoint& p) { return p.error <= 1e-6; });
  summary.within_1e8 = share([](const SurveyedPoint& p) { return p.error <= 1e-8; });
  summary.rescued = share([](const SurveyedPoint& p) { return p.status == Status::rescued; });
  summary.unstable = share([](const SurveyedPoint& p) { return p.status == Status::unstable; });
  summary.rescue_time = std::max(0.0, 1 - survey.double_only_seconds / survey.automatic_seconds);
  for (std::size_t i = 0; i < points.size(); ++i) {
    const SurveyedPoint& p = points[i];
    summary.largest_error = std::max(summary.largest_error, p.error);
    if (p.status == Status::invalid) ++summary.invalid;
    if (p.error > 10 * p.accuracy && p.error > 1e-13) ++summary.underestimated;
    if (!p.reference_is_sound) ++summary.unsound_references;
    if (p.status == Status::ok && (!summary.worst_ok_point || p.error > points[*summary.worst_ok_point].error)) {
      summary.worst_ok_point = i;
    }
  }
  return summary;
}

}  // namespace amplgen::checks
