#include "generator/card/gosam/helicities.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "text/words.hpp"

namespace amplgen {
namespace {

char opposite_helicity(char helicity) { return helicity == '0' ? '0' : helicity == '+' ? '-' : '+'; }

/// A pattern has one item for each leg: a helicity, a choice `[+-]`, a choice `[aA=+-]` that names the helicity and
/// its opposite, or such a name.
bool matches_helicity_pattern(const GosamProperty& property, const std::string& pattern,
                              const std::string& helicities) {
  const auto malformed = [&] { property.refuse("needs one helicity for each leg, unlike " + in_quotes(pattern)); };
  std::map<char, char> meaning{{'+', '+'}, {'-', '-'}, {'0', '0'}};
  bool matches = true;
  std::size_t place = 0;
  for (const char helicity : helicities) {
    if (place >= pattern.size()) malformed();
    if (pattern[place] != '[') {
      if (!meaning.contains(pattern[place])) malformed();
      matches = meaning[pattern[place++]] == helicity && matches;
      continue;
    }
    const std::size_t close = pattern.find(']', place);
    if (close == std::string::npos) malformed();
    const std::string choice = pattern.substr(place + 1, close - place - 1);
    const std::size_t names = choice.find('=') == std::string::npos ? 0 : choice.find('=');
    if (names > 0) meaning[choice[0]] = helicity;
    if (names > 1) meaning[choice[1]] = opposite_helicity(helicity);
    matches = matches && choice.find(helicity, names) != std::string::npos;
    place = close + 1;
  }
  if (place != pattern.size()) malformed();
  return matches;
}

/// The right-handed field of a massless fermion couples only to itself, and that of a neutrino not at all.
bool chiralities_allow(const std::string& helicities, const Process& process, const Model& model) {
  std::map<int, int> right_handed;
  for (std::size_t leg = 0; leg < helicities.size(); ++leg) {
    const Particle& particle = model.particles[process.particles[leg]];
    if (particle.spin != Spin::fermion || particle.mass || (helicities[leg] == '+') != (particle.pdg > 0)) continue;
    const int flavour = std::abs(particle.pdg);
    if (flavour > 10 && flavour % 2 == 0) return false;
    right_handed[flavour] += (leg < process.incoming) == (particle.pdg > 0) ? 1 : -1;
  }
  return std::ranges::all_of(right_handed, [](const auto& count) { return count.second == 0; });
}

std::vector<std::string> helicity_configurations(const Process& process, const Model& model) {
  std::vector<std::string> configurations{""};
  for (const std::size_t index : process.particles) {
    const Particle& particle = model.particles[index];
    std::string states = particle.spin == Spin::scalar ? "0" : "+-";
    if (particle.spin == Spin::vector && particle.mass) states += '0';
    std::vector<std::string> longer;
    for (const std::string& start : configurations) {
      for (const char state : states) longer.push_back(start + state);
    }
    configurations = std::move(longer);
  }
  return configurations;
}

template <class Keeps>
void require_all_kept(const GosamProperty& property, const Process& process, const Model& model, const Keeps& keeps) {
  for (const std::string& helicities : helicity_configurations(process, model)) {
    if (!chiralities_allow(helicities, process, model) || keeps(helicities)) continue;
    property.refuse("leaves out " + helicities + " of " + process.text +
                    ", which need not vanish; amplgen sums over all helicities, so remove the restriction, and call "
                    "evaluate_helicity for single ones");
  }
}

}  // namespace

void require_all_helicities(const GosamProperty& property, const Process& process, const Model& model) {
  const std::vector<std::string> patterns = split_words(property.value, ",; \t");
  require_all_kept(property, process, model, [&](const std::string& helicities) {
    return std::ranges::any_of(
        patterns, [&](const auto& pattern) { return matches_helicity_pattern(property, pattern, helicities); });
  });
}

void require_harmless_symmetries(const GosamProperty& property, const Process& process, const Model& model) {
  // The helicities that each leg may have, by its number and by its PDG number. Of two items for one, the last counts.
  std::vector<std::array<std::string, 2>> allowed(process.particles.size(), {"+-0", "+-0"});
  for (const std::string& spaced : property.items()) {
    const std::string item = join(split_words(fold_case(spaced)), "");
    if (std::ranges::count(split_words("flavour family lepton generation parity"), item) > 0) continue;
    const std::size_t sign = std::min(item.find('='), item.size());
    const bool by_pdg = item.starts_with('%');
    const std::string name = item.substr(by_pdg ? 1 : 0, sign - (by_pdg ? 1 : 0));
    const std::optional<int> number = parse_integer(name);
    if (!number || sign + 1 >= item.size() || item.find_first_not_of("+-0", sign + 1) != std::string::npos ||
        (!by_pdg && (*number < 1 || *number > std::ssize(allowed)))) {
      property.refuse("holds " + in_quotes(spaced) +
                      ", which is no symmetry, and no helicity of a leg as in 1=- or %23=+-");
    }
    for (std::size_t leg = 0; leg < allowed.size(); ++leg) {
      const int pdg = model.particles[process.particles[leg]].pdg;
      const bool is_meant = by_pdg ? pdg == *number || (name[0] != '+' && name[0] != '-' && -pdg == *number)
                                   : static_cast<int>(leg) + 1 == *number;
      if (is_meant) allowed[leg][by_pdg ? 1 : 0] = item.substr(sign + 1);
    }
  }
  require_all_kept(property, process, model, [&](const std::string& helicities) {
    return std::ranges::equal(helicities, allowed, [](char helicity, const std::array<std::string, 2>& sets) {
      return sets[0].find(helicity) != std::string::npos && sets[1].find(helicity) != std::string::npos;
    });
  });
}

}  // namespace amplgen
