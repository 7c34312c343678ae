#include "generator/model/declarations.hpp"

#include <algorithm>
#include <utility>

#include "generator/model/particles.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr std::size_t max_model_particles = 400;
constexpr std::size_t max_model_charges = 32;
constexpr std::size_t max_particle_aliases = 16;

std::vector<std::string> particle_keys(const Model& model) {
  std::vector<std::string> keys{"pdg", "spin", "colour", "alias", "anti_alias", "ghost_of", "goldstone_of"};
  for (const Charge& charge : model.charges) keys.push_back(charge.name);
  return keys;
}

bool is_plain_word(const std::string& word) {
  return !word.empty() && word.size() <= 32 && word[0] >= 'a' &&
         word.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") == std::string::npos;
}

class ParticleDeclaration {
 public:
  ParticleDeclaration(Model& model, const Statement& statement)
      : model_(model),
        where_(statement.location),
        given_(parse_attributes(statement.text, particle_keys(model), where_)) {}

  void add() {
    if (given_.words.empty() || given_.words.size() > 2) fail("expected 'particle NAME [ANTINAME] pdg=N spin=S ...'");
    if (model_.particles.size() + given_.words.size() > max_model_particles) {
      fail("the model is past the limit of 400 particles and antiparticles");
    }
    const bool self_conjugate = given_.words.size() == 1;
    Particle particle = has("ghost_of") || has("goldstone_of") ? gauge_partner(self_conjugate) : physical_particle();
    if (self_conjugate) check_self_conjugate(particle);
    particle.pdg = pdg();
    particle.anti = model_.particles.size() + (self_conjugate ? 0 : 1);
    append(particle, given_.words[0], "alias");
    if (!self_conjugate) append(conjugated(particle), given_.words[1], "anti_alias");
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { throw InputError(where_, cause); }
  [[nodiscard]] bool has(const std::string& key) const { return given_.values.contains(key); }

  [[nodiscard]] const std::string& value(const std::string& key) const {
    if (!has(key)) fail("the particle " + in_quotes(given_.words[0]) + " needs " + key + "=...");
    return given_.values.at(key);
  }

  [[nodiscard]] int pdg() const {
    const std::optional<int> number = parse_integer(value("pdg"));
    if (!number || *number <= 0) fail("pdg must be a whole number above zero, not " + in_quotes(value("pdg")));
    if (const auto other = find_particle(model_, value("pdg"))) {
      fail("the PDG number " + std::to_string(*number) + " is already that of " +
           in_quotes(model_.particles[*other].name));
    }
    return *number;
  }

  [[nodiscard]] Spin spin() const {
    const std::string& text = value("spin");
    if (text == "0") return Spin::scalar;
    if (text == "1/2" || text == "0.5") return Spin::fermion;
    if (text == "1") return Spin::vector;
    fail("the spin must be 0, 1/2 or 1, not " + in_quotes(text));
  }

  [[nodiscard]] Representation colour() const {
    const std::string text = has("colour") ? value("colour") : "1";
    if (text == "1") return Representation::singlet;
    if (text == "3") return Representation::triplet;
    if (text == "-3" || text == "3bar") return Representation::antitriplet;
    if (text == "8") return Representation::octet;
    fail("the colour representation must be 1, 3, -3 or 8, not " + in_quotes(text));
  }

  [[nodiscard]] GiNaC::numeric charge(const std::string& name) const {
    if (!has(name)) return 0;
    const std::string& text = value(name);
    const std::size_t slash = text.find('/');
    const std::optional<int> above = parse_integer(text.substr(0, slash));
    const std::optional<int> below = slash == std::string::npos ? 1 : parse_integer(text.substr(slash + 1));
    if (!above || !below || *below <= 0)
      fail(name + " must be a whole number or a fraction such as -1/3, not " + in_quotes(text));
    return {*above, *below};
  }

  [[nodiscard]] Particle physical_particle() const {
    Particle particle;
    particle.spin = spin();
    particle.colour = colour();
    for (const Charge& kind : model_.charges) particle.charges.push_back(charge(kind.name));
    return particle;
  }

  [[nodiscard]] Particle gauge_partner(bool self_conjugate) const {
    Particle particle;
    particle.ghost = has("ghost_of");
    const std::string key = particle.ghost ? "ghost_of" : "goldstone_of";
    for (const auto& [other, ignored] : given_.values) {
      if (other != key && other != "pdg")
        fail("with " + key + ", give only pdg: the rest follows from the vector boson");
    }
    const std::optional<std::size_t> index = find_particle(model_, value(key));
    if (!index || model_.particles[*index].spin != Spin::vector) {
      fail(key + " must name a vector boson that is declared above, not " + in_quotes(value(key)));
    }
    const Particle& vector = model_.particles[*index];
    if (particle.ghost && self_conjugate) fail("a ghost needs a second name, for its antighost");
    if (!particle.ghost && self_conjugate != (vector.anti == *index)) {
      fail("a Goldstone boson has an antiparticle's name if, and only if, its vector boson has one");
    }
    for (const Particle& other : model_.particles) {
      if (other.gauge_boson == index && other.ghost == particle.ghost && !(other.ghost && other.is_antiparticle)) {
        fail(in_quotes(other.name) + " already has " + key + "=" + vector.name);
      }
    }
    particle.gauge_boson = index;
    particle.colour = vector.colour;
    particle.charges = vector.charges;
    return particle;
  }

  void check_self_conjugate(const Particle& particle) const {
    const std::string remedy = "; give the name of its antiparticle after " + in_quotes(given_.words[0]);
    if (particle.spin == Spin::fermion) fail("Majorana fermions are not supported" + remedy);
    const bool charged = std::ranges::any_of(particle.charges, [](const auto& charge) { return !charge.is_zero(); });
    if (charged || particle.colour == Representation::triplet || particle.colour == Representation::antitriplet) {
      fail("a charged particle or a colour triplet cannot be its own antiparticle" + remedy);
    }
    if (has("anti_alias")) fail("anti_alias is for a particle that has an antiparticle");
  }

  [[nodiscard]] Particle conjugated(const Particle& particle) const {
    Particle anti = particle;
    anti.pdg = -particle.pdg;
    anti.anti = particle.anti - 1;
    anti.is_antiparticle = true;
    if (particle.colour == Representation::triplet) anti.colour = Representation::antitriplet;
    if (particle.colour == Representation::antitriplet) anti.colour = Representation::triplet;
    for (GiNaC::numeric& charge : anti.charges) charge = -charge;
    if (particle.gauge_boson) anti.gauge_boson = model_.particles[*particle.gauge_boson].anti;
    return anti;
  }

  void check_new_name(const std::string& name) const {
    if (!is_plain_word(name.substr(0, name.find_last_not_of("+-~") + 1)) || name.size() > 32) {
      fail(
          "a particle's name is a letter, then letters, digits or '_', then any of '+', '-', '~', 32 in all at most; " +
          in_quotes(name) + " is not");
    }
    if (name == "p" || name == "j" || name == "none")
      fail("the name " + in_quotes(name) + " has its own meaning in a card");
    for (const Particle& other : model_.particles) {
      if (other.name == name || std::ranges::count(other.aliases, name) > 0) {
        fail("the name " + in_quotes(name) + " is already taken (letter case does not count)");
      }
    }
  }

  void append(Particle particle, const std::string& name, const std::string& alias_key) {
    check_new_name(name);
    particle.name = name;
    model_.particles.push_back(std::move(particle));
    if (!has(alias_key)) return;
    const std::vector<std::string> aliases = split_words(value(alias_key), ",");
    if (aliases.size() > max_particle_aliases) fail("the limit is 16 aliases for a particle");
    for (const std::string& alias : aliases) {
      check_new_name(alias);
      model_.particles.back().aliases.push_back(alias);
    }
  }

  Model& model_;
  const Location& where_;
  Attributes given_;
};

}  // namespace

