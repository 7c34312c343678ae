#include "montecarlo/subtraction/real_channels.hpp"

#include <algorithm>
#include <optional>

#include "text/input_error.hpp"

namespace amplgen::mc {
namespace {

int gluon_of(const Spectrum& spectrum) {
  for (const auto& [pdg, species] : spectrum) {
    if (species.is_gluon()) return pdg;
  }
  throw InputError("the model has massless quarks but no gluon");
}

/// The parton that has the flavour of these two together.
std::optional<int> joined_flavour(const Species& a, const Species& b, const Spectrum& spectrum) {
  if (a.is_gluon()) return b.pdg;
  if (b.is_gluon()) return a.pdg;
  if (a.pdg == b.anti) return gluon_of(spectrum);
  return std::nullopt;
}

void add_emissions(const Reaction& born, const Spectrum& spectrum, bool fixed_beams, std::set<Reaction>& reals) {
  for (std::size_t leg = 0; leg < born.legs.size(); ++leg) {
    const Species& species = spectrum.at(born.legs[leg]);
    if (!species.is_parton()) continue;
    if (leg < born.incoming) {
      for (const int parent : parents_of(species.pdg, spectrum)) {
        if (!fixed_beams || parent == species.pdg) reals.insert(with_parent(born, leg, parent, spectrum).sorted());
      }
      continue;
    }
    for (const auto& [pdg, emitted] : spectrum) {
      if (!emitted.is_parton() || !(emitted.is_gluon() || species.is_gluon())) continue;
      Reaction real = born;
      if (!emitted.is_gluon()) real.legs[leg] = emitted.anti;
      real.legs.push_back(pdg);
      reals.insert(real.sorted());
    }
  }
}

}  // namespace

std::vector<UnderlyingBorn> underlying_borns(const Reaction& real, const Spectrum& spectrum) {
  std::vector<UnderlyingBorn> found;
  for (std::size_t j = real.incoming; j < real.legs.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      const Species& first = spectrum.at(real.legs[i]);
      const Species& second = spectrum.at(real.legs[j]);
      if (!first.is_parton() || !second.is_parton()) continue;
      const bool outgoing = i >= real.incoming;
      const std::optional<int> merged = joined_flavour(first, outgoing ? second : spectrum.at(second.anti), spectrum);
      if (!merged) continue;
      Splitting splitting{i, j, first.is_gluon(), second.is_gluon()};
      if (outgoing && first.is_gluon() && !second.is_gluon()) splitting = {j, i, false, true};
      Reaction born = real;
      born.legs[splitting.emitter] = *merged;
      born.legs.erase(born.legs.begin() + static_cast<std::ptrdiff_t>(splitting.emitted));
      found.push_back({splitting, born});
    }
  }
  return found;
}

std::vector<int> parents_of(int parton, const Spectrum& spectrum) {
  std::vector<int> parents;
  for (const auto& [pdg, species] : spectrum) {
    if (species.is_parton() && (pdg == parton || species.is_gluon() || spectrum.at(parton).is_gluon())) {
      parents.push_back(pdg);
    }
  }
  return parents;
}

Reaction with_parent(const Reaction& born, std::size_t side, int parent, const Spectrum& spectrum) {
  Reaction real = born;
  real.legs[side] = parent;
  const Species& anti = spectrum.at(spectrum.at(born.legs[side]).anti);
  real.legs.push_back(joined_flavour(spectrum.at(parent), anti, spectrum).value());
  return real;
}

double identical_permutations(const Reaction& reaction) {
  const auto first = reaction.legs.begin() + static_cast<std::ptrdiff_t>(reaction.incoming);
  double product = 1;
  for (auto leg = first; leg != reaction.legs.end(); ++leg)
    product *= static_cast<double>(std::count(first, leg + 1, *leg));
  return product;
}

RealChannels find_real_channels(const std::set<Reaction>& borns, const Spectrum& spectrum, bool fixed_beams,
                                const std::function<bool(const Reaction&)>& contributes) {
  RealChannels found;
  for (const Reaction& born : borns) add_emissions(born, spectrum, fixed_beams, found.reals);
  for (const Reaction& real : found.reals) {
    for (const UnderlyingBorn& limit : underlying_borns(real, spectrum)) {
      const Reaction born = limit.born.sorted();
      if (borns.contains(born) || !contributes(born)) continue;
      if (limit.splitting.emitter < real.incoming && !limit.splitting.emitted_is_gluon) {
        found.other_borns.insert(born);
        continue;
      }
      throw InputError("the real emission " + real.text(spectrum) + " has a singularity that only the correction of " +
                       born.text(spectrum) + " cancels; add that process, write p and j for the partons, or ask for " +
                       "'parts = lo virtual'");
    }
  }
  return found;
}

}  // namespace amplgen::mc
