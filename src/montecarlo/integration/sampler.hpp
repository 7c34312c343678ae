// Draws a group of channels, the beams' momentum fractions and a point of phase space.
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "montecarlo/channels/channels.hpp"
#include "montecarlo/integration/settings.hpp"
#include "montecarlo/phase_space/branchings.hpp"

namespace amplgen::mc {

struct Draw {
  std::size_t number = 0;  ///< of the group in its sampler
  const ChannelGroup* group = nullptr;
  std::array<Momentum, most_legs> all{};  ///< in the partons' rest frame
  std::array<double, 2> x{1.0, 1.0};
  /// Times a squared amplitude and x1 f(x1) x2 f(x2), its mean is a cross section in pb or a width in GeV. May be 0.
  double weight = 0.0;

  [[nodiscard]] std::span<const Momentum> momenta() const { return std::span(all).first(group->legs.size()); }
  [[nodiscard]] std::span<const Momentum> outgoing() const { return momenta().subspan(group->incoming); }
  /// For boost_along_beam, to the laboratory.
  [[nodiscard]] double boost() const { return std::sqrt(x[0] / x[1]); }
};

class Sampler {
 public:
  /// The groups and the settings must outlive this object. With `subtracted`, the groups are real emissions.
  Sampler(std::vector<const ChannelGroup*> groups, const RunSettings& settings, bool subtracted);

  [[nodiscard]] Draw draw(Dice& dice) const;

  /// A number from `least` to 1, and its weight.
  struct Fraction {
    double x = 1.0;
    double weight = 0.0;
  };
  /// For protons: the share of its parent's momentum that an incoming parton of `draw` has.
  [[nodiscard]] Fraction fraction(const Draw& draw, std::size_t side, Dice& dice) const;

  /// For partons as beams: a point at the squared energy x s, and the corresponding one at s.
  struct Pair {
    Draw reduced;
    Draw full;
    Fraction fraction;
    double least = 0.0;
  };
  [[nodiscard]] Pair pair(Dice& dice) const;

  [[nodiscard]] Vegas& vegas() { return vegas_; }
  [[nodiscard]] const Vegas& vegas() const { return vegas_; }
  [[nodiscard]] const std::vector<const ChannelGroup*>& groups() const { return groups_; }

 private:
  struct Space {
    std::size_t branchings;
    double threshold;  ///< the least squared energy
    Vegas::Grid rapidity;
    std::array<Vegas::Grid, 2> fractions;
  };

  [[nodiscard]] const Branchings& branchings_of(const Draw& draw) const {
    return branchings_[spaces_[draw.number].branchings];
  }
  [[nodiscard]] Draw choose_group(Dice& dice) const;
  void add_point(double s, Draw& draw, Dice& dice) const;

  const RunSettings& settings_;
  std::vector<const ChannelGroup*> groups_;
  Vegas vegas_;
  Vegas::Choice choice_;
  std::vector<Space> spaces_;           ///< by group
  std::vector<Branchings> branchings_;  ///< shared by the groups with like legs and lines, which so train together
};

}  // namespace amplgen::mc
