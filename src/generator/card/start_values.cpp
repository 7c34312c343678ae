#include "generator/card/start_values.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "generator/card/run_keys.hpp"
#include "generator/model/particles.hpp"
#include "generator/model/settings.hpp"
#include "text/slha.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

class StartValueSetter {
 public:
  StartValueSetter(ModelDefinition& definition, std::vector<std::string>& notes)
      : definition_(definition), parameters_(definition.model.parameters), notes_(notes) {
    for (const Parameter& parameter : parameters_) {
      if (!parameter.definition) own_inputs_.push_back(parameter.name);
    }
  }

  void set_from_card(const CardEntry& entry) {
    const std::optional<std::string> name = input_name(entry);
    if (!name) return;
    const double value = parse_input_value(entry.key, entry.value, entry.location);
    if (const auto [first, is_new] = origins.emplace(*name, entry.location); !is_new) {
      throw InputError(entry.location,
                       in_quotes(*name) + " is already set on line " + std::to_string(first->second.line));
    }
    for (std::size_t i = 0; i < definition_.alternatives.size(); ++i) {
      const AlternativeInput& alternative = definition_.alternatives[i];
      const std::string replaced = parameters_[alternative.replaces].name;
      const auto given =
          std::ranges::find_if(alternative.inputs, [&](auto& input) { return origins.contains(input.name); });
      if (given == alternative.inputs.end()) continue;
      const auto [chosen, is_new] = alternative_for_.try_emplace(replaced, i);
      if (origins.contains(replaced) || chosen->second != i) {
        throw InputError(entry.location, in_quotes(replaced) + " follows from " + in_quotes(given->name) +
                                             ", so the card can fix it in only one way");
      }
      if (is_new) choose_alternative(definition_, i);
    }
    assign(*std::ranges::find(parameters_, *name, &Parameter::name), value, entry.location);
  }

  void set_from_param_card(const std::filesystem::path& path, const std::string& bytes) {
    std::vector<std::string> keys;
    keys.reserve(parameters_.size());
    for (const Parameter& parameter : parameters_) keys.push_back(parameter.slha);
    const SlhaMatch match = match_slha(parse_slha(bytes, path.string()), keys);
    const std::string prefix = printable(path.filename().string()) + ": ";
    for (const std::string& note : match.notes) notes_.push_back(prefix + note);
    const auto is_set_by_card = [&](const std::string& key) {
      return std::ranges::any_of(parameters_,
                                 [&](const Parameter& p) { return p.slha == key && origins.contains(p.name); });
    };
    if (match.derives_w_mass && !is_set_by_card("MASS 24") &&
        (is_set_by_card("MASS 23") || is_set_by_card("1/SMINPUTS 1") || is_set_by_card("SMINPUTS 2"))) {
      notes_.push_back(prefix +
                       "warning: the W mass follows from this file's alpha, G_F and Z mass, not from the card's; "
                       "set it in the card too");
    }
    for (const SlhaValue& found : match.values) {
      Parameter& input = parameters_[found.input];
      if (origins.emplace(input.name, found.location).second) {
        assign(input, found.value, found.location);
      } else if (input.value != found.value) {
        notes_.push_back(prefix + input.slha + " is not used, since the card sets " + input.name);
      }
    }
  }

  InputOrigins origins;

 private:
  static void assign(Parameter& input, double value, const Location& where) {
    check_input_range(input, value, where);
    input.value = value;
  }

  [[nodiscard]] std::vector<std::string> input_names() const {
    std::vector<std::string> names = own_inputs_;
    for (const AlternativeInput& alternative : definition_.alternatives) {
      for (const Parameter& input : alternative.inputs) names.push_back(input.name);
    }
    return names;
  }

