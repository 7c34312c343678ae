// Particles for the tests of the Monte Carlo that need no model.
#pragma once

#include "montecarlo/process/reaction.hpp"

namespace amplgen::test {

/// Two massless quark flavours, the gluon, the top, the electron, the photon and the Z.
inline const mc::Spectrum& toy_spectrum() {
  static const mc::Spectrum spectrum = [] {
    mc::Spectrum all{{21, {"g", 21, 21, 0, 8, true}},
                     {22, {"a", 22, 22, 0, 1, true}},
                     {23, {"z", 23, 23, 91, 1, true}},
                     {11, {"e-", 11, -11, 0, 1, false}},
                     {-11, {"e+", -11, 11, 0, 1, false}}};
    for (const mc::Species& quark : {mc::Species{"d", 1, -1, 0, 3}, {"u", 2, -2, 0, 3}, {"t", 6, -6, 173, 3}}) {
      all[quark.pdg] = quark;
      all[quark.anti] = {quark.name + "~", quark.anti, quark.pdg, quark.mass, 3};
    }
    return all;
  }();
  return spectrum;
}

inline std::vector<mc::Species> toy_legs(const std::vector<int>& legs) {
  return mc::Reaction{legs}.species(toy_spectrum());
}

}  // namespace amplgen::test
