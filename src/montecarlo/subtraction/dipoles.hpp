// The massless dipoles of Catani and Seymour (hep-ph/9605323, section 5), with Nagy's alpha (hep-ph/0307268).
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>

#include "montecarlo/phase_space/vectors.hpp"

namespace amplgen::mc {

inline constexpr double quark_casimir = 4.0 / 3;
inline constexpr double gluon_casimir = 3.0;
inline constexpr double quark_trace = 0.5;

/// Two legs of a real emission that become one leg of a Born. The Born's legs are the others in their order, with the
/// merged one in the place of the emitter.
struct Splitting {
  std::size_t emitter = 0;  ///< incoming or outgoing; of an outgoing quark and gluon, the quark
  std::size_t emitted = 0;  ///< outgoing
  bool emitter_is_gluon = false;
  bool emitted_is_gluon = false;

  [[nodiscard]] bool merges_to_gluon() const { return emitter_is_gluon == emitted_is_gluon; }
  [[nodiscard]] std::size_t born_leg(std::size_t real_leg) const { return real_leg - (real_leg > emitted ? 1 : 0); }
};

/// The dipole is -4 pi alpha_s <Tk.T> / T^2 * (`unpolarised` for the Born summed over the merged leg's polarisations,
/// plus `polarised` for the Born with the `polarisation`). Both Borns are averaged over their own initial states.
struct Dipole {
  std::array<Momentum, most_legs> momenta{};  ///< of the Born
  double unpolarised = 0.0;                   ///< in 1 / GeV^2
  double polarised = 0.0;                     ///< zero if the merged leg is a quark
  Momentum polarisation{};                    ///< a unit vector in space, orthogonal to the merged leg
};

/// Nothing if the point lies beyond `alpha`, which is in (0, 1].
std::optional<Dipole> dipole_at(std::span<const Momentum> real, std::size_t incoming, const Splitting& splitting,
                                std::size_t spectator, double alpha);

}  // namespace amplgen::mc
