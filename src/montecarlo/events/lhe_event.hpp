// The numbers of one Les Houches event, read by HepMC3.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "amplgen/result.hpp"

namespace amplgen {

struct LheParticle {
  int pdg = 0;
  int status = 0;                ///< -1 incoming, 1 outgoing, 2 a resonance; others do not matter here
  std::array<int, 2> mothers{};  ///< counted from 1
  Momentum momentum{};
  double mass = 0.0;
};

struct LheEvent {
  std::vector<LheParticle> particles;
  double weight = 0.0;
  /// The renormalisation scale in GeV: from <scales mur>, <event mur2>, MadGraph's <rscale>, or else SCALUP.
  double scale = 0.0;
  double alpha_s = 0.0;  ///< not above zero if the file does not give it
};

/// `text` runs from <event to </event>. Nothing if its numbers are not complete.
std::optional<LheEvent> parse_lhe_event(std::string_view text);

}  // namespace amplgen
