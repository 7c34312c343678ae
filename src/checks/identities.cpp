#include "checks/identities.hpp"

#include <algorithm>
#include <cmath>

#include "checks/deviation.hpp"
#include "runtime/evaluator/diagnostics.hpp"

namespace amplgen::checks {
namespace {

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
  const char* poles = evaluator.order() == Order::nlo ? "poles against the I operator" : "poles vanish";
  if (evaluator.order() != Order::lo) identities.push_back({"poles", poles, pole_deviation});
  if (std::ranges::any_of(evaluator.legs(), &Leg::massless_vector)) {
    identities.push_back({"gauge", "Ward identities", gauge_deviation});
  }
  identities.push_back({"lorentz", "a rotation and a boost", lorentz_deviation});
  if (evaluator.order() == Order::lo) return identities;
  identities.push_back({"scale", "dependence on mu", scale_deviation});
  identities.push_back({"reduction", "the other reduction", reduction_deviation});
  return identities;
}

}  // namespace

void check_identities(Evaluator evaluator, Reduction reduction, const FlatPhaseSpace& space, std::size_t points,
                      const std::function<void(const IdentityOutcome&)>& report) {
  evaluator.set_accuracy_target(identity_tolerance / 100);
  std::vector<CheckedPoint> checked(points);
  for (std::size_t i = 0; i < points; ++i) {
    checked[i] = {std::vector<Momentum>(evaluator.legs().size()), scale_over_energy * space.energy(), {}, reduction};
    space.point(i, checked[i].momenta);
    checked[i].result = evaluator.evaluate(checked[i].momenta, checked[i].mu);
  }
  for (const Identity& identity : identities_of(evaluator)) {
    double worst = 0.0;
    for (const CheckedPoint& point : checked) worst = std::max(worst, identity.deviation(evaluator, point));
    report({identity.name, identity.description, worst});
  }
}

}  // namespace amplgen::checks
