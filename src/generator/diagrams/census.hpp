// A first look at the diagrams of an amplitude, which settles its orders and symmetries.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "generator/card/request.hpp"
#include "generator/diagrams/rings.hpp"

namespace amplgen {

/// The Feynman rules of a request, in their two forms.
struct Rulebook {
  explicit Rulebook(const Request& card)
      : request(card),
        particles(card.model, Theory::Fermions::dirac),
        fields(card.model, Theory::Fermions::weyl_if_massless) {}

  [[nodiscard]] LoopChoice loop_choice() const {
    return request.order == Request::Order::loop_interference ? LoopChoice::induced : LoopChoice::all;
  }

  const Request& request;
  Theory particles;  ///< for counting diagrams
  Theory fields;     ///< for computing them
};

struct Census {
  int alpha_s_power = 0;
  /// The weak orders of the amplitudes whose products make up the result. There are several only at `order = lo`.
  std::vector<int> weak_orders;
  /// That of the loops. It differs from the Born's only at `order = loop-interference`.
  int loop_weak_order = 0;
  /// Whether every vertex that occurs is mirror symmetric.
  bool mirror_symmetric = false;
  DiagramCounts diagrams;
  std::vector<std::string> notes;
};

/// `particles` are all incoming. Gives nothing if there is no diagram at the order asked for, and then says why in
/// `absence`. Throws InputError, without a place, if the amplitude cannot be computed.
std::optional<Census> take_census(const Rulebook& rules, const std::vector<std::size_t>& particles,
                                  std::string& absence);

/// The trees of the particles themselves, not split by chirality.
Forest particle_forest(const Rulebook& rules, const std::vector<std::size_t>& particles, int weak_order);

/// Gives each InputError of `work` the place and the text of the process.
void at_process(const Process& process, const std::function<void()>& work);

/// Each choice of fields for the particles: their chiralities, where they are massless fermions.
std::vector<std::vector<std::size_t>> chirality_choices(const Theory& theory,
                                                        const std::vector<std::size_t>& particles);

}  // namespace amplgen
