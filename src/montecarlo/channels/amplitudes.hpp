// Evaluates reactions with their legs in any order, with one evaluator for all that have the same matrix element.
#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "montecarlo/phase_space/vectors.hpp"
#include "montecarlo/process/reaction.hpp"
#include "runtime/program/channel.hpp"

namespace amplgen::mc {

/// A library's channels, in the order of their numbers.
std::vector<Reaction> reactions_of(const Library& library);

/// Reactions with equal uses have the same matrix element at every point.
struct AmplitudeUse {
  std::size_t amplitude = 0;
  std::array<std::size_t, most_legs> place{};  ///< of each leg among the evaluator's

  friend auto operator<=>(const AmplitudeUse&, const AmplitudeUse&) = default;
};

class AmplitudeTable {
 public:
  /// Throws std::logic_error if the library has no such channel.
  AmplitudeUse use(const Library& library, const Reaction& reaction);

  /// In the Born, or in the product with a loop-induced amplitude if the library has one.
  [[nodiscard]] int alpha_s_power(const AmplitudeUse& use) const;

 private:
  friend class Amplitudes;
  std::map<const Library*, std::vector<program::Channel>> channels_of_;
  std::vector<std::pair<const Library*, std::size_t>> channels_;
  std::map<std::pair<const Library*, std::vector<std::size_t>>, std::size_t> numbers_;
};

/// Use one for each thread. Everything is at the library's start value of alpha_s, and as Evaluator defines it.
class Amplitudes {
 public:
  /// `table` must be complete, and outlive this object.
  explicit Amplitudes(const AmplitudeTable& table) : table_(table), evaluators_(table.channels_.size()) {}

  Evaluator& evaluator(const AmplitudeUse& use);
  /// The momenta in the evaluator's order, until the next call.
  std::span<const Momentum> arranged(const AmplitudeUse& use, std::span<const Momentum> momenta);

  double born(const AmplitudeUse& use, std::span<const Momentum> momenta);
  std::array<double, most_legs * most_legs> colour_correlated(const AmplitudeUse& use,
                                                              std::span<const Momentum> momenta);
  /// <M|Ti.Tk|M> with the polarisation `v` for the gluon i.
  double spin_correlated(const AmplitudeUse& use, std::span<const Momentum> momenta, std::size_t i, std::size_t k,
                         const Momentum& v);

 private:
  const AmplitudeTable& table_;
  std::vector<std::optional<Evaluator>> evaluators_;
  std::array<Momentum, most_legs> arranged_{};
};

}  // namespace amplgen::mc
