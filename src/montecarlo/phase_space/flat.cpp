#include "montecarlo/phase_space/flat.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>
#include <utility>

#include "montecarlo/vegas/random.hpp"

namespace amplgen {
namespace {

class PointRandom : public mc::Random {
 public:
  using Random::Random;

  /// Distributed as exp(-x), by von Neumann's method of falling runs, which needs no logarithm.
  double exponential() {
    for (int whole = 0;; ++whole) {
      const double fraction = uniform();
      bool odd_run = true;
      for (double last = fraction, next = uniform(); next < last; last = next, next = uniform()) odd_run = !odd_run;
      if (odd_run) return whole + fraction;
    }
  }

  /// A massless momentum in any direction (by Marsaglia's method), with its energy distributed as E exp(-E).
  Momentum isotropic() {
    for (;;) {
      const double x = 2 * uniform() - 1;
      const double y = 2 * uniform() - 1;
      const double r2 = x * x + y * y;
      if (r2 >= 1) continue;
      double energy = exponential();
      energy += exponential();
      const double transverse = 2 * energy * std::sqrt(1 - r2);
      return {energy, transverse * x, transverse * y, energy * (1 - 2 * r2)};
    }
  }
};

std::vector<double> leg_masses(const std::vector<Leg>& legs, bool incoming) {
  std::vector<double> masses;
  for (const Leg& leg : legs) {
    if (leg.incoming == incoming) masses.push_back(leg.mass);
  }
  return masses;
}

double threshold_of(const std::vector<double>& masses) {
  double sum = 0.0;
  for (const double mass : masses) sum += mass;
  return sum;
}

double space_product(const Momentum& a, const Momentum& b) { return a[1] * b[1] + a[2] * b[2] + a[3] * b[3]; }

std::vector<Momentum> beams_at_rest(const std::vector<double>& masses, double energy) {
  if (masses.size() == 1) return {{energy, 0.0, 0.0, 0.0}};
  const double sum = masses[0] + masses[1];
  const double difference = masses[0] - masses[1];
  const double shift = sum * difference / energy;
  const double p = energy / 2 * std::sqrt((1 - sum / energy) * (1 + sum / energy)) *
                   std::sqrt((1 - difference / energy) * (1 + difference / energy));
  return {{(energy + shift) / 2, 0.0, 0.0, p}, {(energy - shift) / 2, 0.0, 0.0, -p}};
}

/// Boosts and scales massless momenta so that their sum is (energy, 0, 0, 0).
void bring_to_rest(std::span<Momentum> momenta, double energy) {
  Momentum total{};
  for (const Momentum& p : momenta) {
    for (std::size_t k = 0; k < 4; ++k) total[k] += k == 0 ? p[k] : -p[k];
  }
  const double mass = std::sqrt(total[0] * total[0] - space_product(total, total));
  for (Momentum& p : momenta) {
    p = boost_from_rest(p, total, mass);
    for (double& component : p) component *= energy / mass;
    p[0] = std::sqrt(space_product(p, p));
  }
}

}  // namespace

Momentum boost_from_rest(const Momentum& p, const Momentum& frame, double frame_mass) {
  const double energy = (p[0] * frame[0] + space_product(p, frame)) / frame_mass;
  const double along = (p[0] + energy) / (frame[0] + frame_mass);
  return {energy, p[1] + along * frame[1], p[2] + along * frame[2], p[3] + along * frame[3]};
}

double FlatPhaseSpace::default_energy(const std::vector<Leg>& legs) {
  const std::vector<double> in = leg_masses(legs, true);
  const std::vector<double> out = leg_masses(legs, false);
  if (in.size() == 1) return in[0];
  if (out.size() == 1) return out[0];
  return std::max({1000.0, 2 * threshold_of(in), 2 * threshold_of(out)});
}

FlatPhaseSpace::FlatPhaseSpace(const std::vector<Leg>& legs, double energy, std::uint64_t seed)
    : masses_(leg_masses(legs, false)), energy_(energy), seed_(seed) {
  const std::vector<double> in = leg_masses(legs, true);
  for (const std::vector<double>& side : {in, masses_}) {
    const double threshold = threshold_of(side);
    if (side.size() == 1 && (energy != threshold || !(energy > 0))) {
      throw std::invalid_argument(fmt::format("the energy must be the mass, {} GeV, not {} GeV", threshold, energy));
    }
    if (side.size() > 1 && !(energy > threshold && std::isfinite(energy))) {
      throw std::invalid_argument(
          fmt::format("the energy must be finite and above the threshold, {} GeV, not {} GeV", threshold, energy));
    }
  }
  beams_ = beams_at_rest(in, energy);
  constexpr double pi = std::numbers::pi;
  massless_volume_ = masses_.size() == 1 ? 2 * pi : 1 / (8 * pi);
  for (std::size_t n = 3; n <= masses_.size(); ++n) {
    massless_volume_ *= energy * energy / (16 * pi * pi * static_cast<double>((n - 1) * (n - 2)));
  }
}

double FlatPhaseSpace::point(std::uint64_t index, std::span<Momentum> momenta) const {
  if (momenta.size() != beams_.size() + masses_.size()) throw std::invalid_argument("wrong number of momenta");
  std::copy(beams_.begin(), beams_.end(), momenta.begin());
  const std::span<Momentum> outgoing = momenta.subspan(beams_.size());
  if (outgoing.size() == 1) {
    outgoing[0] = {energy_, 0.0, 0.0, 0.0};
    return massless_volume_;
  }
  PointRandom random(seed_, index);
  for (Momentum& p : outgoing) p = random.isotropic();
  bring_to_rest(outgoing, energy_);
  bring_to_rest(outgoing, energy_);  // mends the rounding errors of a large boost
  return threshold_of(masses_) == 0 ? massless_volume_ : massless_volume_ * give_masses(outgoing);
}

double FlatPhaseSpace::give_masses(std::span<Momentum> outgoing) const {
  const auto energy_at = [&](double shrink, std::size_t i) {
    const double p = shrink * outgoing[i][0];
    return std::sqrt(masses_[i] * masses_[i] + p * p);
  };
  // The total energy is convex in the factor, so Newton's steps fall towards the root until rounding stops them.
  double shrink = 1.0;
  for (;;) {
    double excess = -energy_;
    double slope = 0.0;
    for (std::size_t i = 0; i < outgoing.size(); ++i) {
      excess += energy_at(shrink, i);
      slope += shrink * outgoing[i][0] * outgoing[i][0] / energy_at(shrink, i);
    }
    const double next = shrink - excess / slope;
    if (!(next < shrink && next > 0)) break;
    shrink = next;
  }
  // The weight is shrink^(2n - 3) * energy * prod(|k| / E) / sum(|k|^2 / E).
  double weight = energy_ / (shrink * shrink * shrink);
  double sum = 0.0;
  for (std::size_t i = 0; i < outgoing.size(); ++i) {
    const double energy = energy_at(shrink, i);
    for (double& component : outgoing[i]) component *= shrink;
    const double length = std::exchange(outgoing[i][0], energy);
    weight *= shrink * shrink * length / energy;
    sum += length * length / energy;
  }
  return weight / sum;
}

}  // namespace amplgen
