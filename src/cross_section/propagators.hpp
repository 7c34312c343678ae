// Tells the Monte Carlo which lines the diagrams of a reaction have.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

#include "generator/card/request.hpp"
#include "generator/diagrams/theory.hpp"
#include "generator/model/values.hpp"
#include "montecarlo/process/reaction.hpp"

namespace amplgen {

class PropagatorFinder {
 public:
  /// `request` must outlive this object.
  explicit PropagatorFinder(const Request& request);

  /// Of the trees that give this power of alpha_s in the square; nothing if there are none. With a loop-induced
  /// amplitude, of all trees that could hang on a loop.
  [[nodiscard]] std::optional<std::vector<mc::Propagator>> find(const mc::Reaction& reaction, int alpha_s_power) const;

  /// The model's particles for the legs.
  [[nodiscard]] std::vector<std::size_t> particles_of(const mc::Reaction& reaction) const;

 private:
  const Request& request_;
  Theory theory_;
  ParameterValues values_;
  std::map<int, std::size_t> particles_;  ///< by PDG number
};

}  // namespace amplgen
