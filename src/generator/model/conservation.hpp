// The conservation laws of a model. In a list of particles, the first `incoming` come in and the rest go out.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "generator/model/model.hpp"

namespace amplgen {

/// The first of the model's declared charges that is not conserved.
std::optional<std::size_t> broken_charge(const Model& model, const std::vector<std::size_t>& particles,
                                         std::size_t incoming);

/// Colour, and every additive quantum number that all vertices conserve, declared or not: flavour, for one.
class ConservationLaws {
 public:
  /// `model` must outlive this object.
  explicit ConservationLaws(const Model& model);

  [[nodiscard]] bool allow(const std::vector<std::size_t>& particles, std::size_t incoming) const;

  /// For a process that is not allowed: the rest of a sentence that starts with its name.
  [[nodiscard]] std::string objection(const std::vector<std::size_t>& particles, std::size_t incoming) const;

 private:
  using Law = std::vector<double>;  ///< the quantum number of each particle

  [[nodiscard]] bool conserves_colour(const std::vector<std::size_t>& particles, std::size_t incoming) const;
  [[nodiscard]] std::string describe(const Law& law) const;

  const Model& model_;
  std::vector<Law> laws_;  ///< the simplest first
};

}  // namespace amplgen
