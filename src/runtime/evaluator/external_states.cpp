#include "runtime/evaluator/external_states.hpp"

#include "runtime/kinematics/wavefunctions.hpp"

namespace amplgen {
namespace {

/// The physical helicity of a wave function's state.
int helicity_of(const program::Leg& leg, const program::Wavefunction& entry, bool incoming, Index state) {
  if (leg.kind == program::Leg::scalar) return 0;
  if (entry.chirality == program::Wavefunction::both) return std::array{1, -1, 0}[state];
  const bool is_fermion = incoming == (leg.kind == program::Leg::spinor);
  return is_fermion == (entry.chirality == program::Wavefunction::right) ? 1 : -1;
}

}  // namespace

bool covers_helicity(const program::Plan& plan, Index leg, bool incoming, int helicity) {
  for (const program::Wavefunction& entry : plan.wavefunctions) {
    for (Index state = 0; entry.leg == leg && state < plan.legs[leg].summed; ++state) {
      if (helicity_of(plan.legs[leg], entry, incoming, state) == helicity) return true;
    }
  }
  return false;
}

template <class Real>
void write_wavefunction(const program::Plan& plan, const program::Wavefunction& entry, const LegChoice& choice,
                        const Values<Real>& values, const Kinematics<Real>& kinematics, Complex<Real>* out) {
  const program::Leg& leg = plan.legs[entry.leg];
  const FourVector<Real>& p = kinematics.momentum[1U << entry.leg];
  const std::optional<FourVector<Real>>& polarisation = kinematics.polarisation[entry.leg];
  const Wavefunctions<Real> functions(p, values.mass(leg.mass).re, polarisation, choice.mirrored);
  for (Index state = 0; state < leg.summed; ++state) {
    const bool state_is_free = leg.summed < leg.states && choice.helicity;
    const int helicity = state_is_free ? *choice.helicity : helicity_of(leg, entry, p[0] > 0.0, state);
    Wave<Real> wave{};
    if (choice.vector && polarisation) {
      for (int mu = 0; mu < 4 && state == 0; ++mu) wave[mu] = (*polarisation)[mu];
    } else if (helicity != choice.helicity.value_or(helicity)) {
      wave = {};
    } else if (leg.kind == program::Leg::scalar) {
      wave[0] = Real(1.0);
    } else if (leg.kind == program::Leg::vector) {
      wave = functions.vector(helicity);
      for (int mu = 0; mu < 4 && choice.gauge_shift != 0.0; ++mu) wave[mu] += choice.gauge_shift * p[mu] / p[0];
    } else {
      const bool barred = leg.kind == program::Leg::barred_spinor;
      wave = barred ? functions.barred_spinor(helicity) : functions.spinor(helicity);
      if (entry.chirality == (barred ? program::Wavefunction::left : program::Wavefunction::right))
        wave = {wave[2], wave[3]};
    }
    std::ranges::copy(wave, out + 4 * state);
  }
}

template void write_wavefunction(const program::Plan&, const program::Wavefunction&, const LegChoice&,
                                 const Values<double>&, const Kinematics<double>&, Complex<double>*);
template void write_wavefunction(const program::Plan&, const program::Wavefunction&, const LegChoice&,
                                 const Values<dd_real>&, const Kinematics<dd_real>&, Complex<dd_real>*);
template void write_wavefunction(const program::Plan&, const program::Wavefunction&, const LegChoice&,
                                 const Values<qd_real>&, const Kinematics<qd_real>&, Complex<qd_real>*);

}  // namespace amplgen
