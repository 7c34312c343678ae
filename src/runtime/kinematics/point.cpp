#include "runtime/kinematics/point.hpp"

#include <algorithm>
#include <bit>

namespace amplgen {
namespace {

using Vector = FourVector<double>;

template <class High>
High minkowski_square(const FourVector<High>& p) {
  return sqr(p[0]) - sqr(p[1]) - sqr(p[2]) - sqr(p[3]);
}

double euclidean_dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3]; }

/// Solves a symmetric, positive semi-definite system. What it does not determine is left at zero.
Vector solve_semidefinite(std::array<Vector, 4> matrix, Vector right) {
  const double negligible = 1e-15 * (matrix[0][0] + matrix[1][1] + matrix[2][2] + matrix[3][3]);
  Vector inverse_pivot{};
  for (int k = 0; k < 4; ++k) {
    inverse_pivot[k] = matrix[k][k] > negligible ? 1 / matrix[k][k] : 0;
    for (int i = k + 1; i < 4; ++i) {
      const double factor = matrix[i][k] * inverse_pivot[k];
      for (int j = k + 1; j < 4; ++j) matrix[i][j] -= factor * matrix[k][j];
      right[i] -= factor * right[k];
    }
  }
  for (int k = 3; k >= 0; --k) {
    for (int j = k + 1; j < 4; ++j) right[k] -= matrix[k][j] * right[j];
    right[k] *= inverse_pivot[k];
  }
  return right;
}

template <class High>
bool is_nearly_physical(const Point<High>& point) {
  double energy = 0;
  double off_shell = 0;
  Vector total{};
  for (int leg = 0; leg < point.legs; ++leg) {
    Vector p;
    for (int mu = 0; mu < 4; ++mu) total[mu] += p[mu] = to_double(point.momentum[leg][mu]);
    const double on_shell = std::sqrt(p[1] * p[1] + p[2] * p[2] + p[3] * p[3] + to_double(point.squared_mass[leg]));
    if (!(on_shell > 0 && on_shell < largest_energy)) return false;
    off_shell = std::max(off_shell, std::abs(std::abs(p[0]) - on_shell));
    energy += std::abs(p[0]);
  }
  const auto small = [&](double x) { return std::abs(x) <= repair_limit * energy; };
  return energy > 1 / largest_energy && energy < largest_energy && small(off_shell) &&
         std::ranges::all_of(total, small);
}

/// One step of Newton's method, with the residuals in high precision and the correction in double. Each momentum moves
/// along the normal of its mass shell to reach it, and along the shell to restore the balance. Returns the size of the
/// residuals before the step.
template <class High>
double newton_step(Point<High>& point) {
  std::array<Vector, max_legs> normal{};
  std::array<double, max_legs> along_normal{};
  std::array<Vector, 4> matrix{};
  Vector right{};
  FourVector<High> total{};
  double size = 0;
  double energy = 0;
  for (int leg = 0; leg < point.legs; ++leg) {
    const FourVector<High>& p = point.momentum[leg];
    Vector& n = normal[leg] = {to_double(p[0]), -to_double(p[1]), -to_double(p[2]), -to_double(p[3])};
    const double weight = euclidean_dot(n, n);
    along_normal[leg] = to_double(point.squared_mass[leg] - minkowski_square(p)) / (2 * weight);
    size = std::max(size, std::abs(along_normal[leg]));
    energy += std::abs(n[0]);
    for (int mu = 0; mu < 4; ++mu) {
      total[mu] += p[mu];
      right[mu] -= along_normal[leg] * n[mu];
      for (int nu = 0; nu < 4; ++nu) matrix[mu][nu] += (mu == nu ? weight : 0) - n[mu] * n[nu];
    }
  }
  for (int mu = 0; mu < 4; ++mu) {
    right[mu] -= to_double(total[mu]);
    size = std::max(size, std::abs(to_double(total[mu])) / energy);
  }
  const Vector shift = solve_semidefinite(matrix, right);
  for (int leg = 0; leg < point.legs; ++leg) {
    const Vector& n = normal[leg];
    const double weight = euclidean_dot(n, n);
    const double along = along_normal[leg] - euclidean_dot(n, shift);
    for (int mu = 0; mu < 4; ++mu) point.momentum[leg][mu] += weight * shift[mu] + along * n[mu];
  }
  return size;
}

}  // namespace

