// What histograms and dynamic scales measure on an event.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "montecarlo/analysis/selection.hpp"

namespace amplgen::mc {

/// A quantity of the system that some objects form together.
struct Observable {
  /// `ht` is the sum of the members' transverse masses, and `delta_r` is that between exactly two members.
  enum class Quantity { pt, eta, rapidity, mass, energy, ht, delta_r };

  struct Object {
    enum class Kind { jet, lepton, photon, particle };
    Kind kind = Kind::jet;
    std::size_t rank = 0;  ///< 1 for the hardest; 0 for all of them
    int pdg = 0;           ///< of a particle
  };

  Quantity quantity = Quantity::pt;
  std::vector<Object> objects;
  bool for_each_jet_pair = false;  ///< in place of the objects

  /// One value, none if the event lacks an object, or one for each pair of jets.
  [[nodiscard]] std::vector<double> values(const Event& event) const;
};

struct HistogramRequest {
  std::string name;
  std::string label;  ///< of the observable
  bool in_gev = false;
  Observable observable;
  std::vector<double> edges;
  bool logarithmic = false;
};

/// The central scale of renormalisation and factorisation.
struct ScaleChoice {
  /// `ht` sums the transverse masses of all outgoing particles. `mass` is that of all but the massless partons.
  enum class Kind { fixed, ht, mass };
  /// A dynamic scale is never below this, in GeV.
  static constexpr double least = 2.0;

  Kind kind = Kind::fixed;
  double factor = 1.0;  ///< of a fixed scale, its value

  [[nodiscard]] double of(const Event& event) const;
};

}  // namespace amplgen::mc