  /// Nothing for a run key, or for a zero mass or width of a particle that the model keeps massless anyway.
  [[nodiscard]] std::optional<std::string> input_name(const CardEntry& entry) const {
    std::vector<std::string> names = input_names();
    if (std::ranges::count(names, entry.key) > 0) return entry.key;
    if (is_run_key(entry.key, definition_.model)) return std::nullopt;
    if (entry.key.starts_with("mass.") || entry.key.starts_with("width.")) return mass_or_width_name(entry);
    for (const AlternativeInput& alternative : definition_.alternatives) {
      if (parameters_[alternative.replaces].name != entry.key) continue;
      names.resize(alternative.inputs.size());
      std::ranges::transform(alternative.inputs, names.begin(), &Parameter::name);
      throw InputError(entry.location, in_quotes(entry.key) + " is derived; set " + join(names, " and ") + " instead");
    }
    if (std::ranges::count(parameters_, entry.key, &Parameter::name) > 0) {
      throw InputError(entry.location, in_quotes(entry.key) +
                                           " is derived from other parameters and cannot be set; "
                                           "'amplgen model' lists the inputs");
    }
    const std::vector<std::string> keys = card_keys();
    names.insert(names.begin(), keys.begin(), keys.end());
    for (const std::string& key : run_keys()) names.push_back(key);
    const std::string hint = did_you_mean(entry.key, names);
    throw InputError(
        entry.location,
        "unknown key " + in_quotes(entry.key) +
            (hint.empty() ? "; the keys are " + join(keys, ", ") +
                                ", those that 'amplgen integrate --help' lists, and the inputs of the model " +
                                in_quotes(definition_.model.name) + ", which 'amplgen model' lists"
                          : hint));
  }

  [[nodiscard]] std::optional<std::string> mass_or_width_name(const CardEntry& entry) const {
    const Model& model = definition_.model;
    const std::string label = entry.key.substr(entry.key.find('.') + 1);
    const std::optional<std::size_t> particle = find_particle_or_pair(model, label);
    if (!particle) {
      throw InputError(entry.location, "unknown particle " + in_quotes(label) + " in the key " + in_quotes(entry.key) +
                                           particle_hint(model, label));
    }
    if (const MassParameters* masses = definition_.masses_of(*particle)) {
      return parameters_[entry.key.starts_with("mass.") ? masses->mass : masses->width].name;
    }
    if (model.particles[*particle].gauge_boson) {
      throw InputError(entry.location, "a ghost or a Goldstone boson has the mass and width of its vector boson");
    }
    if (parse_input_value(entry.key, entry.value, entry.location) == 0.0) return std::nullopt;
    throw InputError(entry.location, in_quotes(entry.key) + " cannot be set: the model " + in_quotes(model.name) +
                                         " keeps " + in_quotes(model.particles[*particle].name) + " massless");
  }

  ModelDefinition& definition_;
  std::vector<Parameter>& parameters_;
  std::vector<std::string>& notes_;
  std::vector<std::string> own_inputs_;                 // before any alternative was chosen
  std::map<std::string, std::size_t> alternative_for_;  // by the parameter that it replaces
};

}  // namespace

InputOrigins set_start_values(ModelDefinition& definition, const CardEntries& entries,
                              const std::filesystem::path& folder, const InputFiles& files,
                              std::vector<std::string>& notes) {
  const std::vector<std::string> keys = card_keys();
  for (const Parameter& parameter : definition.model.parameters) {
    if (!parameter.definition && std::ranges::count(keys, parameter.name) > 0) {
      throw InputError(parameter.location,
                       "an input cannot be named " + in_quotes(parameter.name) + ", which is a key of the card");
    }
  }
  StartValueSetter setter(definition, notes);
  for (const CardEntry& entry : entries.all()) {
    if (std::ranges::count(keys, entry.key) == 0) setter.set_from_card(entry);
  }
  if (const CardEntry* entry = entries.find("param_card")) {
    const std::filesystem::path path = folder / entry->written;
    const std::optional<std::string> bytes = files.load(path);
    if (!bytes)
      throw InputError(entry->location,
                       "there is no file " + in_quotes(path.string()) + " (the path is relative to the card)");
    setter.set_from_param_card(path, *bytes);
  }
  return setter.origins;
}

}  // namespace amplgen
