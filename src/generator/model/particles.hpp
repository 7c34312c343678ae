// Finds a model's particles by what people call them.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "generator/model/model.hpp"

namespace amplgen {

/// By name, alias or PDG number; `ubar`, `u_bar`, `ux` and `anti-u` are the antiparticle of `u`. `word` is lower case.
std::optional<std::size_t> find_particle(const Model& model, const std::string& word);

/// As find_particle, for where the sign of the charge does not matter: `w` finds `w+`.
std::optional<std::size_t> find_particle_or_pair(const Model& model, const std::string& word);

/// "; did you mean 't~'?" or the like, or else the list of particles.
std::string particle_hint(const Model& model, const std::string& word);

/// The names, with blanks between them.
std::string particle_names(const Model& model, const std::vector<std::size_t>& particles);

}  // namespace amplgen
