// A partonic channel, and what the Monte Carlo has to know of its particles and diagrams.
#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>
#include <cstdlib>
#include <map>
#include <string>
#include <vector>

namespace amplgen::mc {

struct Species {
  std::string name;
  int pdg = 0;
  int anti = 0;
  double mass = 0.0;
  int colours = 1;
  bool vector = false;
  std::string mass_key{};  ///< the card's key for its mass; empty if the model keeps it massless

  [[nodiscard]] bool is_parton() const { return colours > 1 && mass == 0; }
  [[nodiscard]] bool is_gluon() const { return is_parton() && vector; }
  [[nodiscard]] bool is_photon() const { return pdg == 22; }
  /// Charged leptons only.
  [[nodiscard]] bool is_lepton() const { return std::abs(pdg) == 11 || std::abs(pdg) == 13 || std::abs(pdg) == 15; }
};

/// The particles that can be external, by their PDG numbers.
using Spectrum = std::map<int, Species>;

struct Reaction {
  std::vector<int> legs;  ///< PDG numbers, the incoming ones first
  std::size_t incoming = 2;

  friend auto operator<=>(const Reaction&, const Reaction&) = default;

  /// The same for every order of the outgoing particles.
  [[nodiscard]] Reaction sorted() const {
    Reaction copy = *this;
    std::sort(copy.legs.begin() + static_cast<std::ptrdiff_t>(incoming), copy.legs.end());
    return copy;
  }

  [[nodiscard]] std::vector<Species> species(const Spectrum& spectrum) const {
    std::vector<Species> list;
    list.reserve(legs.size());
    for (const int pdg : legs) list.push_back(spectrum.at(pdg));
    return list;
  }

  /// Such as "u u~ > d d~".
  [[nodiscard]] std::string text(const Spectrum& spectrum) const {
    std::string line;
    for (std::size_t i = 0; i < legs.size(); ++i) {
      line += (i == 0 ? "" : i == incoming ? " > " : " ") + spectrum.at(legs[i]).name;
    }
    return line;
  }
};

/// A line that occurs in some diagram of a reaction.
struct Propagator {
  unsigned legs = 0;  ///< bit i for leg i: those on the side that does not have the last incoming leg
  double mass = 0.0;
  double width = 0.0;
  bool coloured = false;
  std::string name;

  friend auto operator<=>(const Propagator&, const Propagator&) = default;
};

}  // namespace amplgen::mc
