#include "runtime/evaluator/user_point.hpp"

#include <cmath>

#include "runtime/kinematics/point.hpp"

namespace amplgen {
namespace {

/// A particle is at rest if its momentum is below this share of its mass, which rounding leaves after a boost.
constexpr double rest_limit = 1e-12;
/// Below this share, the repair could turn the momentum by more than the user's own rounding did.
constexpr double slow_limit = 0.1;

template <class To, class From>
FourVector<To> vector_cast(const FourVector<From>& p) {
  return {real_cast<To>(p[0]), real_cast<To>(p[1]), real_cast<To>(p[2]), real_cast<To>(p[3])};
}

/// The spin axis of a massive leg that has a helicity, in its rest frame as a pure boost reaches it from the frame of
/// the evaluation. It starts along the momentum as `typed`, and `boost` turns it by Wigner's rotation.
template <class High>
std::optional<FourVector<High>> spin_axis(const Momentum& typed, double mass, const FourVector<High>& repaired,
                                          const std::optional<Boost<High>>& boost) {
  const double speed = std::hypot(typed[1], typed[2], typed[3]) / mass;
  if (!boost && speed > slow_limit) return std::nullopt;
  FourVector<High> axis{0.0, 0.0, 0.0, 1.0};
  if (speed > rest_limit) {
    axis = speed > slow_limit ? repaired : vector_cast<High>(typed);
    const High inverse = (axis[0] < 0.0 ? -1.0 : 1.0) / sqrt(sqr(axis[1]) + sqr(axis[2]) + sqr(axis[3]));
    axis = {0.0, axis[1] * inverse, axis[2] * inverse, axis[3] * inverse};
  }
  if (!boost) return axis;
  axis = Boost((*boost)(repaired))((*boost)(Boost(repaired).inverse()(axis)));
  const High inverse = 1.0 / sqrt(sqr(axis[1]) + sqr(axis[2]) + sqr(axis[3]));
  return FourVector<High>{0.0, axis[1] * inverse, axis[2] * inverse, axis[3] * inverse};
}

}  // namespace

template <class Real>
bool prepare_kinematics(const UserPoint& given, const Setup& setup, const Values<Real>& values,
                        Kinematics<Real>& kinematics) {
  using High = Wider<Real>;
  constexpr double tolerance = std::is_same_v<Real, double> ? 1e-23 : epsilon<Real>;
  const std::span<const Momentum> momenta = given.momenta;
  Point<High> point;
  point.legs = static_cast<int>(momenta.size());
  std::array<Real, max_legs> squared_masses{};
  for (std::size_t i = 0; i < momenta.size(); ++i) {
    if (!(momenta[i][0] > 0)) return false;
    const Index leg = setup.legs[i].plan_leg;
    for (int mu = 0; mu < 4; ++mu)
      point.momentum[leg][mu] = i < setup.program->channel.incoming ? momenta[i][mu] : -momenta[i][mu];
    point.squared_mass[leg] = sqr(High(values.mass(setup.plan->legs[leg].mass).re));
    squared_masses[leg] = values.squared_masses()[setup.plan->legs[leg].mass].re;
  }
  if (!repair(point, tolerance)) return false;

  const auto boost = given.keep_frame ? std::nullopt : boost_to_rest(point, setup.plan->drops_diagrams);
  for (std::size_t i = 0; i < momenta.size(); ++i) {
    const Index leg = setup.legs[i].plan_leg;
    const LegChoice& choice = (*given.choices)[leg];
    const double mass = magnitude(values.mass(setup.plan->legs[leg].mass).re);
    kinematics.polarisation[leg].reset();
    if (choice.vector) {
      const auto vector = vector_cast<High>(*choice.vector);
      kinematics.polarisation[leg] = vector_cast<Real>(boost ? (*boost)(vector) : vector);
    } else if (choice.helicity && mass > 0) {
      if (const auto axis = spin_axis(momenta[i], mass, point.momentum[leg], boost)) {
        kinematics.polarisation[leg] = vector_cast<Real>(*axis);
      }
    }
    if (boost) point.momentum[leg] = (*boost)(point.momentum[leg]);
  }
  if (given.displacement != 0) {
    displace(point, given.displacement, given.pattern);
    if (!repair(point, tolerance)) return false;
  }
  fill_kinematics<Real>(point, squared_masses, kinematics);
  return true;
}

template bool prepare_kinematics(const UserPoint&, const Setup&, const Values<double>&, Kinematics<double>&);
template bool prepare_kinematics(const UserPoint&, const Setup&, const Values<dd_real>&, Kinematics<dd_real>&);
template bool prepare_kinematics(const UserPoint&, const Setup&, const Values<qd_real>&, Kinematics<qd_real>&);

}  // namespace amplgen
