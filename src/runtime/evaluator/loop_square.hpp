// The squared amplitude of a loop-induced process.
#pragma once

#include <vector>

#include "runtime/evaluator/lanes.hpp"
#include "runtime/integrals/tensor/tensors.hpp"

namespace amplgen {

/// There is no Born to sum the helicities with before the reduction. So this computes the tensor integrals, once a
/// point, and contracts the numerators of each helicity configuration with them.
template <class Real>
class LoopSquare {
 public:
  /// `lanes` may be null, and must be unless `Real` is double.
  LoopSquare(const Setup& setup, const Values<Real>& values, const Kinematics<Real>& kinematics, Trees<Real>& trees,
             LaneAlgebra* lanes);

  struct Sum {
    Series<Real> value;
    double error = 0.0;           ///< with the margins
    double uncancelled = 0.0;     ///< as in LoopAmplitude
    BornSquares<Real> squares{};  ///< of the finite parts, if correlations are asked for
  };

  /// The sum of |M1|^2 over colours, and over helicities unless they are chosen.
  /// With `mirror_real`, opposite helicities have conjugate numerators, so that one evaluation serves both.
  Sum sum(const LegChoices& choices, const Real& mu2, bool mirror_real, bool with_correlations);

 private:
  [[nodiscard]] LegChoices configuration(LegChoices choices, std::size_t number, bool paired) const;
  void add_square(std::span<const LoopAmplitude<Real>> amplitudes, bool conjugate, Sum& sum) const;
  void add_correlations(std::span<const LoopAmplitude<Real>> amplitudes, bool conjugate, Sum& sum) const;
  void measure_tensors(std::span<const TensorEntry<Real>> entries);

  const Setup& setup_;
  const program::Plan& plan_;
  const Values<Real>& values_;
  const Kinematics<Real>& kinematics_;
  Trees<Real>& trees_;
  LaneAlgebra* lanes_;
  Numerators<Real> numerators_;
  std::unique_ptr<TensorIntegrals<Real>> integrals_;
  std::vector<std::array<double, max_rank + 1>> tensor_sizes_;  ///< as in LoopTensors
  std::vector<LoopAmplitude<Real>> amplitudes_;                 ///< by lane, sector and vector of the colour basis
};

}  // namespace amplgen
