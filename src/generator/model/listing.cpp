#include "generator/model/listing.hpp"

#include <algorithm>

#include "files/json.hpp"
#include "generator/model/definition.hpp"
#include "generator/model/notation.hpp"
#include "generator/model/particles.hpp"
#include "generator/model/settings.hpp"
#include "generator/model/values.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

using ListingRows = std::vector<std::vector<std::string>>;

Json particle_as_json(const ModelDefinition& definition, std::size_t index) {
  const Model& model = definition.model;
  const Particle& particle = model.particles[index];
  Json entry;
  entry["name"] = particle.name;
  entry["antiparticle"] = model.particles[particle.anti].name;
  entry["pdg"] = particle.pdg;
  entry["spin"] = std::array{"0", "1/2", "1"}[static_cast<std::size_t>(particle.spin)];
  entry["colour"] = std::array{1, 3, -3, 8}[static_cast<std::size_t>(particle.colour)];
  entry["charges"] = Json::object();
  for (std::size_t k = 0; k < model.charges.size(); ++k)
    entry["charges"][model.charges[k].name] = formula_text(particle.charges[k]);
  const MassParameters* masses = definition.masses_of(particle.gauge_boson.value_or(index));
  entry["mass"] = masses == nullptr ? Json() : Json(model.parameters[masses->mass].name);
  entry["aliases"] = particle.aliases;
  if (particle.gauge_boson)
    entry[particle.ghost ? "ghost_of" : "goldstone_of"] = model.particles[*particle.gauge_boson].name;
  return entry;
}

Json parameter_as_json(const Parameter& parameter, std::complex<double> value) {
  Json entry;
  entry["name"] = parameter.name;
  entry["derived"] = parameter.definition.has_value();
  entry["value"] = value.real() + 0.0;
  entry["imaginary"] = value.imag() + 0.0;
  if (parameter.definition) entry["formula"] = formula_text(*parameter.definition);
  if (!parameter.slha.empty()) entry["slha"] = parameter.slha;
  return entry;
}

Json model_as_json(const ModelDefinition& definition) {
  const Model& model = definition.model;
  Json document;
  document["format_version"] = 1;
  document["name"] = model.name;
  for (const char* list : {"particles", "parameters", "alternatives", "vertices"}) document[list] = Json::array();
  for (std::size_t i = 0; i < model.particles.size(); ++i) {
    if (!model.particles[i].is_antiparticle) document["particles"].push_back(particle_as_json(definition, i));
  }
  const ParameterValues values(model.parameters);
  for (const Parameter& parameter : model.parameters) {
    document["parameters"].push_back(parameter_as_json(parameter, values(parameter.symbol)));
  }
  for (const AlternativeInput& alternative : definition.alternatives) {
    for (const Parameter& input : alternative.inputs) {
      document["alternatives"].push_back({{"name", input.name},
                                          {"gives", model.parameters[alternative.replaces].name},
                                          {"formula", formula_text(alternative.definition)}});
    }
  }
  for (const Vertex& vertex : model.vertices) {
    if (vertex.terms.empty()) continue;
    Json& entry = document["vertices"].emplace_back();
    entry["particles"] = split_words(particle_names(model, vertex.particles));
    entry["gs_power"] = vertex.gs_power;
    for (const VertexTerm& term : vertex.terms) entry["terms"].push_back(term_text(term));
  }
  return document;
}

std::string listing_table(const std::string& title, const ListingRows& rows) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t k = 0; k < row.size(); ++k) widths[k] = std::max(widths[k], row[k].size());
  }
  std::string text = "\n" + title + "\n";
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t k = 0; k < row.size(); ++k) line += "  " + row[k] + std::string(widths[k] - row[k].size(), ' ');
    text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

std::string listing_cell(const Json& value) {
  return value.is_string() ? value.get<std::string>() : (value.is_null() ? "0" : value.dump());
}

ListingRows particle_rows(const Json& particles, const std::vector<Charge>& charges) {
  ListingRows rows{{"name", "anti", "pdg", "spin", "colour", "mass"}};
  for (const Charge& charge : charges) rows[0].push_back(charge.name);
  rows[0].emplace_back("also");
  for (const Json& particle : particles) {
    std::vector<std::string>& row = rows.emplace_back();
    for (const char* key : {"name", "antiparticle", "pdg", "spin", "colour", "mass"})
      row.push_back(listing_cell(particle[key]));
    for (const Json& charge : particle["charges"]) row.push_back(listing_cell(charge));
    row.push_back(join(particle["aliases"].get<std::vector<std::string>>(), " "));
    if (particle.contains("ghost_of")) row.back() = "ghost of " + listing_cell(particle["ghost_of"]);
    if (particle.contains("goldstone_of")) row.back() = "Goldstone boson of " + listing_cell(particle["goldstone_of"]);
  }
  return rows;
}

ListingRows parameter_rows(const Json& parameters, bool derived) {
  ListingRows rows;
  for (const Json& parameter : parameters) {
    if (parameter["derived"].get<bool>() != derived) continue;
    std::string value = number_text(parameter["value"].get<double>());
    const auto imaginary = parameter["imaginary"].get<double>();
    if (imaginary != 0.0) value += (imaginary < 0 ? " - " : " + ") + number_text(std::abs(imaginary)) + " I";
    rows.push_back({listing_cell(parameter["name"]), value, parameter.value(derived ? "formula" : "slha", "")});
  }
  return rows;
}

ListingRows vertex_rows(const Json& vertices) {
  ListingRows rows;
  for (const Json& vertex : vertices) {
    std::string legs = join(vertex["particles"].get<std::vector<std::string>>(), " ");
    for (const Json& term : vertex["terms"]) {
      const std::string text = listing_cell(term);
      const bool negative = text.starts_with('-');
      rows.push_back({legs, negative ? "- " + text.substr(1) : (legs.empty() ? "+ " : "  ") + text});
      legs.clear();
    }
  }
  return rows;
}

}  // namespace

std::string list_model(const std::string& name_or_path, const std::filesystem::path& model_folder, bool json) {
  const InputFiles files{model_folder};
  const ModelDefinition definition = read_model(find_model(name_or_path, {}, files, std::nullopt), files);
  apply_settings(definition, {});  // Refuses start values that no card could use.
  const Json document = model_as_json(definition);
  if (json) return json_text(document);
  ListingRows inputs = parameter_rows(document["parameters"], false);
  for (const Json& alternative : document["alternatives"]) {
    inputs.push_back({listing_cell(alternative["name"]), "not set",
                      "if set, " + listing_cell(alternative["gives"]) + " = " + listing_cell(alternative["formula"])});
  }
  return "Model " + definition.model.name + "\n" +
         listing_table("Particles", particle_rows(document["particles"], definition.model.charges)) +
         listing_table("Inputs, with their start values and SLHA entries", inputs) +
         listing_table("Derived parameters", parameter_rows(document["parameters"], true)) +
         listing_table("Vertices, with all particles incoming", vertex_rows(document["vertices"]));
}

}  // namespace amplgen
