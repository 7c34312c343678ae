#include "generator/model/definition.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "generator/model/declarations.hpp"
#include "generator/model/expression.hpp"
#include "generator/model/particles.hpp"
#include "generator/model/values.hpp"
#include "generator/model/vertex_rules.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr std::size_t max_model_parameters = 2000;

bool conjugates_symbol(const GiNaC::ex& expression, const GiNaC::ex& symbol) {
  if (GiNaC::is_a<GiNaC::function>(expression)) return expression.has(symbol);
  return std::any_of(expression.begin(), expression.end(),
                     [&](const GiNaC::ex& e) { return conjugates_symbol(e, symbol); });
}

class ModelReader {
 public:
  explicit ModelReader(const std::filesystem::path& path) : where_{path.string()} {
    model().name = printable(path.filename().string());
    Parameter& alpha_s = add_input("alpha_s", 0.118);
    alpha_s.range = Parameter::Range::positive;
    alpha_s.slha = "SMINPUTS 3";
    gs_ = add_derived("gs", GiNaC::sqrt(4 * GiNaC::Pi * alpha_s.symbol)).symbol;
    names_["gs"] = {gs_};
    names_["alpha_s"] = {GiNaC::pow(gs_, 2) / (4 * GiNaC::Pi), 4};
    renormalised_.emplace_back(gs_);
  }

  void read(const Statement& statement) {
    where_ = statement.location;
    const std::string& keyword = statement.keyword;
    if (keyword == "conserved") return declare_charge(model(), statement);
    if (keyword == "particle") return declare_particle(model(), statement);
    if (keyword == "input") return read_input(statement.text);
    if (keyword == "set") return read_set(statement.text);
    if (keyword == "derived") return read_derived(statement.text);
    if (keyword == "alternative") return read_alternative(statement.text);
    if (keyword == "require") return read_requirement(statement.text);
    if (keyword == "vertex") return read_vertex(statement.text);
    const std::vector<std::string> keywords{"include", "conserved",   "particle", "input",  "set",
                                            "derived", "alternative", "require",  "vertex", "for"};
    const std::string hint = did_you_mean(keyword, keywords);
    fail("unknown statement " + in_quotes(keyword) +
         (hint.empty() ? "; a line starts with one of " + join(keywords, ", ") : hint));
  }

  ModelDefinition finish() {
    check_vertex_symmetries(model(), ParameterValues(generic_parameters()));
    return std::move(definition_);
  }

 private:
  Model& model() { return definition_.model; }
  [[noreturn]] void fail(const std::string& cause) const { throw InputError(where_, cause); }

  [[nodiscard]] std::pair<std::string, std::string> split_at(const std::string& text, char sign,
                                                             const std::string& form) const {
    const std::size_t at = text.find(sign);
    if (at == std::string::npos) fail("expected " + in_quotes(form));
    return {std::string(trim(text.substr(0, at))), std::string(trim(text.substr(at + 1)))};
  }

  Parameter new_parameter(const std::string& name) {
    if (name.empty() || name.size() > 64 || name[0] < 'a' || name.back() == '.' ||
        name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_.") != std::string::npos) {
      fail("a parameter's name is a letter and then letters, digits, '_' or '.', 64 at most; " + in_quotes(name) +
           " is not");
    }
    if (is_built_in_name(name) || names_.contains(name) || !taken_.insert(name).second) {
      fail("the name " + in_quotes(name) +
           " is already taken (letter case does not count); 'set' changes an input's value");
    }
    if (taken_.size() > max_model_parameters) fail("the model is past the limit of 2000 parameters");
    Parameter parameter;
    parameter.name = name;
    parameter.symbol = GiNaC::symbol(name);
    parameter.location = where_;
    return parameter;
  }

  Parameter& add_input(const std::string& name, double value) {
    Parameter& input = model().parameters.emplace_back(new_parameter(name));
    input.value = value;
    names_[name] = {input.symbol};
    return input;
  }

  Parameter& add_derived(const std::string& name, const GiNaC::ex& definition) {
    Parameter& derived = model().parameters.emplace_back(new_parameter(name));
    derived.definition = definition;
    return derived;
  }

  std::size_t find_input(const std::string& name) {
    std::vector<std::string> inputs;
    for (std::size_t i = 0; i < model().parameters.size(); ++i) {
      if (model().parameters[i].definition) continue;
      if (model().parameters[i].name == name) return i;
      inputs.push_back(model().parameters[i].name);
    }
    fail(in_quotes(name) + " is no input that is declared above" + did_you_mean(name, inputs));
  }

  void check_not_a_mass(const std::string& name) const {
    if (name.starts_with("mass.") || name.starts_with("width.")) fail("a mass or a width must be an input");
  }

