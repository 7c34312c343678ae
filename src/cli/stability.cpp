#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "checks/stability.hpp"
#include "checks/stability_plot.hpp"
#include "cli/commands.hpp"
#include "cli/support/library.hpp"
#include "cli/support/point_source.hpp"
#include "files/json.hpp"
#include "files/report_file.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

using checks::Survey;
using checks::SurveyedPoint;
using checks::SurveySummary;

std::string survey_as_json(const Survey& survey, const SurveySummary& s) {
  Json worst_ok;
  if (s.worst_ok_point) {
    const SurveyedPoint& point = survey.points[*s.worst_ok_point];
    worst_ok = {{"point", *s.worst_ok_point + 1}, {"error", point.error}, {"accuracy", point.accuracy}};
  }
  return json_text({{"points", survey.points.size()},
                    {"largest_error", s.largest_error},
                    {"within_1e-6", s.within_1e6},
                    {"within_1e-8", s.within_1e8},
                    {"rescued", s.rescued},
                    {"unstable", s.unstable},
                    {"rescue_time", s.rescue_time},
                    {"underestimated", s.underestimated},
                    {"worst_ok", worst_ok}});
}

std::string survey_as_text(const Survey& survey, const SurveySummary& s) {
  const auto percent = [](const char* name, double share) {
    return fmt::format("  {:17}{:.6g}%\n", name, 100 * share);
  };
  std::string text = fmt::format("  largest error    {:.1e}\n", s.largest_error);
  text += percent("within 1e-6", s.within_1e6) + percent("within 1e-8", s.within_1e8);
  text += percent("rescued", s.rescued) + percent("unstable", s.unstable);
  text += fmt::format("  time in rescue   {:.1f}%\n", 100 * s.rescue_time);
  text += fmt::format("  underestimated   {} (errors above both 10 x accuracy and 1e-13)\n", s.underestimated);
  if (s.worst_ok_point) {
    const SurveyedPoint& point = survey.points[*s.worst_ok_point];
    text += fmt::format("  worst ok point   {:.1e} (point {}, accuracy {:.1e})\n", point.error, *s.worst_ok_point + 1,
                        point.accuracy);
  }
  return text;
}

/// A points file with the largest errors first.
std::string worst_points_file(const Survey& survey, const Evaluator& evaluator, const FlatPhaseSpace& space,
                              double mu) {
  constexpr std::size_t kept = 20;
  std::vector<std::size_t> order(survey.points.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater<>(), [&](std::size_t i) { return survey.points[i].error; });
  order.resize(std::min(kept, order.size()));

  Json entries = Json::array();
  std::vector<Momentum> momenta(evaluator.legs().size());
  for (const std::size_t i : order) {
    space.point(i, momenta);
    const SurveyedPoint& point = survey.points[i];
    entries.push_back({{"number", i + 1},
                       {"error", point.error},
                       {"accuracy", point.accuracy},
                       {"status", to_string(point.status)},
                       {"mu", mu},
                       {"momenta", momenta}});
  }
  return json_text({{"source", ReportFile::stamp},
                    {"process", evaluator.process()},
                    {"alpha_s", evaluator.get("alpha_s")},
                    {"points", entries}});
}

}  // namespace

int run_stability(const Arguments& arguments) {
  const Usage usage{"amplgen stability",
                    "DIR",
                    "Compares --precision auto with high on random points, and draws the errors and their estimates.",
                    {{{"points", "N", "the number of random points (default: 1000)"},
                      {"mu", "MU", "the renormalisation scale in GeV (default: sqrt(s))"}},
                     phase_space_options(),
                     evaluator_options(),
                     {{"accuracy", "TARGET", "rescue points whose accuracy is worse (default: 1e-7)"},
                      {"jobs,j", "N", "use N threads (default: one for each processor)"},
                      {"output,o", "FILE", "where to draw (default: DIR/stability.svg)"},
                      {"worst", "FILE", "write the 20 points with the largest errors as a points file"},
                      {"json", "", "print one JSON document"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;
  const std::size_t count = line->count("points").value_or(1000);
  if (count > 100'000'000) throw InputError("--points is above the limit of 100 million");
  const Evaluator evaluator = evaluator_for(*line);
  const FlatPhaseSpace space = phase_space_for(*line, evaluator);
  const double mu = line->positive_number("mu").value_or(space.energy());
  const ReportFile plot(
      line->text("output").value_or(std::filesystem::path(line->operand().value()) / "stability.svg"));
  std::optional<ReportFile> worst;
  if (const auto path = line->text("worst")) worst.emplace(*path);

  const Survey survey = checks::survey_points(evaluator, space, mu, count, line->jobs());
  const SurveySummary summary = summarise_survey(survey);
  const std::string title = fmt::format("{}: {} flat points at {} GeV", evaluator.process(), count, space.energy());
  print(line->has("json") ? survey_as_json(survey, summary) : title + "\n" + survey_as_text(survey, summary));
  flush_output();
  if (summary.invalid > 0) tell(fmt::format("warning: {} points are invalid", summary.invalid));
  if (summary.unsound_references > 0) {
    tell(fmt::format("warning: at {} points, high precision missed the target too", summary.unsound_references));
  }
  plot.write(stability_plot(survey, title));
  tell("wrote " + plot.path().string());
  if (worst) {
    worst->write(worst_points_file(survey, evaluator, space, mu));
    tell("wrote " + worst->path().string());
  }
  return 0;
}

}  // namespace amplgen::cli
