// Checks a user's momenta and makes them exact.
#pragma once

#include <optional>
#include <span>

#include "runtime/kinematics/boost.hpp"

namespace amplgen {

/// Momenta further than this from their mass shells or from balance, relative to the sum of all energies, are refused.
/// It lets pass what was printed with seven digits, or stored as a float.
inline constexpr double repair_limit = 1e-6;

/// Products of many invariants must neither overflow nor underflow. In GeV.
inline constexpr double largest_energy = 1e30;

inline bool is_usable_scale(double mu) { return mu > 1e-100 && mu < 1e100; }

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

/// The boost to the rest frame of the incoming particles; none if that is close already and `always` is not set.
template <class High>
std::optional<Boost<High>> boost_to_rest(const Point<High>& point, bool always);

/// Moves each momentum by about `share` of its energy, in directions that depend only on `pattern` and that no symmetry
/// relates. The point then needs a `repair`.
template <class High>
void displace(Point<High>& point, double share, int pattern);

/// `squared_masses` are those of the legs, as propagators have them.
template <class Real>
void fill_kinematics(const Point<Wider<Real>>& point, std::span<const Real> squared_masses,
                     Kinematics<Real>& kinematics);

}  // namespace amplgen