  void apply_attributes(Parameter& input, const Attributes& attributes) const {
    if (const auto range = attributes.values.find("range"); range != attributes.values.end()) {
      if (range->second != "positive" && range->second != "non-negative")
        fail("range must be 'positive' or 'non-negative'");
      input.range = range->second == "positive" ? Parameter::Range::positive : Parameter::Range::non_negative;
    }
    if (const auto slha = attributes.values.find("slha"); slha != attributes.values.end()) {
      const std::vector<std::string> parts = split_words(slha->second, ":");
      if (parts.size() < 2 ||
          !std::all_of(parts.begin() + 1, parts.end(), [](const auto& p) { return parse_integer(p).has_value(); })) {
        fail("expected slha=BLOCK:NUMBER, such as slha=SMINPUTS:3, not " + in_quotes(slha->second));
      }
      input.slha = upper_case(printable(join(parts, " ")));
    }
  }

  void read_input(const std::string& text) {
    const auto [name, rest] = split_at(text, '=', "input NAME = VALUE");
    const Attributes attributes = parse_attributes(rest, {"range", "slha"}, where_);
    const double value = parse_input_value(name, join(attributes.words, " "), where_);
    Parameter& input = name.starts_with("mass.")
                           ? add_mass(name.substr(5))
                           : (name.starts_with("width.") ? claim_width(name) : add_input(name, value));
    input.value = value;
    apply_attributes(input, attributes);
    check_input_range(input, value, where_);
  }

  Parameter& add_mass(const std::string& label) {
    const std::optional<std::size_t> index = find_particle_or_pair(model(), label);
    if (!index)
      fail("mass." + printable(label) + " names no particle that is declared above" + particle_hint(model(), label));
    const std::size_t owner = std::min(*index, model().particles[*index].anti);
    const Particle& particle = model().particles[owner];
    if (particle.gauge_boson) fail("a ghost or a Goldstone boson has the mass of its vector boson");
    if (definition_.masses_of(*index) != nullptr)
      fail(in_quotes(particle.name) + " already has a mass; 'set' changes its value");
    const std::size_t first = model().parameters.size();
    const auto add_real = [&](const std::string& prefix, const std::string& block) {
      Parameter& input = add_input(prefix + label, 0.0);
      input.range = Parameter::Range::non_negative;
      input.slha = block + " " + std::to_string(particle.pdg);
      return GiNaC::ex(input.symbol);
    };
    const GiNaC::ex mass = add_real("mass.", "MASS");
    const GiNaC::ex width = add_real("width.", "DECAY");
    const GiNaC::ex squared = add_derived("squared_mass." + label, mass * mass - GiNaC::I * mass * width).symbol;
    const GiNaC::ex complex = add_derived("complex_mass." + label, GiNaC::sqrt(squared)).symbol;
    names_["mass." + label] = {complex};
    if (particle.colour == Representation::singlet) {
      names_[new_parameter("real_mass." + label).name] = {mass};
    } else {
      renormalised_.push_back(complex);
    }
    definition_.masses.push_back({owner, first, first + 1, first + 2, first + 3});
    widths_without_value_.insert("width." + label);
    return model().parameters[first];
  }

  Parameter& claim_width(const std::string& name) {
    if (widths_without_value_.erase(name) == 0) {
      fail(in_quotes(name) + " is declared once, after " + in_quotes("mass." + name.substr(6)) +
           "; 'set' changes its value");
    }
    return model().parameters[find_input(name)];
  }

  void read_set(const std::string& text) {
    const auto [name, value] = split_at(text, '=', "set NAME = VALUE");
    Parameter& input = model().parameters[find_input(name)];
    input.value = parse_input_value(name, value, where_);
    check_input_range(input, input.value, where_);
  }

  [[nodiscard]] bool is_renormalised(const GiNaC::ex& value) const {
    return std::ranges::any_of(renormalised_, [&](const GiNaC::ex& symbol) { return value.has(symbol); });
  }

  /// Counterterms are derivatives of couplings, so gs and the masses of coloured particles must not hide in a symbol.
  void read_derived(const std::string& text) {
    const auto [name, formula] = split_at(text, '=', "derived NAME = FORMULA");
    check_not_a_mass(name);
    const SizedExpression value = parse_scalar(formula, names_, where_);
    const GiNaC::ex symbol = add_derived(name, value.value).symbol;
    names_[name] = is_renormalised(value.value) ? value : SizedExpression{symbol};
  }

  void read_alternative(const std::string& text) {
    const std::string form = "alternative NAME... [range=...] gives PARAMETER = FORMULA";
    const std::vector<std::string> words = split_words(text);
    const auto gives = std::ranges::find(words, "gives");
    if (gives == words.end()) fail("expected " + in_quotes(form));
    const Attributes attributes = parse_attributes(join({words.begin(), gives}, " "), {"range", "slha"}, where_);
    const auto [replaced, formula] = split_at(join({gives + 1, words.end()}, " "), '=', form);
    check_not_a_mass(replaced);
    const auto found = std::ranges::find(model().parameters, replaced, &Parameter::name);
    const bool is_derived = found != model().parameters.end() && found->definition;
    AlternativeInput alternative{
        {}, is_derived ? static_cast<std::size_t>(found - model().parameters.begin()) : find_input(replaced), 0};
    if (attributes.words.empty()) fail("expected " + in_quotes(form));
    ExpressionNames names = names_;
    for (const std::string& name : attributes.words) {
      check_not_a_mass(name);
      Parameter& input = alternative.inputs.emplace_back(new_parameter(name));
      apply_attributes(input, attributes);
      check_input_range(input, attributes.words.size() > 1 ? 0 : 1, where_);
      names[name] = {input.symbol};
    }
    alternative.definition = parse_scalar(formula, names, where_).value;
    const bool was_renormalised = !names_.contains(replaced) || is_renormalised(names_.at(replaced).value);
    if (replaced == "alpha_s" || was_renormalised || is_renormalised(alternative.definition)) {
      fail("an alternative cannot involve alpha_s, gs or the mass of a coloured particle");
    }
    for (std::size_t i = alternative.replaces; i < model().parameters.size(); ++i) {
      if (alternative.definition.has(model().parameters[i].symbol)) {
        fail("the formula may use only parameters that are declared before " + in_quotes(replaced));
      }
    }
    definition_.alternatives.push_back(std::move(alternative));
  }