Attributes parse_attributes(const std::string& text, const std::vector<std::string>& keys, const Location& where) {
  std::string spaced;
  for (const char c : text) spaced += c == '=' ? std::string(" = ") : std::string(1, c);
  const std::vector<std::string> words = split_words(spaced);
  const auto is_key = [&](std::size_t i) { return i + 1 < words.size() && words[i + 1] == "="; };
  const auto without_comma = [](const std::string& word) { return word.substr(0, word.find_last_not_of(',') + 1); };
  Attributes attributes;
  std::size_t i = 0;
  for (; i < words.size() && !is_key(i); ++i) attributes.words.push_back(without_comma(words[i]));
  while (i < words.size()) {
    if (!is_key(i) || i + 2 >= words.size() || is_key(i + 2)) {
      throw InputError(where, "expected KEY=VALUE at " + in_quotes(words[i]));
    }
    const std::string key = words[i] == "color" ? "colour" : words[i];
    if (std::ranges::count(keys, key) == 0) {
      const std::string hint = did_you_mean(key, keys);
      throw InputError(
          where, "unknown key " + in_quotes(key) + (hint.empty() ? "; the keys here are " + join(keys, ", ") : hint));
    }
    std::string value = words[i + 2];
    for (i += 3; i < words.size() && value.ends_with(',') && !is_key(i); ++i) value += words[i];
    if (!attributes.values.emplace(key, without_comma(value)).second)
      throw InputError(where, in_quotes(key) + " is given twice");
  }
  return attributes;
}

void declare_charge(Model& model, const Statement& statement) {
  const std::string name = statement.text.substr(0, statement.text.find_first_of(" \t"));
  if (!is_plain_word(name)) throw InputError(statement.location, "expected 'conserved NAME \"DESCRIPTION\"'");
  if (std::ranges::count(particle_keys(model), name) > 0 || name == "color") {
    throw InputError(statement.location, in_quotes(name) + " is already a property of particles");
  }
  if (model.charges.size() >= max_model_charges)
    throw InputError(statement.location, "the limit is 32 conserved charges");
  const std::string description = join(split_words(without_quotes(trim(statement.text.substr(name.size())))), " ");
  model.charges.push_back({name, description.empty() ? name : printable(description)});
  for (Particle& particle : model.particles) particle.charges.emplace_back(0);
}

void declare_particle(Model& model, const Statement& statement) { ParticleDeclaration(model, statement).add(); }

}  // namespace amplgen
