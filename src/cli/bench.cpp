#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "cli/commands.hpp"
#include "cli/support/cpu_time.hpp"
#include "cli/support/library.hpp"
#include "cli/support/point_source.hpp"
#include "runtime/evaluator/diagnostics.hpp"

namespace amplgen::cli {
namespace {

/// Repeats `pass` for at least half a second, in growing runs, so that reading the clock costs nothing.
template <class Pass>
double mean_seconds_of(const Pass& pass) {
  double seconds = 0.0;
  std::size_t passes = 0;
  for (std::size_t run = 1; seconds < 0.5; run = passes / 2 + 1) {
    seconds += cpu_seconds_of([&] {
      for (std::size_t i = 0; i < run; ++i) pass();
    });
    passes += run;
  }
  return seconds / static_cast<double>(passes);
}

/// Where the time of one more pass goes, and how fast the loop kernels run.
template <class Pass>
std::string time_split(Evaluator& evaluator, std::size_t points, const Pass& pass) {
  constexpr std::array<const char*, Profile::parts> names{
      "kinematics", "trees", "numerators", "counterterms", "scalar integrals", "reduction", "error estimate", "rescue"};
  Profile profile;
  Diagnostics::record(evaluator, &profile);
  profile.start();
  pass();
  Diagnostics::record(evaluator, nullptr);
  const double total = std::accumulate(profile.seconds.begin(), profile.seconds.end(), 0.0);
  std::string text = "Share of the time:\n";
  for (std::size_t part = 0; part < names.size(); ++part) {
    text += fmt::format("  {:<17}{:6.1f}%\n", names[part], 100 * profile.seconds[part] / total);
  }
  const double operations = Diagnostics::numerator_operations(evaluator);
  if (operations == 0) return text;
  return text + fmt::format("Numerators: {:.3g} operations a point, at {:.1f} GFlop/s\n", operations,
                            1e-9 * operations * static_cast<double>(points) / profile.seconds[Profile::numerators]);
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
  const double single = to_microseconds * mean_seconds_of([&] {
                          for (std::size_t i = 0; i < scales.size(); ++i) evaluate_one(i);
                        });
  const double batch = to_microseconds * mean_seconds_of([&] { evaluator.evaluate(momenta, scales, results); });

  const auto invalid = std::ranges::count(results, Status::invalid, &Result::status);
  if (invalid == std::ssize(results)) throw InputError("every point is invalid, so there is nothing to time");
  if (invalid > 0) tell(fmt::format("warning: {} of {} points are invalid, and take no time", invalid, results.size()));
  if (line->has("json")) {
    print(fmt::format("{{\"single_us\": {:.6g}, \"batch_us\": {:.6g}}}\n", single, batch));
  } else {
    print(fmt::format("{}, {} points\n  single calls {:12.2f} us a point\n  batch call   {:12.2f} us a point\n",
                      evaluator.process(), scales.size(), single, batch));
    print(time_split(evaluator, scales.size(), [&] { evaluator.evaluate(momenta, scales, results); }));
  }
  return 0;
}

}  // namespace amplgen::cli
