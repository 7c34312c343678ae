#include "amplgen/polarisation.hpp"

#include <cmath>
#include <numbers>

namespace amplgen {

std::array<std::complex<double>, 4> polarisation(const Momentum& momentum, const Momentum& reference) noexcept {
  const double length = std::hypot(momentum[1], momentum[2], momentum[3]);
  const double x = momentum[1] / length;
  const double y = momentum[2] / length;
  const double z = momentum[3] / length;
  // The x and y axes, carried along by the shortest rotation from the nearer pole to the direction of flight.
  const double pole = z >= 0 ? 1.0 : -1.0;
  const double bend = 1 / (1 + pole * z);
  std::array<std::complex<double>, 4> vector{
      {{0, 0}, {1 - x * x * bend, -pole * x * y * bend}, {-x * y * bend, pole * (1 - y * y * bend)}, {-pole * x, -y}}};
  std::complex<double> overlap = 0;
  double product = momentum[0] * reference[0];
  for (std::size_t mu = 1; mu < 4; ++mu) {
    overlap -= vector[mu] * reference[mu];
    product -= momentum[mu] * reference[mu];
  }
  // A reference along the momentum is orthogonal already.
  const bool parallel = std::abs(product) <= 1e-15 * std::abs(momentum[0] * reference[0]);
  const std::complex<double> shift = parallel ? 0.0 : overlap / product;
  for (std::size_t mu = 0; mu < 4; ++mu) vector[mu] = (vector[mu] - shift * momentum[mu]) / std::numbers::sqrt2;
  return vector;
}

}  // namespace amplgen
