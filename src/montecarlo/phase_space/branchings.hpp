// Multi-channel phase space that follows a process's propagators.
//
// A point is made by two-body branchings (Byckling and Kajantie, Phys. Rev. 187 (1969) 2008): along a chain of
// spacelike lines from the first beam to the second, and in the decays of what leaves that chain. Each branching is
// chosen at random. The density sums over all ways to reach the point by a recursion over sets of particles, as in
// arXiv:0808.3674, so its cost does not grow with the number of diagrams.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "montecarlo/phase_space/mapping.hpp"
#include "montecarlo/phase_space/vectors.hpp"
#include "montecarlo/process/reaction.hpp"

namespace amplgen::mc {

class Branchings {
 public:
  /// These only affect the efficiency: the whole phase space is always covered.
  struct Hints {
    double hard_scale = 1.0;  ///< in GeV: where cuts or masses end the rise of massless propagators
    bool subtracted = false;  ///< whether the integrand goes on below that, with integrable singularities
  };

  /// Adds its grids to `vegas`, which the other calls need again.
  Branchings(const std::vector<Species>& legs, std::size_t incoming, const std::vector<Propagator>& propagators,
             const Hints& hints, Vegas& vegas);

  /// Writes all momenta in the rest frame of the squared energy `s`, with the first beam along +z. Returns the weight,
  /// normalised as that of FlatPhaseSpace; 0 for a point that rounding has made unusable.
  double point(double s, const Vegas& vegas, Dice& dice, std::span<Momentum> momenta) const;

  /// For `s` itself, where the beams let it vary. There must be two or more outgoing particles.
  [[nodiscard]] const MassMapping& total_mass() const { return *sets_[all_].mass_mapping; }

 private:
  /// Bit i for outgoing particle i.
  using Set = unsigned;

  struct Split {
    Set first = 0;  ///< decays
    Set second = 0;
    std::optional<double> exchanged;  ///< the squared mass of a spacelike line; `second` then goes on along the chain
    Vegas::Grid angle;
  };
  struct Node {
    std::vector<Split> splits;
    bool may_decay = false;  ///< for a node of the chain: one more option, after the splits
    Vegas::Choice choice;
  };
  struct SetInfo {
    double least_mass = 0.0;
    bool timelike = false;  ///< whether it is one particle, or some line decays into it
    bool resonant = false;  ///< whether it or a part of it can come from a resonance
    std::vector<Mapping> resonances;
    std::vector<double> exchanged;  ///< the squared masses of the lines that are left when it has left the first beam
    std::optional<MassMapping> mass_mapping;
    std::optional<Node> decay;
    std::optional<Node> chain;
  };
  struct Walk;
  struct Axis;

  void plan_mass(Set set, Vegas& vegas);
  void plan_decay(Set set, Vegas& vegas);
  void plan_chain(Set set, Vegas& vegas);

  [[nodiscard]] std::array<Set, 2> in_order_of_drawing(const Split& split) const;
  [[nodiscard]] Axis axis_of(const Split& split, const Walk& walk) const;
  void branch(Set set, bool in_chain, Walk& walk, Dice& dice) const;
  double density(Set set, bool in_chain, Walk& walk) const;
  double split_density(const Split& split, Walk& walk) const;

  std::vector<double> beam_masses_;
  Hints hints_;
  Set all_;
  std::vector<SetInfo> sets_;
};

}  // namespace amplgen::mc
