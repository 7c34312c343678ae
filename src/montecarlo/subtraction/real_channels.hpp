// Finds the real-emission channels of a set of Borns, and the Borns that their singular limits lead to.
#pragma once

#include <functional>
#include <set>
#include <vector>

#include "montecarlo/process/reaction.hpp"
#include "montecarlo/subtraction/dipoles.hpp"

namespace amplgen::mc {

struct UnderlyingBorn {
  Splitting splitting;
  Reaction born;  ///< with its legs as Splitting orders them
};

/// One for each pair of massless partons that a QCD vertex can join, whether or not that Born has diagrams.
std::vector<UnderlyingBorn> underlying_borns(const Reaction& real, const Spectrum& spectrum);

/// The partons that can turn into `parton` by an emission, itself among them.
std::vector<int> parents_of(int parton, const Spectrum& spectrum);

/// The real emission in which the incoming leg `side` of `born` comes from `parent`.
Reaction with_parent(const Reaction& born, std::size_t side, int parent, const Spectrum& spectrum);

/// The product of n! over the sets of n identical outgoing particles.
double identical_permutations(const Reaction& reaction);

/// All reactions here are `sorted`.
struct RealChannels {
  std::set<Reaction> reals;
  /// Borns beyond the given ones that a beam reaches by changing its flavour. They have dipoles and collinear terms.
  std::set<Reaction> other_borns;
};

/// Every way to add a parton to one of the `borns`; with `fixed_beams`, only those that keep the incoming particles.
/// `contributes` says whether a Born that is not given has diagrams and would be accepted. Throws InputError if the
/// virtual correction of such a Born is needed to cancel a singularity.
RealChannels find_real_channels(const std::set<Reaction>& borns, const Spectrum& spectrum, bool fixed_beams,
                                const std::function<bool(const Reaction&)>& contributes);

}  // namespace amplgen::mc
