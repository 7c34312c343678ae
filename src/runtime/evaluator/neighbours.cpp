#include "runtime/evaluator/neighbours.hpp"

#include <algorithm>
#include <cmath>

namespace amplgen {
namespace {

double relative_difference(double a, double b, double scale) { return a == b ? 0.0 : std::abs(a - b) / scale; }

}  // namespace

std::optional<Result> limit_of_neighbours(Engine<qd_real>& engine, PointCall call, double target) {
  // A square root or a logarithm of the distance changes by much of its size between the two.
  constexpr double distance_ratio = 16;
  const auto neighbour = [&](double displacement, int pattern) -> std::optional<Result> {
    call.point.displacement = displacement;
    call.point.pattern = pattern;
    if (!engine.set_point(call.point)) return std::nullopt;
    const Result result = engine.evaluate(call);
    return result.accuracy <= target / 2 ? std::optional(result) : std::nullopt;
  };
  // The closest neighbours are best, unless even quad-double loses all its digits there.
  for (const double displacement : {1e-22, 1e-16, 1e-11}) {
    std::optional<Result> near = neighbour(displacement, 0);
    const std::optional<Result> far = near ? neighbour(distance_ratio * displacement, 1) : std::nullopt;
    if (!near || !far) continue;
    near->accuracy += relative_difference(near->born, far->born, std::max(std::abs(near->born), call.least_scale));
    if (!std::isnan(near->finite)) {
      near->accuracy += relative_difference(near->finite, far->finite, engine.error_scale(*near, call.least_scale));
    }
    return near->accuracy <= target ? near : std::nullopt;
  }
  return std::nullopt;
}

}  // namespace amplgen
