// Trees and loop numerators for several points, or several helicity configurations, at once: one in each SIMD lane.
#pragma once

#include <memory>

#include "runtime/evaluator/numerators.hpp"
#include "runtime/evaluator/setup.hpp"

namespace amplgen {

inline constexpr std::size_t most_lanes = 8;

/// Each lane gets the same bits as Trees<double> and Numerators<double> give, whatever the others hold.
class LaneAlgebra {
 public:
  LaneAlgebra() = default;
  LaneAlgebra(const LaneAlgebra&) = delete;
  LaneAlgebra& operator=(const LaneAlgebra&) = delete;
  virtual ~LaneAlgebra() = default;

  [[nodiscard]] virtual std::size_t width() const = 0;

  /// How many of so many waiting items to take next. It is 1 if they are too few to be worth the lanes.
  [[nodiscard]] std::size_t share_of(std::size_t waiting) const {
    return 2 * waiting < width() ? 1 : std::min(waiting, width());
  }

  /// Setting lane 0 sets all lanes, so that none is left without a point.
  virtual void set_lane(std::size_t lane, const Kinematics<double>& kinematics, const LegChoices& choices) = 0;

  /// The currents and the Born.
  virtual void compute_trees() = 0;

  /// The Born's squares, the numerators or with `real` their real parts, and the counterterms.
  virtual void compute_interference(bool real, Profile* profile) = 0;
  /// Returns Trees::uncancelled_square.
  virtual double read(std::size_t lane, BornSquares<double>& squares) const = 0;
  virtual void read(std::size_t lane, std::span<double> numerators) const = 0;
  virtual void read(std::size_t lane, std::span<Complex<double>> numerators) const = 0;
  virtual void read(std::size_t lane, CountertermSums<double>& counterterms) const = 0;

  /// Numerators::amplitude for each lane.
  virtual std::array<LoopAmplitude<double>, most_lanes> amplitudes(Index sector, Index basis,
                                                                   const LoopTensors<double>& tensors) = 0;
};

/// Null if the library or the processor has no kernels for packs.
std::unique_ptr<LaneAlgebra> make_lane_algebra(const Setup& setup, const Values<double>& values);

/// Defined in units that are compiled for AVX2 and for AVX-512.
template <int Width>
std::unique_ptr<LaneAlgebra> make_pack_algebra(const program::Plan& plan,
                                               const program::KernelSet<Pack<Width>>& kernels,
                                               const Values<double>& values);

}  // namespace amplgen
