// Decides from the propagators of a reaction whether its cross section is finite within the cuts.
//
// A massless line diverges only if all on one side of it is massless and collinear, so it is enough to look at the
// lines with two legs on one side.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "montecarlo/analysis/cuts.hpp"

namespace amplgen::mc {

struct Collision {
  double energy = 0.0;      ///< the most that there is, in GeV
  bool varies = false;      ///< whether the reaction can have less
  bool subtracted = false;  ///< for a real emission: dipoles cancel the QCD singularities, and no parton need be a jet
};

/// The cause and its remedy, as the rest of a sentence that starts with the reaction; nothing if it is finite.
std::optional<std::string> find_divergence(const std::vector<Species>& legs, std::size_t incoming,
                                           const std::vector<Propagator>& propagators, const Cuts& cuts,
                                           const Collision& collision);

/// For a real emission whose Born has no coloured resonance: the same for one that it has, even with a width.
std::optional<std::string> find_other_process(const std::vector<Species>& legs, std::size_t incoming,
                                              const std::vector<Propagator>& propagators, const Collision& collision);

/// Whether a massless line, such as a photon, decays into a pair of massless charged leptons.
bool has_lepton_pair_pole(const std::vector<Species>& legs, std::size_t incoming,
                          const std::vector<Propagator>& propagators);

}  // namespace amplgen::mc
