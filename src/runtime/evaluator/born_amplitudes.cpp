// The Born's amplitudes for one choice of helicities, before they are squared.
#include "runtime/evaluator/engine.hpp"
#include "runtime/kinematics/wavefunctions.hpp"

namespace amplgen {
namespace {

using Axis = std::optional<FourVector<double>>;

Wave<double> wave_of_leg(const program::Leg& leg, const Wavefunctions<double>& functions, int helicity) {
  if (leg.kind == program::Leg::vector) return functions.vector(helicity);
  return leg.kind == program::Leg::spinor ? functions.spinor(helicity) : functions.barred_spinor(helicity);
}

/// Parity turns the wave function of a leg into this phase times that of the opposite helicity at the mirror image.
std::complex<double> mirror_phase(const program::Leg& leg, const FourVector<double>& p, double mass, const Axis& axis,
                                  int helicity) {
  if (leg.kind == program::Leg::scalar) return 1.0;
  const Wave<double> w = wave_of_leg(leg, {p, mass, axis}, helicity);
  const Wave<double> image =
      leg.kind == program::Leg::vector ? Wave<double>{w[0], -w[1], -w[2], -w[3]} : Wave<double>{w[2], w[3], w[0], w[1]};
  const Wave<double> other =
      wave_of_leg(leg, {mirror_image(p), mass, axis ? Axis(mirror_image(*axis)) : std::nullopt}, -helicity);
  Complex<double> product{};
  double length = 0;
  for (int k = 0; k < 4; ++k) {
    product += conj(other[k]) * image[k];
    length += norm(other[k]);
  }
  return std::complex<double>(product.re, product.im) / length;
}

}  // namespace

template <>
void Engine<double>::born_amplitudes(LegChoices choices, std::span<std::complex<double>> out) {
  // A halved plan lacks one chirality of a massless fermion, or else takes any helicity in its one state of a leg.
  bool mirrored = false;
  for (Index leg = 0; plan_.halved && leg < plan_.legs.size(); ++leg) {
    const bool incoming = kinematics_.momentum[1U << leg][0] > 0.0;
    if (plan_.legs[leg].states == 1 && !covers_helicity(plan_, leg, incoming, choices[leg].helicity.value_or(0))) {
      mirrored = true;
    }
  }
  std::complex<double> phase = 1.0;
  for (Index leg = 0; mirrored && leg < plan_.legs.size(); ++leg) {
    const int helicity = choices[leg].helicity.value_or(0);
    const double mass = values_.mass(plan_.legs[leg].mass).re;
    phase *=
        mirror_phase(plan_.legs[leg], kinematics_.momentum[1U << leg], mass, kinematics_.polarisation[leg], helicity);
    choices[leg].helicity = -helicity;
  }
  if (mirrored) mirror_point();
  trees_.compute_currents(choices, true);
  trees_.compute_born();
  if (mirrored) mirror_point();

  // The wave functions of all other helicities are zero, so each sum has one term.
  for (Index basis = 0; basis < plan_.basis_size; ++basis) {
    Complex<double> sum{};
    for (Index sector = 0; sector < plan_.sectors; ++sector) {
      for (const Complex<double>& amplitude : trees_.amplitudes(sector, basis)) sum += amplitude;
    }
    out[basis] = phase * std::complex<double>(sum.re, sum.im);
  }
}

}  // namespace amplgen
