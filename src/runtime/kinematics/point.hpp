// Checks a user's momenta and makes them exact.
#pragma once

#include <span>

#include "runtime/kinematics/kinematics.hpp"

namespace amplgen {

/// Momenta further than this from their mass shells or from balance, relative to the sum of all energies, are refused.
inline constexpr double repair_limit = 1e-8;

/// The type in which the momenta of an evaluation in `Real` are prepared.
template <class Real>
using Wider = std::conditional_t<std::is_same_v<Real, double>, dd_real, Real>;

/// All momenta count as incoming, so outgoing ones have negative energy.
template <class High>
struct Point {
  int legs = 0;
  std::array<FourVector<High>, max_legs> momentum;
  std::array<High, max_legs> squared_mass;
};

/// Puts the momenta on their mass shells and in balance to the relative `tolerance`, by the change that is smallest
/// relative to each particle's energy. Returns false if they are not finite or beyond `repair_limit`.
template <class High>
bool repair(Point<High>& point, double tolerance);

/// Boosts to the rest frame of the incoming particles, unless that is close already and `always` is not set.
template <class High>
void boost_to_rest(Point<High>& point, bool always);

/// `squared_masses` are those of the legs, as propagators have them.
template <class Real>
void fill_kinematics(const Point<Wider<Real>>& point, std::span<const Real> squared_masses,
                     Kinematics<Real>& kinematics);

}  // namespace amplgen
