#include "generator/model/settings.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "generator/model/particles.hpp"
#include "generator/model/values.hpp"
#include "generator/model/vertex_rules.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

using SymbolSet = std::set<GiNaC::ex, GiNaC::ex_is_less>;

void collect_symbols(const GiNaC::ex& expression, SymbolSet& symbols) {
  if (GiNaC::is_a<GiNaC::symbol>(expression)) symbols.insert(expression);
  for (const GiNaC::ex& operand : expression) collect_symbols(operand, symbols);
}

/// Adds the parameters that those in `symbols` are derived from.
void add_dependencies(const std::vector<Parameter>& parameters, SymbolSet& symbols) {
  for (auto parameter = parameters.rbegin(); parameter != parameters.rend(); ++parameter) {
    const std::optional<GiNaC::ex>& definition = parameter->definition;
    if (definition && symbols.contains(parameter->symbol)) collect_symbols(*definition, symbols);
  }
}

/// Puts `known` into the definitions, and adds to it each parameter that becomes 0, 1 or -1.
void propagate_known(std::vector<Parameter>& parameters, GiNaC::exmap& known) {
  for (Parameter& parameter : parameters) {
    if (!parameter.definition) continue;
    const GiNaC::ex value = parameter.definition->subs(known, GiNaC::subs_options::no_pattern);
    parameter.definition = value;
    if (value.is_zero() || value.is_equal(1) || value.is_equal(-1)) known.emplace(parameter.symbol, value);
  }
}

std::vector<VertexTerm> terms_with_known(std::vector<VertexTerm> terms, const GiNaC::exmap& known) {
  for (VertexTerm& term : terms) term.coupling = term.coupling.subs(known, GiNaC::subs_options::no_pattern);
  return collect_terms(terms);
}

class SettingsApplier {
 public:
  SettingsApplier(const ModelDefinition& definition, const ModelSettings& settings)
      : definition_(definition), settings_(settings), model_(definition.model) {}

  Model apply() {
    for (const MassParameters& masses : definition_.masses) settle_mass(masses);
    check_values();
    drop_particles();
    try {
      substitute();
      fix_inputs_that_remove_vertices();
      substitute();
    } catch (const std::domain_error&) {  // GiNaC's pole_error, where rounding hid the zero from check_values()
      fail({model_.parameters.front().location}, "a formula divides by zero");
    }
    list_removed_vertices();
    remove_unused_masses();
    point_particles_to_masses();
    return std::move(model_);
  }

 private:
  [[noreturn]] void fail(const Location& statement, const std::string& cause) const {
    if (!settings_.card) throw InputError(statement, cause);
    throw InputError(*settings_.card, "with these values, " + cause + " (" + statement.file + ":" +
                                          std::to_string(statement.line) + ")");
  }

  void fix_at_zero(Parameter& input, const std::string& reason) {
    input.value = 0.0;
    input.fixed_because = reason;
    known_[input.symbol] = 0;
  }

  void settle_mass(const MassParameters& masses) {
    const Particle& particle = model_.particles[masses.particle];
    Parameter& mass = model_.parameters[masses.mass];
    Parameter& width = model_.parameters[masses.width];
    Parameter& complex_mass = model_.parameters[masses.complex_mass];
    if (mass.value == 0.0) {
      fix_at_zero(mass, "the code was generated for a massless " + particle.name);
      fix_at_zero(width, "a massless particle has no width");
      unused_.insert({model_.parameters[masses.squared_mass].symbol, complex_mass.symbol});
      return;
    }
    mass.range = Parameter::Range::positive;
    const bool external = settings_.external.contains(masses.particle) || settings_.external.contains(particle.anti);
    if (external) fix_at_zero(width, "an external particle has no width");
    if (external || !settings_.complex_mass_scheme) {
      complex_mass.definition = mass.symbol;
      known_[complex_mass.symbol] = mass.symbol;
      unused_.insert(complex_mass.symbol);
    }
  }

  void check_values() const {
    const ParameterValues values(model_.parameters);
    for (const Requirement& requirement : model_.requirements) {
      if (!(values(requirement.positive).real() > 0.0)) {
        fail(requirement.location, "the model's condition " + in_quotes(requirement.text) + " does not hold");
      }
    }
    for (const Parameter& parameter : model_.parameters) {
      if (!is_finite_value(values(parameter.symbol)))
        fail(parameter.location, in_quotes(parameter.name) + " is not finite");
    }
    for (const Vertex& vertex : model_.vertices) {
      if (!std::ranges::all_of(vertex.terms,
                               [&](const VertexTerm& term) { return is_finite_value(values(term.coupling)); })) {
        fail(vertex.location, "the vertex " + in_quotes(particle_names(model_, vertex.particles)) + " is not finite");
      }
    }
  }

  void drop_particles() {
    for (const std::size_t particle : settings_.dropped) {
      model_.particles[particle].dropped = true;
      model_.particles[model_.particles[particle].anti].dropped = true;
    }
    std::erase_if(model_.vertices, [&](const Vertex& vertex) {
      return std::ranges::any_of(vertex.particles,
                                 [&](std::size_t particle) { return model_.particles[particle].dropped; });
    });
  }

