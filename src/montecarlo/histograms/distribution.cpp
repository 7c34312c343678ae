#include "montecarlo/histograms/distribution.hpp"

#include <cmath>
#include <stdexcept>

namespace amplgen {

BinValues& BinValues::add(const BinValues& other, double factor) {
  if (other.values.empty()) return *this;
  if (values.empty()) values = errors = std::vector<double>(other.values.size());
  if (values.size() != other.values.size()) throw std::invalid_argument("two series have different lengths");
  for (std::size_t i = 0; i < values.size(); ++i) {
    values[i] += factor * other.values[i];
    errors.at(i) = std::hypot(errors.at(i), factor * other.errors.at(i));
  }
  for (std::size_t side = 0; side < 2; ++side) {
    outside[side] += factor * other.outside[side];
    outside_errors[side] = std::hypot(outside_errors[side], factor * other.outside_errors[side]);
  }
  return *this;
}

}  // namespace amplgen