template <class High>
bool repair(Point<High>& point, double tolerance) {
  constexpr int most_steps = 60;
  constexpr double least_gain = 1e-9;  // of a step close to the solution, in a strongly boosted frame
  if (!is_nearly_physical(point)) return false;
  const Point<High> given = point;
  for (int step = 0; step < most_steps; ++step) {
    const double size = newton_step(point);
    if (!(size * std::max(size, least_gain) <= tolerance)) continue;
    // Below a threshold, or for a particle softer than the tolerance, the nearest solution can be far away.
    return step == 0 ||
           std::ranges::equal(given.momentum.begin(), given.momentum.begin() + given.legs, point.momentum.begin(),
                              point.momentum.begin() + point.legs, [](const auto& before, const auto& after) {
                                return std::abs(to_double(after[0]) / to_double(before[0]) - 1) < 0.5;
                              });
  }
  return false;
}

template <class High>
std::optional<Boost<High>> boost_to_rest(const Point<High>& point, bool always) {
  FourVector<High> total{};
  for (int leg = 0; leg < point.legs; ++leg) {
    if (point.momentum[leg][0] < 0.0) continue;
    for (int mu = 0; mu < 4; ++mu) total[mu] += point.momentum[leg][mu];
  }
  const double motion = magnitude(total[1]) + magnitude(total[2]) + magnitude(total[3]);
  if (!always && motion < 0.1 * magnitude(total[0])) return std::nullopt;
  return Boost(total);
}

template <class High>
void displace(Point<High>& point, double share, int pattern) {
  double number = 0.37 + 0.21 * pattern;
  for (int leg = 0; leg < point.legs; ++leg) {
    for (int mu = 1; mu < 4; ++mu) {
      number = 3.9999 * number * (1 - number);  // the logistic map, which is chaotic
      point.momentum[leg][mu] += share * (2 * number - 1) * magnitude(point.momentum[leg][0]);
    }
  }
}

template <class Real>
void fill_kinematics(const Point<Wider<Real>>& point, std::span<const Real> squared_masses,
                     Kinematics<Real>& kinematics) {
  const unsigned all = (1U << point.legs) - 1;
  const auto set = [&](unsigned legs, const FourVector<Wider<Real>>& p, const Real& invariant) {
    for (int mu = 0; mu < 4; ++mu) {
      kinematics.momentum[legs][mu] = real_cast<Real>(p[mu]);
      kinematics.momentum[all & ~legs][mu] = -kinematics.momentum[legs][mu];
    }
    kinematics.invariant[legs] = kinematics.invariant[all & ~legs] = invariant;
  };
  kinematics.legs = point.legs;
  set(0, {}, 0.0);
  for (int leg = 0; leg < point.legs; ++leg) set(1U << leg, point.momentum[leg], squared_masses[leg]);
  for (unsigned legs = 3; legs < all; ++legs) {
    const int count = std::popcount(legs);
    if (count == 1 || 2 * count > point.legs || (2 * count == point.legs && legs > all / 2)) continue;
    FourVector<Wider<Real>> sum = point.momentum[std::countr_zero(legs)];
    for (unsigned rest = legs & (legs - 1); rest != 0; rest &= rest - 1) {
      for (int mu = 0; mu < 4; ++mu) sum[mu] += point.momentum[std::countr_zero(rest)][mu];
    }
    set(legs, sum, real_cast<Real>(minkowski_square(sum)));
  }
}

template bool repair(Point<dd_real>&, double);
template bool repair(Point<qd_real>&, double);
template std::optional<Boost<dd_real>> boost_to_rest(const Point<dd_real>&, bool);
template std::optional<Boost<qd_real>> boost_to_rest(const Point<qd_real>&, bool);
template void displace(Point<dd_real>&, double, int);
template void displace(Point<qd_real>&, double, int);
template void fill_kinematics(const Point<dd_real>&, std::span<const double>, Kinematics<double>&);
template void fill_kinematics(const Point<dd_real>&, std::span<const dd_real>, Kinematics<dd_real>&);
template void fill_kinematics(const Point<qd_real>&, std::span<const qd_real>, Kinematics<qd_real>&);

}  // namespace amplgen