  void substitute() {
    propagate_known(model_.parameters, known_);
    for (Vertex& vertex : model_.vertices) vertex.terms = terms_with_known(vertex.terms, known_);
    std::erase_if(model_.vertices, [](const Vertex& vertex) { return vertex.terms.empty(); });
    for (Requirement& requirement : model_.requirements) requirement.positive = requirement.positive.subs(known_);
  }

  /// An input that starts at zero stays free, unless a vertex that depends on it vanishes with all such inputs.
  void fix_inputs_that_remove_vertices() {
    GiNaC::exmap at_start = known_;
    for (const Parameter& parameter : model_.parameters) {
      if (starts_at_zero(parameter)) at_start[parameter.symbol] = 0;
    }
    std::vector<Parameter> parameters = model_.parameters;
    propagate_known(parameters, at_start);
    SymbolSet involved;
    for (const Vertex& vertex : model_.vertices) {
      if (!terms_with_known(vertex.terms, at_start).empty()) continue;
      for (const VertexTerm& term : vertex.terms) collect_symbols(term.coupling, involved);
    }
    add_dependencies(model_.parameters, involved);
    for (Parameter& parameter : model_.parameters) {
      if (!involved.contains(parameter.symbol) || !starts_at_zero(parameter)) continue;
      fix_at_zero(parameter, "it is zero in the card, so the code was generated without the vertices that need it");
    }
  }

  void list_removed_vertices() {
    const Model& whole = definition_.model;
    const auto is_hidden = [&](std::size_t index) {
      return model_.particles[index].dropped || model_.particles[index].gauge_boson;
    };
    for (const Vertex& vertex : whole.vertices) {
      if (std::ranges::any_of(vertex.particles, is_hidden) ||
          std::ranges::count(model_.vertices, vertex.particles, &Vertex::particles) > 0) {
        continue;
      }
      SymbolSet involved;
      for (const VertexTerm& term : vertex.terms) collect_symbols(term.coupling, involved);
      add_dependencies(whole.parameters, involved);
      RemovedVertex& removed = model_.removed_vertices.emplace_back(RemovedVertex{vertex.particles, {}});
      for (const Parameter& parameter : whole.parameters) {
        if (involved.contains(parameter.symbol) && starts_at_zero(parameter))
          removed.zero_inputs.push_back(parameter.name);
      }
    }
  }

  static bool starts_at_zero(const Parameter& parameter) {
    return !parameter.definition && parameter.value == 0.0 && parameter.fixed_because.empty() &&
           !parameter.name.starts_with("width.");
  }

  void remove_unused_masses() {
    std::erase_if(model_.parameters, [&](const Parameter& parameter) { return unused_.contains(parameter.symbol); });
  }

  /// Where a parameter of the definition is now, if it is still there.
  [[nodiscard]] std::optional<std::size_t> new_index(std::size_t old_index) const {
    const auto found =
        std::ranges::find(model_.parameters, definition_.model.parameters[old_index].name, &Parameter::name);
    if (found == model_.parameters.end()) return std::nullopt;
    return static_cast<std::size_t>(found - model_.parameters.begin());
  }

  void point_particles_to_masses() {
    for (std::size_t i = 0; i < model_.particles.size(); ++i) {
      Particle& particle = model_.particles[i];
      const MassParameters* masses = definition_.masses_of(particle.gauge_boson.value_or(i));
      if (masses == nullptr || !new_index(masses->squared_mass)) continue;
      particle.squared_mass = new_index(masses->squared_mass);
      particle.mass = new_index(masses->complex_mass) ? new_index(masses->complex_mass) : new_index(masses->mass);
      particle.unitary_gauge =
          particle.spin == Spin::vector && std::ranges::none_of(model_.particles, [&](const Particle& other) {
            return other.gauge_boson == i && !other.ghost;
          });
    }
  }

  const ModelDefinition& definition_;
  const ModelSettings& settings_;
  Model model_;
  GiNaC::exmap known_;
  SymbolSet unused_;
};

}  // namespace

void choose_alternative(ModelDefinition& definition, std::size_t alternative) {
  const AlternativeInput chosen = definition.alternatives[alternative];
  std::vector<Parameter>& parameters = definition.model.parameters;
  parameters[chosen.replaces].definition = chosen.definition;
  parameters[chosen.replaces].slha.clear();
  parameters.insert(parameters.begin() + static_cast<std::ptrdiff_t>(chosen.replaces), chosen.inputs.begin(),
                    chosen.inputs.end());
  const auto move_up = [&](std::size_t& index) { index += index >= chosen.replaces ? chosen.inputs.size() : 0; };
  for (MassParameters& masses : definition.masses) {
    for (std::size_t* index : {&masses.mass, &masses.width, &masses.squared_mass, &masses.complex_mass})
      move_up(*index);
  }
  for (AlternativeInput& other : definition.alternatives) move_up(other.replaces);
}

Model apply_settings(const ModelDefinition& definition, const ModelSettings& settings) {
  return SettingsApplier(definition, settings).apply();
}

}  // namespace amplgen
