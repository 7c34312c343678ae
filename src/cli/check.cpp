#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "cli/check/by_diagram.hpp"
#include "cli/commands.hpp"
#include "cli/support/library.hpp"
#include "cli/support/point_source.hpp"
#include "runtime/evaluator/diagnostics.hpp"
#include "runtime/loading/library.hpp"
#include "text/words.hpp"

namespace amplgen::cli {
namespace {

constexpr double check_tolerance = 1e-7;
constexpr double check_accuracy_target = 1e-9;

struct CheckedPoint {
  std::vector<Momentum> momenta;
  double mu = 0.0;
  Result result;
  Reduction reduction = Reduction::numerator;  ///< that gave the result
};

/// The largest difference in any number, on the scale of `Result::accuracy`.
double result_deviation(const Evaluator& evaluator, const Result& found, const Result& expected) {
  const double born = scaled_difference(found.born, expected.born, expected.born);
  if (evaluator.order() == Order::lo) return born;
  double largest = born;
  for (const auto part : {&Result::finite, &Result::single_pole, &Result::double_pole}) {
    const double scale = std::max(virtual_scale(evaluator, expected), std::abs(expected.*part));
    largest = std::max(largest, scaled_difference(found.*part, expected.*part, scale));
  }
  return largest;
}

double pole_deviation(Evaluator evaluator, const CheckedPoint& point) {
  const IOperator i = evaluator.order() == Order::nlo ? evaluator.i_operator(point.momenta, point.mu) : IOperator();
  Result expected = point.result;
  expected.single_pole = -i.single_pole;
  expected.double_pole = -i.double_pole;
  return result_deviation(evaluator, point.result, expected);
}

double gauge_deviation(Evaluator evaluator, const CheckedPoint& point) {
  const std::vector<Leg> legs = evaluator.legs();
  double largest = 0.0;
  for (std::size_t leg = 0; leg < legs.size(); ++leg) {
    if (!legs[leg].massless_vector) continue;
    Diagnostics::shift_gauge(evaluator, leg, 0.7);
    const Result shifted = evaluator.evaluate(point.momenta, point.mu);
    Diagnostics::shift_gauge(evaluator, leg, 0.0);
    largest = std::max(largest, result_deviation(evaluator, shifted, point.result));
  }
  return largest;
}

double lorentz_deviation(Evaluator evaluator, const CheckedPoint& point) {
  constexpr Momentum frame{9, 4, -2, 5};
  constexpr double frame_mass = 6;
  std::vector<Momentum> moved = point.momenta;
  for (Momentum& p : moved) {
    const Momentum turned{p[0], 0.36 * p[1] + 0.48 * p[2] - 0.8 * p[3], -0.8 * p[1] + 0.6 * p[2],
                          0.48 * p[1] + 0.64 * p[2] + 0.6 * p[3]};
    p = boost_from_rest(turned, frame, frame_mass);
  }
  Diagnostics::keep_frame(evaluator, true);
  return result_deviation(evaluator, evaluator.evaluate(moved, point.mu), point.result);
}

/// The poles bring logarithms of mu with them, and the renormalised coupling takes those of the ultraviolet away.
double scale_deviation(Evaluator evaluator, const CheckedPoint& point) {
  constexpr double factor = 3.0;
  const double alpha_s = evaluator.get("alpha_s");
  const Result expected =
      alpha_s > 0 ? evaluator.rescale(point.result, point.mu, alpha_s, factor * point.mu, alpha_s) : point.result;
  return result_deviation(evaluator, evaluator.evaluate(point.momenta, factor * point.mu), expected);
}

double reduction_deviation(Evaluator evaluator, const CheckedPoint& point) {
  evaluator.set_reduction(point.reduction == Reduction::numerator ? Reduction::form_factors : Reduction::numerator);
  return result_deviation(evaluator, evaluator.evaluate(point.momenta, point.mu), point.result);
}

struct Identity {
  const char* name;
  const char* description;
  double (*deviation)(Evaluator, const CheckedPoint&);
};

std::vector<Identity> identities_of(const Evaluator& evaluator) {
  std::vector<Identity> identities;
  if (evaluator.order() == Order::nlo) identities.push_back({"poles", "poles against the I operator", pole_deviation});
  if (evaluator.order() == Order::loop_induced) identities.push_back({"poles", "poles vanish", pole_deviation});
  if (std::ranges::any_of(evaluator.legs(), &Leg::massless_vector)) {
    identities.push_back({"gauge", "Ward identities", gauge_deviation});
  }
  identities.push_back({"lorentz", "a rotation and a boost", lorentz_deviation});
  if (evaluator.order() == Order::lo) return identities;
  identities.push_back({"scale", "dependence on mu", scale_deviation});
  identities.push_back({"reduction", "the other reduction", reduction_deviation});
  return identities;
}

std::vector<CheckedPoint> points_to_check(const CommandLine& line, Evaluator& evaluator) {
  const FlatPhaseSpace space = phase_space_for(line, evaluator);
  std::vector<CheckedPoint> points(line.count("points").value_or(3));
  for (std::size_t i = 0; i < points.size(); ++i) {
    points[i].momenta.resize(evaluator.legs().size());
    space.point(i, points[i].momenta);
    points[i].mu = 0.37 * space.energy();
    points[i].result = evaluator.evaluate(points[i].momenta, points[i].mu);
    points[i].reduction = chosen_reduction(line);
  }
  return points;
}

/// Prints the outcomes, or with --json adds them to `entries`. Returns the number of failures.
int check_channel(const CommandLine& line, Evaluator evaluator, std::vector<std::string>& entries) {
  apply_settings(line, evaluator);
  evaluator.set_accuracy_target(check_accuracy_target);
  const std::vector<CheckedPoint> points = points_to_check(line, evaluator);
  if (!line.has("json")) print(evaluator.process() + "\n");
  int failures = 0;
  for (const Identity& identity : identities_of(evaluator)) {
    double worst = 0.0;
    for (const CheckedPoint& point : points) worst = std::max(worst, identity.deviation(evaluator, point));
    const bool passed = worst <= check_tolerance;
    failures += passed ? 0 : 1;
    if (line.has("json")) {
      entries.push_back(fmt::format(R"(  {{"process": {}, "check": "{}", "deviation": {}, "passed": {}}})",
                                    json_string(evaluator.process()), identity.name, json_number(worst), passed));
    } else {
      print(fmt::format("  {:4}  {:30}{:.1e}\n", passed ? "ok" : "FAIL", identity.description, worst));
      flush_output();
    }
  }
  return failures;
}

}  // namespace

int run_check(const Arguments& arguments) {
  const Usage usage{"amplgen check",
                    "DIR",
                    "Tests the poles, gauge and Lorentz invariance, scale dependence and reduction of every channel.",
                    {{{"points", "N", "the number of random points (default: 3)"},
                      {"diagrams", "", "instead, compare each diagram with the literal route of 'amplgen show'"},
                      {"card", "FILE", "with --diagrams: the card, if its copy in DIR cannot find its model"}},
                     phase_space_options(),
                     evaluator_options(),
                     {{"json", "", "print one JSON document"}}}};
  const std::optional<CommandLine> line = CommandLine::parse(usage, arguments);
  if (!line) return 0;
  const Library& library = load_library(line->operand().value());
  if (line->has("diagrams")) return check_by_diagram(library, *line);
  if (line->has("card")) throw InputError("--card goes with --diagrams");
  if (read_program(library, 0).plan.drops_diagrams) {
    tell(
        "warning: the library's card drops diagrams, so these identities need not hold; --diagrams checks what it "
        "keeps");
  }
  const std::optional<std::size_t> only = chosen_channel(library, *line);

  int failures = 0;
  std::vector<std::string> entries;
  for (std::size_t channel = 0, count = channels(library).size(); channel < count; ++channel) {
    if (channel == only.value_or(channel)) failures += check_channel(*line, Evaluator(library, channel), entries);
  }
  if (line->has("json")) {
    print(fmt::format("{{\"passed\": {}, \"checks\": [\n{}\n]}}\n", failures == 0, join(entries, ",\n")));
  }
  if (failures > 0) tell(fmt::format("checks that exceed the tolerance of {}: {}", check_tolerance, failures));
  return failures == 0 ? 0 : 1;
}

}  // namespace amplgen::cli
