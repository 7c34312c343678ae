// Computes the loop diagrams and counterterms of a plan, contracted with the conjugate amplitudes of its trees.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "runtime/evaluator/profile.hpp"
#include "runtime/evaluator/trees.hpp"
#include "runtime/integrals/tensor/reduction.hpp"

namespace amplgen {

std::shared_ptr<const ReductionPlan> reduction_of(const abi1::Plan& plan);

template <class Real>
class Loops {
 public:
  Loops(const abi1::Plan& plan, const abi1::LoopKernels<Real>& kernels, const Values<Real>& values,
        const Kinematics<Real>& kinematics, Trees<Real>& trees, std::shared_ptr<const ReductionPlan> reduction);

  /// Chooses whether only the real parts of the numerators are integrated. That is enough if the helicities that the
  /// plan leaves out give their complex conjugates. Each choice allocates when it is first made.
  void use_real_numerators(bool real);

  void set_point(const Real& mu2);

  /// The sum of conj(trees' amplitudes) * loop amplitude. Of a loop-induced plan, only one sector is computed.
  Integrated<Real> interference(abi1::Index sector = 0);

  /// -delta m / m over alpha_s / (4 pi) C_F, which is also -delta Z_2 over that: 3 / eps + 3 ln(mu^2 / m^2) + 4.
  [[nodiscard]] Series<Real> on_shell_factor(abi1::Index mass) const;

  /// Set before `interference`, for the mass counterterms.
  Real alpha_s = 0.0;
  Profile* profile = nullptr;

 private:
  void sum_colours();
  void take_step(const abi1::Step& step);
  Integrated<Real> counterterms();
  template <class Coefficient>
  Integrated<Real> integrate(Reducer<Real, Coefficient>& reducer, abi1::Index sector);

  struct alignas(64) Block {
    std::array<double, 8> words;
  };

  const abi1::Plan& plan_;
  const abi1::LoopKernels<Real>& kernels_;
  const Values<Real>& values_;
  const Kinematics<Real>& kinematics_;
  Trees<Real>& trees_;
  std::shared_ptr<const ReductionPlan> reduction_;
  bool real_ = false;
  std::optional<Reducer<Real, Real>> real_reducer_;
  std::optional<Reducer<Real, Complex<Real>>> complex_reducer_;
  Real mu2_ = 0.0;
  std::vector<Complex<Real>> colour_sums_;
  std::vector<Complex<Real>> seeds_;
  std::vector<Complex<Real>> traced_;
  std::vector<Complex<Real>> by_mass_;
  std::unique_ptr<Block[]> open_loops_;  // NOLINT(modernize-avoid-c-arrays): left uninitialised, so untouched if unused
  std::array<double*, max_legs + 1> level_{};
};

}  // namespace amplgen