  void read_requirement(const std::string& text) {
    const bool less = text.find('<') != std::string::npos;
    const auto [left, right] = split_at(text, less ? '<' : '>', "require FORMULA > FORMULA");
    const GiNaC::ex difference = parse_scalar(left, names_, where_).value - parse_scalar(right, names_, where_).value;
    model().requirements.push_back({less ? -difference : difference, printable(join(split_words(text), " ")), where_});
  }

  void read_vertex(const std::string& text) {
    const auto [legs, formula] = split_at(text, '=', "vertex PARTICLES = FORMULA");
    Vertex vertex;
    vertex.location = where_;
    for (const std::string& word : split_words(legs, " \t,")) {
      const std::optional<std::size_t> particle = find_particle(model(), word);
      if (!particle) fail("unknown particle " + in_quotes(word) + particle_hint(model(), word));
      vertex.particles.push_back(*particle);
    }
    vertex.terms = parse_terms(formula, names_, where_);
    complete_vertex(model(), gs_, vertex);
    for (const VertexTerm& term : vertex.terms) {
      if (std::ranges::any_of(renormalised_,
                              [&](const GiNaC::ex& mass) { return conjugates_symbol(term.coupling, mass); })) {
        fail(
            "the mass of a coloured particle cannot stand within conj(): the conjugate vertex has the same complex "
            "mass");
      }
    }
    model().vertices.push_back(std::move(vertex));
  }

  /// Near the start values, but with no two equal, none zero, and no widths.
  std::vector<Parameter> generic_parameters() {
    std::vector<Parameter> parameters = model().parameters;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      const double shift = 2.0 + std::sin(static_cast<double>(i));
      parameters[i].value = parameters[i].value == 0.0 ? 0.1 * shift : parameters[i].value * (1.0 - 1e-5 * shift);
    }
    for (const MassParameters& masses : definition_.masses) parameters[masses.width].value = 0.0;
    return parameters;
  }

  ModelDefinition definition_;
  Location where_;
  ExpressionNames names_;
  std::set<std::string> taken_;
  std::set<std::string> widths_without_value_;
  GiNaC::symbol gs_;
  std::vector<GiNaC::ex> renormalised_;
};

}  // namespace

const MassParameters* ModelDefinition::masses_of(std::size_t particle) const {
  const auto found = std::ranges::find_if(masses, [&](const MassParameters& entry) {
    return entry.particle == particle || entry.particle == model.particles[particle].anti;
  });
  return found == masses.end() ? nullptr : &*found;
}

ModelDefinition read_model(const LoadedFile& file, const InputFiles& files) {
  ModelReader reader(file.path);
  for (const Statement& statement : read_statements(file, files)) {
    try {
      reader.read(statement);
    } catch (const std::domain_error&) {  // GiNaC's pole_error, where a denominator cancels only as it is simplified
      throw InputError(statement.location, "division by zero");
    }
  }
  return reader.finish();
}

double parse_input_value(const std::string& name, const std::string& text, const Location& where) {
  std::string_view number = trim(text);
  if ((name.starts_with("mass.") || name.starts_with("width.")) && number.ends_with("gev")) number.remove_suffix(3);
  const std::size_t slash = number.find('/');
  const std::optional<double> above = parse_number(trim(number.substr(0, slash)));
  const std::optional<double> below =
      slash == std::string_view::npos ? 1.0 : parse_number(trim(number.substr(slash + 1)));
  if (!above || !below || !std::isfinite(*below) || !std::isfinite(*above / *below)) {
    const bool has_comma = text.find(',') != std::string::npos;
    throw InputError(where, in_quotes(name) + " must be a finite number, not " + in_quotes(text) +
                                (has_comma ? "; write a decimal point, and no comma" : ""));
  }
  return *above / *below + 0.0;
}

void check_input_range(const Parameter& input, double value, const Location& where) {
  if (input.range == Parameter::Range::any || value > 0.0) return;
  const bool positive = input.range == Parameter::Range::positive;
  if (positive || value < 0.0) {
    throw InputError(where, in_quotes(input.name) + (positive ? " must be above zero" : " must not be negative") +
                                ", but is " + number_text(value));
  }
}

}  // namespace amplgen
