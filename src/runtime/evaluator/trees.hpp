// Computes the wave functions, currents and Born amplitudes of a plan.
#pragma once

#include <optional>
#include <vector>

#include "runtime/evaluator/values.hpp"
#include "runtime/kinematics/kinematics.hpp"

namespace amplgen {

/// Which states one leg takes in a pass through the tables.
struct LegChoice {
  std::optional<int> helicity;               ///< only this one
  std::optional<FourVector<double>> vector;  ///< in place of all polarisation vectors
  double gauge_shift = 0.0;
};
using LegChoices = std::array<LegChoice, max_legs>;

/// Whether one pass through the plan can have this physical helicity at a leg.
bool covers_helicity(const abi1::Plan& plan, abi1::Index leg, bool incoming, int helicity);

template <class Real>
class Trees {
 public:
  Trees(const abi1::Plan& plan, abi1::TreeKernels<Real> kernels, const Values<Real>& values,
        const Kinematics<Real>& kinematics);

  /// Computes the wave functions, and the currents of the Born or all of them.
  void compute_currents(const LegChoices& choices, bool born_only);

  void compute_born();

  /// Adds the sum over colours and helicities of conj(amplitude) * matrix * amplitude for the plan's first
  /// `sums.size()` colour matrices.
  void add_squares(std::span<Real> sums);

  /// What `add_squares` would give for the colour matrix if nothing cancelled among the Born's terms.
  [[nodiscard]] double uncancelled_square() const;

  [[nodiscard]] const abi1::Attached<Real>& attached(abi1::Index junction) const { return attached_[junction]; }

  /// A junction with a current in every slot, for each helicity. It is valid until the next call.
  std::span<const Complex<Real>> closed(abi1::Index junction, const Complex<Real>& factor);

  [[nodiscard]] std::size_t helicities() const { return closed_.size(); }

  /// The amplitudes of one vector of the colour basis, for each helicity.
  std::span<Complex<Real>> amplitudes(abi1::Index sector, abi1::Index basis) {
    return {amplitudes_.data() + (sector * plan_.basis_size + basis) * helicities(), helicities()};
  }

 private:
  void set_wavefunction(const abi1::Wavefunction& entry, const LegChoice& choice);

  const abi1::Plan& plan_;
  abi1::TreeKernels<Real> kernels_;
  const Values<Real>& values_;
  const Kinematics<Real>& kinematics_;
  std::vector<Complex<Real>> currents_;
  std::vector<abi1::Attached<Real>> attached_;
  std::vector<Complex<Real>> closed_;
  std::vector<Complex<Real>> amplitudes_;
  std::vector<Real> products_;
  std::vector<double> term_sizes_;
};

}  // namespace amplgen
