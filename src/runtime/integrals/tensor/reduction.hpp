// Integrates the loop numerators of a whole process at once.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <type_traits>
#include <vector>

#include "amplgen/result.hpp"
#include "runtime/integrals/series.hpp"
#include "runtime/kinematics/kinematics.hpp"

namespace amplgen {

/// The denominators D_i = (q + momentum[legs[i]])^2 - m2[mass[i]] of a loop, in their order around it: legs[0] is
/// empty, and each set of legs holds the one before it. Mass 0 is exactly zero; the others are not zero.
struct Denominators {
  int count = 0;  ///< 2 to 6
  int rank = 0;   ///< of the numerator; at most `count`
  std::array<std::uint8_t, 6> legs{};
  std::array<std::uint8_t, 6> mass{};
};

/// Which integrals a set of loops is reduced to, and which of them they share. It does not depend on the point.
class ReductionPlan;

/// `leg_mass[i]` is the mass of leg i, numbered as in `Denominators::mass`. Loops may repeat, or differ only by a
/// shift or a reflection of q.
std::shared_ptr<const ReductionPlan> plan_reduction(std::span<const Denominators> loops,
                                                    std::span<const std::uint8_t> leg_mass);

/// The relative error of the sum that the reduction tries to keep.
template <class Real>
inline constexpr double reduction_goal = std::is_same_v<Real, double>    ? 3e-11
                                         : std::is_same_v<Real, dd_real> ? 1e-20
                                                                         : 1e-30;

template <class Real>
struct Integrated {
  Series<Real> value;
  /// Estimates the rounding error of `value.finite`, given numerators that are exact to the last bit. It is the size
  /// of a typical error, with no safety factor, and infinite if there is no result.
  double error = 0.0;
};

/// Computes the sum over loops of Int N(q) / (D_0 ... D_(count-1)), normalised as the scalar integrals are, where q is
/// four-dimensional in the numerators and n-dimensional in the denominators. `Coefficient` is Complex<Real>, or Real
/// if all masses are real. Only the constructor allocates, but see MomentSolver for a rare exception.
template <class Real, class Coefficient>
class Reducer {
 public:
  Reducer(const Reducer&) = delete;
  Reducer& operator=(const Reducer&) = delete;
  virtual ~Reducer() = default;

  /// Does all that does not depend on the numerators. The arguments must outlive the calls of `integrate`.
  virtual void set_point(const Kinematics<Real>& kinematics, std::span<const Complex<Real>> squared_masses,
                         const Real& mu2) = 0;

  /// The coefficients of a loop's numerator, in the order of monomials.hpp. `integrate` leaves them as they are.
  std::span<Coefficient> numerator(std::size_t loop);

  /// Those of all loops, one after another.
  std::span<Coefficient> numerators() { return numerators_; }

  virtual Integrated<Real> integrate() = 0;

 protected:
  /// The derived class keeps the plan alive.
  explicit Reducer(const ReductionPlan& plan);

 private:
  const ReductionPlan& plan_;
  std::vector<Coefficient> numerators_;
};

template <class Real, class Coefficient>
std::unique_ptr<Reducer<Real, Coefficient>> make_reducer(std::shared_ptr<const ReductionPlan> plan, Reduction route);

}  // namespace amplgen
