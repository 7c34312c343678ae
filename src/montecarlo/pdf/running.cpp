#include "montecarlo/pdf/running.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <numbers>

#include "text/input_error.hpp"

namespace amplgen {
namespace {

constexpr double zeta_3 = 1.2020569031595942;
constexpr double lowest_running_scale = 1e-3;
constexpr double highest_running_scale = 1e10;
constexpr double largest_coupling = 2;

/// `t` is ln mu^2. A threshold has two knots.
struct CouplingKnot {
  double t, value, slope;
};

/// The coupling with `light` flavours over that with one more, at the heavy quark's mass.
double decoupling_ratio(double alpha_s, int light, int loops) {
  const double a = alpha_s / std::numbers::pi;
  const double third = 564731.0 / 124416 - 82043.0 / 27648 * zeta_3 - 2633.0 / 31104 * light;
  return 1 + (loops > 2 ? 11.0 / 72 * a * a : 0) + (loops > 3 ? third * a * a * a : 0);
}

/// Appends knots from `t` to `end`, by Runge-Kutta steps. Returns false if the coupling grew too large.
bool run_coupling(std::vector<CouplingKnot>& knots, double t, double end, double a, const std::array<double, 4>& b) {
  const auto slope = [&b](double y) { return -y * y * (b[0] + y * (b[1] + y * (b[2] + y * b[3]))); };
  knots.push_back({t, a, slope(a)});
  while (t != end) {
    if (!(a > 0 && a < largest_coupling)) return false;
    const double longest = std::min(0.1, 0.005 / (std::abs(slope(a)) / a + 1e-9));
    const double next = std::clamp(end, t - longest, t + longest);
    const double h = next - t;
    const double k1 = slope(a), k2 = slope(a + h * k1 / 2), k3 = slope(a + h * k2 / 2), k4 = slope(a + h * k3);
    a += h * (k1 + 2 * k2 + 2 * k3 + k4) / 6;
    t = next;
    knots.push_back({t, a, slope(a)});
  }
  return true;
}

std::vector<CouplingKnot> coupling_knots(double a, double scale, int loops, const FlavourThresholds& thresholds,
                                         bool upwards) {
  std::vector<CouplingKnot> knots;
  for (int flavours = thresholds.flavours_at(scale);; flavours += upwards ? 1 : -1) {
    const int crossed = flavours - thresholds.lightest - (upwards ? 0 : 1);
    const bool last = crossed < 0 || crossed >= static_cast<int>(thresholds.masses.size());
    const double limit = upwards ? highest_running_scale : lowest_running_scale;
    const double end =
        last ? limit : std::clamp(thresholds.masses[crossed], lowest_running_scale, highest_running_scale);
    if (!run_coupling(knots, 2 * std::log(scale), 2 * std::log(end), a, beta_coefficients(flavours, loops)) || last) {
      return knots;
    }
    const double before = knots.back().value;
    a = upwards ? before : before * decoupling_ratio(before, flavours - 1, loops);
    for (int i = 0; upwards && i < 12; ++i) a = before / decoupling_ratio(a, flavours, loops);
    scale = end;
  }
}

}  // namespace

std::array<double, 4> beta_coefficients(int flavours, int loops) {
  const double n = flavours;
  std::array<double, 4> b{11 - 2 * n / 3, 102 - 38 * n / 3, 2857.0 / 2 - 5033 * n / 18 + 325 * n * n / 54,
                          149753.0 / 6 + 3564 * zeta_3 - (1078361.0 / 162 + 6508 * zeta_3 / 27) * n +
                              (50065.0 / 162 + 6472 * zeta_3 / 81) * n * n + 1093 * n * n * n / 729};
  for (int i = 0; i < 4; ++i) b[i] = i < loops ? b[i] / std::pow(4 * std::numbers::pi, i + 1) : 0;
  return b;
}

int FlavourThresholds::flavours_at(double scale) const {
  return lightest + static_cast<int>(std::ranges::upper_bound(masses, scale) - masses.begin());
}

StrongCoupling running_coupling(double alpha_s, double scale, int loops, const FlavourThresholds& thresholds) {
  if (!(alpha_s > 0 && alpha_s < largest_coupling && scale > lowest_running_scale && scale < highest_running_scale)) {
    throw InputError(fmt::format("alpha_s cannot run from the value {:g} at {:g} GeV", alpha_s, scale));
  }
  const auto knots =
      std::make_shared<std::vector<CouplingKnot>>(coupling_knots(alpha_s, scale, loops, thresholds, false));
  std::ranges::reverse(*knots);
  const std::vector<CouplingKnot> above = coupling_knots(alpha_s, scale, loops, thresholds, true);
  knots->insert(knots->end(), above.begin(), above.end());
  return StrongCoupling([knots](double at) {
    const double t = 2 * std::log(at);
    if (!(t >= knots->front().t && t < knots->back().t)) {
      throw InputError(fmt::format("alpha_s has no perturbative value at {:g} GeV, only from {:.3g} to {:.3g} GeV", at,
                                   std::exp(knots->front().t / 2), std::exp(knots->back().t / 2)));
    }
    const auto high = std::ranges::upper_bound(*knots, t, {}, &CouplingKnot::t);
    const auto low = high - 1;
    const double width = high->t - low->t;
    const double u = (t - low->t) / width;
    const double rise = high->value - low->value;
    return low->value + u * rise +
           u * (1 - u) * ((1 - u) * (width * low->slope - rise) - u * (width * high->slope - rise));
  });
}

double two_loop_step(double alpha_s, double from, double to, int flavours) {
  std::vector<CouplingKnot> knots;
  const bool arrived =
      run_coupling(knots, 2 * std::log(from), 2 * std::log(to), alpha_s, beta_coefficients(flavours, 2));
  return arrived ? knots.back().value : NAN;
}

StrongCoupling StrongCoupling::two_loop(double alpha_s, double scale, int flavours) {
  return running_coupling(alpha_s, scale, 2, {flavours, {}});
}

double StrongCoupling::operator()(double scale) const {
  if (!(scale > 0 && std::isfinite(scale))) throw InputError(fmt::format("alpha_s has no value at {:g} GeV", scale));
  return at_(scale);
}

}  // namespace amplgen
