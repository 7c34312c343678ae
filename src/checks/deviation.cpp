#include "checks/deviation.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace amplgen::checks {

double virtual_scale(const Evaluator& evaluator, const Result& result) {
  return std::max(std::abs(result.finite), evaluator.get("alpha_s") / (2 * std::numbers::pi) * std::abs(result.born));
}

double scaled_difference(double a, double b, double scale) {
  if (a == b) return 0.0;
  const double difference = std::abs(a - b) / std::abs(scale);
  return std::isnan(difference) ? std::numeric_limits<double>::infinity() : difference;
}

}  // namespace amplgen::checks
