#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "checks/cpu_time.hpp"
#include "checks/fma_peak.hpp"
#include "cli/commands.hpp"
#include "cli/support/library.hpp"
#include "cli/support/point_source.hpp"
#include "files/json.hpp"
#include "runtime/evaluator/diagnostics.hpp"

namespace amplgen::cli {
namespace {

/// Repeats `pass` for at least half a second, in growing runs, so that reading the clock costs nothing.
template <class Pass>
double mean_seconds_of(const Pass& pass) {
  double seconds = 0.0;
  std::size_t passes = 0;
  for (std::size_t run = 1; seconds < 0.5; run = passes / 2 + 1) {
    seconds += checks::cpu_seconds_of([&] {
      for (std::size_t i = 0; i < run; ++i) pass();
    });
    passes += run;
  }
  return seconds / static_cast<double>(passes);
}

/// Where the time of one more pass goes.
template <class Pass>
Profile profile_of(Evaluator& evaluator, const Pass& pass) {
  Profile profile;
  Diagnostics::record(evaluator, &profile);
  profile.start();
  pass();
  Diagnostics::record(evaluator, nullptr);
  return profile;
}

/// One column for single calls and one for the batch call. `microseconds` are their CPU times a point.
std::string time_split(const Evaluator& evaluator, const std::array<Profile, 2>& profiles,
                       const std::array<double, 2>& microseconds) {
  constexpr std::array<const char*, Profile::parts> names{
      "kinematics", "trees", "numerators", "counterterms", "scalar integrals", "reduction", "error estimate", "rescue"};
  std::string text = fmt::format("{:36}{:>12}{:>12}\n", "", "single", "batch");
  const auto add_row = [&](std::string_view name, const auto& value) {
    text += fmt::format("{:36}{:12.2f}{:12.2f}\n", name, value(0), value(1));
  };
  const auto share = [&](int way, std::size_t part) {
    const auto& seconds = profiles[way].seconds;
    return seconds[part] / std::accumulate(seconds.begin(), seconds.end(), 0.0);
  };
  add_row("CPU time a point (us)", [&](int way) { return microseconds[way]; });
  for (std::size_t part = 0; part < names.size(); ++part) {
    add_row(fmt::format("  {} (%)", names[part]), [&](int way) { return 100 * share(way, part); });
  }
  const auto operations = [&](int way) { return Diagnostics::numerator_operations(evaluator, way == 1); };
  if (operations(0) == 0) return text;
  const auto rate = [&](int way) {
    return 1e-3 * operations(way) / (microseconds[way] * share(way, Profile::numerators));
  };
  add_row("Numerators: million operations", [&](int way) { return 1e-6 * operations(way); });
  add_row("  GFlop/s", rate);
  if (const std::optional<double> peak = checks::fma_peak()) {
    add_row(fmt::format("  of the FMA peak, {:.0f} GFlop/s (%)", *peak),
            [&](int way) { return 100 * rate(way) / *peak; });
  }
  return text;
}

}  // namespace

int run_bench(const Arguments& arguments) {
  const Usage usage{
      "amplgen bench",
      "DIR",
      "Measures the mean CPU time a point on one thread, rescue included, by single calls and by the batch call.",
      {point_options(), phase_space_options(), evaluator_options(), {{"json", "", "print one JSON document"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;
  Evaluator evaluator = evaluator_for(*line);

  std::vector<Momentum> momenta;
  std::vector<double> scales;
  Warnings warnings;
  visit_points(*line, evaluator, warnings, [&](std::span<const Momentum> point, double mu, const Location&) {
    momenta.insert(momenta.end(), point.begin(), point.end());
    scales.push_back(mu);
  });
  warnings.summarise();
  if (scales.empty()) throw InputError("there are no points to time");

  const std::size_t legs = momenta.size() / scales.size();
  std::vector<Result> results(scales.size());
  const auto evaluate_one = [&](std::size_t i) {
    results[i] = evaluator.evaluate({&momenta[i * legs], legs}, scales[i]);
  };
  evaluate_one(0);  // brings the code and its tables into memory
  const double to_microseconds = 1e6 / static_cast<double>(scales.size());
  const auto single_calls = [&] {
    for (std::size_t i = 0; i < scales.size(); ++i) evaluate_one(i);
  };
  const auto batch_call = [&] { evaluator.evaluate(momenta, scales, results); };
  const double single = to_microseconds * mean_seconds_of(single_calls);
  const double batch = to_microseconds * mean_seconds_of(batch_call);

  const auto invalid = std::ranges::count(results, Status::invalid, &Result::status);
  if (invalid == std::ssize(results)) throw InputError("every point is invalid, so there is nothing to time");
  if (invalid > 0) tell(fmt::format("warning: {} of {} points are invalid, and take no time", invalid, results.size()));
  if (line->has("json")) {
    print(json_text({{"single_us", single}, {"batch_us", batch}}));
  } else {
    print(fmt::format("{}, {} points\n", evaluator.process(), scales.size()));
    print(time_split(evaluator, {profile_of(evaluator, single_calls), profile_of(evaluator, batch_call)},
                     {single, batch}));
  }
  return 0;
}

}  // namespace amplgen::cli
