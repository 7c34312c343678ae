#include "generator/model/particles.hpp"

#include <algorithm>
#include <string_view>

#include "text/words.hpp"

namespace amplgen {
namespace {

std::optional<std::size_t> find_by_exact_name(const Model& model, std::string_view word) {
  for (std::size_t i = 0; i < model.particles.size(); ++i) {
    const Particle& particle = model.particles[i];
    if (particle.name == word || std::ranges::find(particle.aliases, word) != particle.aliases.end()) return i;
  }
  return std::nullopt;
}

std::optional<std::size_t> find_antiparticle_of(const Model& model, std::string_view word) {
  const auto particle = find_by_exact_name(model, word);
  if (!particle || model.particles[*particle].anti == *particle) return std::nullopt;
  return model.particles[*particle].anti;
}

}  // namespace

std::optional<std::size_t> find_particle(const Model& model, const std::string& word) {
  if (const auto exact = find_by_exact_name(model, word)) return exact;
  if (const auto pdg = parse_integer(word)) {
    const auto found = std::ranges::find(model.particles, *pdg, &Particle::pdg);
    if (found == model.particles.end()) return std::nullopt;
    return static_cast<std::size_t>(found - model.particles.begin());
  }
  for (const std::string_view suffix : {"~", "bar", "_bar", "-bar", "x"}) {
    if (!word.ends_with(suffix)) continue;
    if (const auto anti = find_antiparticle_of(model, word.substr(0, word.size() - suffix.size()))) return anti;
  }
  for (const std::string_view prefix : {"anti", "anti-", "anti_"}) {
    if (!word.starts_with(prefix)) continue;
    if (const auto anti = find_antiparticle_of(model, word.substr(prefix.size()))) return anti;
  }
  return std::nullopt;
}

std::optional<std::size_t> find_particle_or_pair(const Model& model, const std::string& word) {
  if (const auto particle = find_particle(model, word)) return particle;
  return find_by_exact_name(model, word + "+");
}

std::string particle_hint(const Model& model, const std::string& word) {
  if (const auto charged = find_by_exact_name(model, word + "+")) {
    const Particle& particle = model.particles[*charged];
    return "; did you mean " + in_quotes(particle.name) + " or " + in_quotes(model.particles[particle.anti].name) + "?";
  }
  for (std::size_t cut = 1; cut < std::min<std::size_t>(word.size(), 16); ++cut) {
    if (find_by_exact_name(model, word.substr(0, cut)) && find_particle(model, word.substr(cut))) {
      return "; did you mean " + in_quotes(word.substr(0, cut) + " " + word.substr(cut)) + "?";
    }
  }
  std::vector<std::string> names;
  std::vector<std::string> spellings;
  for (std::size_t i = 0; i < model.particles.size(); ++i) {
    const Particle& particle = model.particles[i];
    if (particle.gauge_boson) continue;
    names.push_back(particle.name);
    spellings.push_back(particle.name);
    spellings.insert(spellings.end(), particle.aliases.begin(), particle.aliases.end());
    if (particle.anti != i && !particle.is_antiparticle) spellings.push_back(particle.name + "bar");
  }
  const auto nearest = word.size() > 2 ? nearest_word(word, spellings) : std::nullopt;
  if (const auto particle = nearest ? find_particle(model, *nearest) : std::nullopt) {
    return "; did you mean " + in_quotes(model.particles[*particle].name) + "?";
  }
  return "; the model " + in_quotes(model.name) + " has " + (names.empty() ? "no particles" : join(names, " "));
}

std::string particle_names(const Model& model, const std::vector<std::size_t>& particles) {
  std::string text;
  for (const std::size_t particle : particles)
    text.append(text.empty() ? "" : " ").append(model.particles[particle].name);
  return text;
}

}  // namespace amplgen
