// From a model's definition to the model of one card.
#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "generator/model/definition.hpp"

namespace amplgen {

struct ModelSettings {
  bool complex_mass_scheme = true;
  std::set<std::size_t> external;  ///< particles that have no width
  std::set<std::size_t> dropped;   ///< particles that lose their vertices, with their antiparticles
  std::optional<Location> card;    ///< blamed if the values make no sense; by default, the model's own line is
};

/// Adds the inputs of `alternative`, at zero, and derives from them the parameter that it replaces.
void choose_alternative(ModelDefinition& definition, std::size_t alternative);

/// The model as Request::model describes it, for the start values that are in `definition`. Throws InputError.
Model apply_settings(const ModelDefinition& definition, const ModelSettings& settings);

}  // namespace amplgen
