// The renormalisation group equation of alpha_s in MS-bar, with up to four loops.
#pragma once

#include <array>
#include <vector>

#include "montecarlo/pdf/strong_coupling.hpp"

namespace amplgen {

/// The b_i of d alpha_s / d ln mu^2 = -sum b_i alpha_s^(i + 2) (hep-ph/9701390); zero from `loops` on.
std::array<double, 4> beta_coefficients(int flavours, int loops);

struct FlavourThresholds {
  int lightest = 0;            ///< the number of flavours below the first threshold
  std::vector<double> masses;  ///< in GeV, rising; each adds a flavour

  [[nodiscard]] int flavours_at(double scale) const;
};

/// Solves the equation from `alpha_s` at `scale`. At each threshold, taken as the quark's MS-bar mass, the couplings
/// are matched with one loop fewer (hep-ph/9706430). There are values up to 1e10 GeV, and down to where alpha_s is 2.
StrongCoupling running_coupling(double alpha_s, double scale, int loops, const FlavourThresholds& thresholds);

/// For a start that is used once: alpha_s at `to` from its value at `from`, in GeV, with two loops. NaN if it passes 2.
double two_loop_step(double alpha_s, double from, double to, int flavours);

}  // namespace amplgen
