// Finds the jets of an event and applies the cuts. All of it is infrared safe at next-to-leading order.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "montecarlo/analysis/cuts.hpp"
#include "montecarlo/phase_space/vectors.hpp"

namespace amplgen::mc {

/// The outgoing particles of a reaction, with the jets that the card wants of them.
class FinalState {
 public:
  FinalState(const Reaction& reaction, const Spectrum& spectrum, const Cuts& cuts);

  [[nodiscard]] const std::vector<Species>& particles() const { return particles_; }
  /// Whether a demand is met if each parton is a jet by itself.
  [[nodiscard]] bool can_be_accepted() const { return meets_demand(flavours_); }

 private:
  friend class Selection;
  /// A code that adds up as the quark numbers of all flavours do.
  using Flavour = std::uint64_t;
  struct Demand {
    std::vector<Flavour> flavours;
    std::size_t count = 0;
  };

  [[nodiscard]] bool meets_demand(const std::vector<Flavour>& jets) const;

  std::vector<Species> particles_;
  std::vector<std::size_t> partons_;
  std::vector<Flavour> flavours_;  ///< of the partons
  std::vector<Demand> demands_;
};

/// An accepted event in the laboratory frame.
struct Event {
  const FinalState* state = nullptr;
  std::vector<Momentum> momenta;  ///< of the outgoing particles
  std::vector<Momentum> jets;     ///< the hardest first: in energy for Durham's algorithm, otherwise in pT
};

/// Use one for each thread, and make them while there is only one.
class Selection {
 public:
  /// `cuts` must outlive this object.
  explicit Selection(const Cuts& cuts);
  Selection(const Selection&) = delete;
  Selection& operator=(const Selection&) = delete;
  ~Selection();

  /// FastJet prints its citation once in a process. This sends it to standard error, or nowhere; call it first.
  static void cite_fastjet(bool shown);

  /// Takes the outgoing momenta to the laboratory with boost_along_beam. If it returns true, `event` is that event.
  bool accept(const FinalState& state, std::span<const Momentum> outgoing, double boost);
  [[nodiscard]] const Event& event() const { return event_; }

 private:
  [[nodiscard]] bool accepts_leptons_and_photons() const;
  [[nodiscard]] bool is_isolated(const Momentum& photon) const;
  bool accepts_jets();

  struct Clustering;
  const Cuts& cuts_;
  std::unique_ptr<Clustering> clustering_;
  Event event_;
  std::vector<FinalState::Flavour> jet_flavours_;
};

}  // namespace amplgen::mc
