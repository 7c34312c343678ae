// A model as its files define it, before a card has set anything.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "generator/model/model.hpp"
#include "generator/model/statements.hpp"

namespace amplgen {

/// The parameters of a particle that may have a mass.
struct MassParameters {
  std::size_t particle = 0;
  std::size_t mass = 0;          ///< the real input
  std::size_t width = 0;         ///< the real input
  std::size_t squared_mass = 0;  ///< m^2 - i m width
  std::size_t complex_mass = 0;  ///< its root, for which `mass.X` stands in a formula
};

/// An input that a card may give in place of another, which is then derived from it.
struct AlternativeInput {
  std::vector<Parameter> inputs;  ///< those that the card does not set start at zero
  std::size_t replaces = 0;
  GiNaC::ex definition;
};

struct ModelDefinition {
  Model model;  ///< Its particles do not yet point to their masses.
  std::vector<MassParameters> masses;
  std::vector<AlternativeInput> alternatives;

  /// Those of the particle or its antiparticle; null if the model keeps it massless.
  [[nodiscard]] const MassParameters* masses_of(std::size_t particle) const;
};

/// Reads and validates a model. Throws InputError.
ModelDefinition read_model(const LoadedFile& file, const InputFiles& files);

/// Reads the value of an input: a finite number or a quotient of two, and for masses and widths an optional "GeV".
double parse_input_value(const std::string& name, const std::string& text, const Location& where);

/// Throws InputError if `value` is outside the range of `input`.
void check_input_range(const Parameter& input, double value, const Location& where);

}  // namespace amplgen
