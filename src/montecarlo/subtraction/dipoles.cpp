#include "montecarlo/subtraction/dipoles.hpp"

namespace amplgen::mc {
namespace {

/// Sets the kernel of an outgoing emitter with the momentum fraction z: (5.7) to (5.9), and (5.39) to (5.41).
/// `soft` and `soft_emitter` are the denominators that vanish with the emitted parton and with the emitter.
void set_outgoing_kernel(const Splitting& splitting, double z, double soft, double soft_emitter, Dipole& dipole) {
  if (!splitting.merges_to_gluon()) {
    dipole.unpolarised = quark_casimir * (2 / soft - 1 - z);
  } else if (splitting.emitter_is_gluon) {
    dipole.unpolarised = 2 * gluon_casimir * (1 / soft + 1 / soft_emitter - 2);
    dipole.polarised = 4 * gluon_casimir * z * (1 - z);
  } else {
    dipole.unpolarised = quark_trace;
    dipole.polarised = -4 * quark_trace * z * (1 - z);
  }
}

/// The same for an incoming emitter that keeps the fraction x: (5.65) to (5.68), and (5.145) to (5.148).
void set_incoming_kernel(const Splitting& splitting, double x, double soft, Dipole& dipole) {
  if (splitting.emitter_is_gluon && splitting.emitted_is_gluon) {
    dipole.unpolarised = 2 * gluon_casimir * (1 / soft - 1 + x * (1 - x));
    dipole.polarised = 4 * gluon_casimir * (1 - x) / x;
  } else if (splitting.emitter_is_gluon) {
    dipole.unpolarised = quark_trace * (1 - 2 * x * (1 - x));
  } else if (splitting.emitted_is_gluon) {
    dipole.unpolarised = quark_casimir * (2 / soft - 1 - x);
  } else {
    dipole.unpolarised = quark_casimir * x;
    dipole.polarised = 4 * quark_casimir * (1 - x) / x;
  }
}

/// A multiple of the gluon's momentum changes nothing, but would cost digits in the collinear limit.
Momentum unit_polarisation(Momentum v, const Momentum& gluon) {
  v = v - (space_dot(v, gluon) / space_dot(gluon, gluon)) * gluon;
  v[0] = 0;
  return (1 / std::sqrt(space_dot(v, v))) * v;
}

}  // namespace

std::optional<Dipole> dipole_at(std::span<const Momentum> real, std::size_t incoming, const Splitting& splitting,
                                std::size_t spectator, double alpha) {
  const Momentum& pi = real[splitting.emitter];
  const Momentum& pj = real[splitting.emitted];
  const Momentum& pk = real[spectator];
  const double ij = dot(pi, pj);
  const double ik = dot(pi, pk);
  const double jk = dot(pj, pk);
  const bool emitter_in = splitting.emitter < incoming;
  const bool spectator_in = spectator < incoming;

  // y, 1 - x, u or v: each vanishes in the singular limits.
  const double closeness = ij / (emitter_in ? (spectator_in ? ik : ij + ik) : (spectator_in ? ik + jk : ij + ik + jk));
  if (alpha < 1 && closeness > alpha) return std::nullopt;

  Dipole dipole;
  for (std::size_t leg = 0; leg < real.size(); ++leg) {
    if (leg != splitting.emitted) dipole.momenta[splitting.born_leg(leg)] = real[leg];
  }
  Momentum& merged = dipole.momenta[splitting.born_leg(splitting.emitter)];
  Momentum& recoiler = dipole.momenta[splitting.born_leg(spectator)];
  double x = 1;
  if (!emitter_in) {
    const double z = ik / (ik + jk);
    const double z_emitted = jk / (ik + jk);
    const double recoil = ij / (ik + jk);
    merged = pi + pj - recoil * pk;
    if (spectator_in) {
      x = 1 - recoil;
      recoiler = x * pk;
      set_outgoing_kernel(splitting, z, z_emitted + recoil, z + recoil, dipole);
    } else {
      recoiler = (1 + recoil) * pk;
      set_outgoing_kernel(splitting, z, z_emitted + z * closeness, z + z_emitted * closeness, dipole);
    }
    dipole.polarisation = z * pi - z_emitted * pj;
  } else if (!spectator_in) {
    const double lost = jk / (ij + ik);
    x = 1 - lost;
    merged = x * pi;
    recoiler = pk + pj - lost * pi;
    set_incoming_kernel(splitting, x, lost + closeness, dipole);
    dipole.polarisation = (1 - closeness) * pj - closeness * pk;
  } else {
    const double lost = (ij + jk) / ik;
    x = 1 - lost;
    merged = x * pi;
    set_incoming_kernel(splitting, x, lost, dipole);
    dipole.polarisation = pj - closeness * pk;
    // All outgoing particles take the recoil, by the Lorentz transformation (5.139).
    const Momentum before = pi + pk - pj;
    const Momentum after = merged + pk;
    const Momentum both = before + after;
    for (std::size_t leg = incoming; leg + 1 < real.size(); ++leg) {
      Momentum& p = dipole.momenta[leg];
      p = p - (2 * dot(p, both) / dot(both, both)) * both + (2 * dot(p, before) / dot(after, after)) * after;
    }
  }
  dipole.unpolarised /= ij * x;
  dipole.polarised /= ij * x;
  if (splitting.merges_to_gluon()) dipole.polarisation = unit_polarisation(dipole.polarisation, merged);
  return dipole;
}

}  // namespace amplgen::mc
