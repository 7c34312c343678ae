// Ties the entries of a plan to the numbered diagrams: to leave diagrams out, and to find each one again.
#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <vector>

#include "generator/diagrams/outline.hpp"
#include "generator/plan/plan.hpp"

namespace amplgen {

/// Turns the legs and the quark flavours of a planned amplitude into those of a channel that it serves.
struct Relabelling {
  std::vector<int> leg;               ///< by leg of the plan
  std::vector<std::size_t> particle;  ///< by particle of the plan

  [[nodiscard]] Stem operator()(const Stem& stem) const;
  [[nodiscard]] Outline operator()(Outline outline) const;
};

/// The diagrams that a card keeps.
struct DiagramFilter {
  Relabelling to_channel;
  std::set<OutlineKey> kept;

  /// `outline` is in the legs of the plan.
  [[nodiscard]] bool keeps(const Outline& outline, const Model& model) const {
    return kept.contains(key_of(to_channel(outline), model, static_cast<int>(to_channel.leg.size())));
  }
};

/// A coupling of the plan that may add up those of several loops.
struct SharedCoupling {
  struct Share {
    /// Of the trees, it has only the propagators next to the loop; but all of them if the card drops diagrams.
    Outline loop;
    GiNaC::ex coupling;
  };
  GiNaC::ex sum;
  std::vector<Share> shares;

  /// Records a share only if it is given its `loop`.
  void add(const GiNaC::ex& coupling, const std::optional<Outline>& loop) {
    sum += coupling;
    if (loop) shares.push_back({*loop, coupling});
  }
};

/// A vertex outside the loop, as all the lines that enter it, legs among them.
using Fork = std::vector<Stem>;

struct AmplitudeOrigins {
  struct RationalTerm {
    Index counterterm = no_index;  ///< `none` where the shares cancel, so that the plan has no entry
    Index junction = 0;
    Index colour_sum = 0;
    std::vector<SharedCoupling::Share> shares;
  };
  std::vector<Fork> productions;
  std::vector<Fork> born_terms;
  std::vector<std::vector<SharedCoupling::Share>> steps;  ///< empty for a step that starts no loop
  std::vector<RationalTerm> rational_terms;
};

struct LibraryOrigins {
  std::vector<AmplitudeOrigins> amplitudes;
  std::vector<Relabelling> channels;
};

}  // namespace amplgen
