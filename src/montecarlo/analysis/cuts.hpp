// The cuts of a card. Energies are in GeV, and the defaults cut nothing.
#pragma once

#include <cstddef>
#include <limits>
#include <vector>

#include "montecarlo/process/reaction.hpp"

namespace amplgen::mc {

inline constexpr double no_limit = std::numeric_limits<double>::infinity();

struct Acceptance {
  double pt_min = 0.0;
  double eta_max = no_limit;
};

enum class JetAlgorithm { none, anti_kt, kt, cambridge, durham };

/// The jets that one process line asks for.
struct JetDemand {
  std::vector<int> others;    ///< the sorted PDG numbers of its outgoing particles that are no massless partons
  std::vector<int> flavours;  ///< of the outgoing partons that it names
  std::size_t count = 0;      ///< of all its outgoing partons
};

struct Cuts {
  JetAlgorithm algorithm = JetAlgorithm::none;
  double radius = 0.4;
  double y_cut = 0.0;
  Acceptance jets;
  double most_jets = no_limit;
  std::vector<JetDemand> demands;  ///< an event has to meet one of them, if there is an algorithm

  Acceptance leptons;
  double lepton_delta_r = 0.0;
  double lepton_mass_min = 0.0;  ///< of each lepton with each of its antiparticles
  double lepton_mass_max = no_limit;

  Acceptance photons;
  double photon_delta_r = 0.0;  ///< from leptons and from other photons
  double isolation = 0.0;       ///< the radius of the smooth cone

  [[nodiscard]] bool has_jets() const { return algorithm != JetAlgorithm::none; }

  /// What applies to this particle; for a parton, if it is a jet by itself.
  [[nodiscard]] Acceptance acceptance_of(const Species& species) const {
    if (species.is_parton()) return jets;
    if (species.is_photon()) return photons;
    return species.is_lepton() ? leptons : Acceptance();
  }
};

}  // namespace amplgen::mc
