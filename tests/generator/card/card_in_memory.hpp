// Reads cards and models that a test holds as text, beside the bundled models.
#pragma once

#include <algorithm>
#include <complex>
#include <map>
#include <stdexcept>
#include <string>

#include "../../text/input_error_of.hpp"
#include "generator/card/reading/read.hpp"
#include "generator/card/request.hpp"
#include "generator/model/particles.hpp"
#include "generator/model/values.hpp"
#include "text/words.hpp"

namespace amplgen {

using FilesInMemory = std::map<std::string, std::string>;

inline InputFiles input_files_with(const FilesInMemory& files) {
  return {AMPLGEN_SOURCE_DIR "/models", [files](const std::filesystem::path& path) -> std::optional<std::string> {
            if (const auto file = files.find(path.lexically_normal().string()); file != files.end())
              return file->second;
            return path.is_absolute() ? load_from_disk(path) : std::nullopt;
          }};
}

inline Request request_of(const std::string& card, const FilesInMemory& files = {}) {
  return parse_request(card, "test.card", input_files_with(files));
}

inline std::string card_error(const std::string& card, const FilesInMemory& files = {}) {
  return input_error_of([&] { request_of(card, files); });
}

inline const Parameter& parameter_named(const Model& model, const std::string& name) {
  const auto found = std::ranges::find(model.parameters, name, &Parameter::name);
  if (found == model.parameters.end()) throw std::out_of_range("no parameter " + name);
  return *found;
}

inline std::complex<double> value_named(const Model& model, const std::string& name) {
  return ParameterValues(model.parameters)(parameter_named(model, name).symbol);
}

inline const Particle& particle_named(const Model& model, const std::string& name) {
  return model.particles.at(find_particle(model, name).value_or(model.particles.size()));
}

/// Null if no vertex has these particles in this order.
inline const Vertex* vertex_named(const Model& model, const std::string& names) {
  const auto found = std::ranges::find_if(model.vertices,
                                          [&](const Vertex& v) { return particle_names(model, v.particles) == names; });
  return found == model.vertices.end() ? nullptr : &*found;
}

}  // namespace amplgen
