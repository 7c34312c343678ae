// Flat phase space for any masses: RAMBO (Kleiss, Stirling and Ellis, Comput. Phys. Commun. 40 (1986) 359).
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "amplgen/evaluator.hpp"

namespace amplgen {

class FlatPhaseSpace {
 public:
  /// `energy` is the total in the rest frame, in GeV. Throws std::invalid_argument if the legs cannot have it.
  FlatPhaseSpace(const std::vector<Leg>& legs, double energy, std::uint64_t seed);

  /// The only possible energy of a decay or of a single outgoing particle. Otherwise 1000 GeV, or twice the threshold
  /// if that is more.
  static double default_energy(const std::vector<Leg>& legs);

  /// Writes point number `index` in the rest frame, with the beams along z. A point depends on nothing but the seed and
  /// its number; only correctly rounded operations are used, so it has the same bits on every platform.
  /// Returns the weight, whose mean is the integral of (2 pi)^4 delta(P - sum p) prod d^3p / ((2 pi)^3 2E). With one
  /// outgoing particle the factor delta(s - m^2) is left out.
  double point(std::uint64_t index, std::span<Momentum> momenta) const;

  [[nodiscard]] double energy() const { return energy_; }

 private:
  /// Shrinks massless three-momenta until the energy is right for the masses. Returns the factor for the weight.
  double give_masses(std::span<Momentum> outgoing) const;

  std::vector<Momentum> beams_;
  std::vector<double> masses_;  ///< of the outgoing particles
  double energy_;
  std::uint64_t seed_;
  double massless_volume_;
};

/// `p` as seen where a body of momentum `frame` moves, if it was given in that body's rest frame.
Momentum boost_from_rest(const Momentum& p, const Momentum& frame, double frame_mass);

}  // namespace amplgen
