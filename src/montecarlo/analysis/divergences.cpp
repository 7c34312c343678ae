#include "montecarlo/analysis/divergences.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace amplgen::mc {
namespace {

using LegPair = std::pair<std::size_t, std::size_t>;

/// The sides of a line that have two legs. With four legs, both are the same invariant.
std::vector<LegPair> two_leg_sides(const Propagator& line, std::size_t legs) {
  std::vector<LegPair> pairs;
  for (const unsigned side : {line.legs, ((1U << legs) - 1) & ~line.legs}) {
    if (std::popcount(side) == 2) pairs.emplace_back(std::countr_zero(side), std::bit_width(side) - 1);
  }
  return pairs;
}

std::string cut_prefix(const Species& species) {
  if (species.is_parton()) return "jets";
  if (species.is_photon()) return "photons";
  return species.is_lepton() ? "leptons" : "";
}

class DivergenceFinder {
 public:
  DivergenceFinder(const std::vector<Species>& legs, std::size_t incoming, const Cuts& cuts, const Collision& collision)
      : legs_(legs), incoming_(incoming), cuts_(cuts), collision_(collision) {}

  [[nodiscard]] std::optional<std::string> at_pole(const Propagator& line) const {
    const std::vector<LegPair> pairs = two_leg_sides(line, legs_.size());
    if (std::ranges::any_of(pairs, [&](const LegPair& pair) { return is_kept_apart(pair); })) return std::nullopt;
    const auto is_elastic = [&](const LegPair& pair) {
      return pair.first < incoming_ && pair.second >= incoming_ && legs_[pair.first].mass == legs_[pair.second].mass;
    };
    if (line.mass == 0 && is_two_to_two() && std::ranges::all_of(pairs, is_elastic)) return collinear(pairs.front());
    for (const LegPair& pair : pairs) {
      const Species& a = legs_[pair.first];
      const Species& b = legs_[pair.second];
      if (pair.second < incoming_ || line.width > 0) continue;
      if (collision_.subtracted && line.coloured && a.is_parton() && b.is_parton()) continue;
      if (line.mass == 0 && a.mass == 0 && b.mass == 0) return collinear(pair);
      if (line.mass != a.mass + b.mass || (is_two_to_two() && !collision_.varies)) continue;
      const std::size_t light = a.mass == 0 ? pair.first : pair.second;
      if (light >= incoming_ && legs_[light].mass == 0 && legs_[light].vector && !is_hard(light)) {
        return "diverges where " + legs_[light].name + " is soft" + remedy(light, "pt_min");
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<std::string> at_resonance(const Propagator& line) const {
    if (line.mass == 0 || line.width > 0 || (line.legs & ((1U << incoming_) - 1)) != 0) return std::nullopt;
    double least = 0;
    double most = collision_.energy;
    for (std::size_t leg = incoming_; leg < legs_.size(); ++leg) {
      least += (line.legs >> leg & 1U) != 0 ? legs_[leg].mass : 0.0;
      most -= (line.legs >> leg & 1U) != 0 ? 0.0 : legs_[leg].mass;
    }
    const bool is_fixed = !collision_.varies && std::popcount(line.legs) + incoming_ == legs_.size();
    if (is_fixed ? line.mass != most : line.mass <= least || line.mass >= most) return std::nullopt;
    return "diverges where an inner " + line.name +
           " is on its mass shell, since it has no width; give it one (an external particle cannot have any), or " +
           "leave it out with 'exclude'";
  }

  [[nodiscard]] bool has_least_energy() const {
    for (std::size_t leg = incoming_; leg < legs_.size(); ++leg) {
      if (legs_[leg].mass > 0 || cuts_.acceptance_of(legs_[leg]).pt_min > 0) return true;
      for (std::size_t other = incoming_; other < leg; ++other) {
        if (has_mass_cut({other, leg})) return true;
      }
    }
    return !collision_.varies;
  }

 private:
  [[nodiscard]] bool is_two_to_two() const { return incoming_ == 2 && legs_.size() == 4; }
  [[nodiscard]] bool is_jet(std::size_t leg) const {
    return legs_[leg].is_parton() && cuts_.has_jets() && !collision_.subtracted;
  }
  [[nodiscard]] Acceptance acceptance(std::size_t leg) const {
    return legs_[leg].is_parton() && !is_jet(leg) ? Acceptance() : cuts_.acceptance_of(legs_[leg]);
  }
  [[nodiscard]] bool is_hard(std::size_t leg) const { return is_jet(leg) || acceptance(leg).pt_min > 0; }

  [[nodiscard]] bool has_mass_cut(const LegPair& pair) const {
    return legs_[pair.first].is_lepton() && legs_[pair.first].anti == legs_[pair.second].pdg &&
           cuts_.lepton_mass_min > 0;
  }

  [[nodiscard]] bool is_kept_apart(const LegPair& pair) const {
    const std::size_t i = pair.first;
    const std::size_t k = pair.second;
    if (k < incoming_) return has_least_energy();
    if (i < incoming_) {
      if (incoming_ == 1) return false;
      // A soft fermion is integrable, so an angle is enough for it.
      const bool has_energy = is_hard(k) || !legs_[k].vector || (is_two_to_two() && !collision_.varies);
      return acceptance(k).pt_min > 0 || (acceptance(k).eta_max < no_limit && has_energy);
    }
    if (legs_[i].is_parton() && legs_[k].is_parton()) return is_jet(i);
    if (legs_[i].is_lepton() && legs_[k].is_lepton())
      return has_mass_cut(pair) || (cuts_.lepton_delta_r > 0 && is_hard(i));
    if (!legs_[i].is_photon() && !legs_[k].is_photon()) return false;
    const Species& other = legs_[legs_[i].is_photon() ? k : i];
    const double distance = other.is_parton() ? cuts_.isolation : other.is_lepton() ? cuts_.photon_delta_r : 0.0;
    return cuts_.photons.pt_min > 0 && distance > 0;
  }

  [[nodiscard]] std::string remedy(std::size_t leg, const std::string& key) const {
    if (legs_[leg].is_parton() && collision_.subtracted) return ", which only QED dipoles could subtract";
    const std::string prefix = cut_prefix(legs_[leg]);
    if (prefix.empty()) return ", and no cut applies to that particle";
    return "; set " + prefix + "." + key +
           (prefix == "jets" && !legs_[0].is_parton() && !cuts_.has_jets() ? " or jets.y_cut" : "");
  }

  [[nodiscard]] std::string collinear(const LegPair& pair) const {
    const Species& a = legs_[pair.first];
    const Species& b = legs_[pair.second];
    if (pair.first < incoming_) {
      return "diverges where " + b.name + " is collinear to the incoming " + a.name + remedy(pair.second, "pt_min");
    }
    const std::string cause = "diverges where " + a.name + " and " + b.name + " are collinear";
    if (a.is_photon() || b.is_photon()) {
      return cause + "; set photons.pt_min and photons." + (a.is_parton() || b.is_parton() ? "isolation" : "delta_r");
    }
    return cause + remedy(pair.second, b.is_lepton() ? "mass_min" : "pt_min");
  }

  const std::vector<Species>& legs_;
  std::size_t incoming_;
  const Cuts& cuts_;
  Collision collision_;
};

}  // namespace

std::optional<std::string> find_divergence(const std::vector<Species>& legs, std::size_t incoming,
                                           const std::vector<Propagator>& propagators, const Cuts& cuts,
                                           const Collision& collision) {
  const DivergenceFinder finder(legs, incoming, cuts, collision);
  for (const Propagator& line : propagators) {
    if (auto cause = finder.at_pole(line)) return cause;
    if (auto cause = finder.at_resonance(line)) return cause;
  }
  const bool has_massless_line = std::ranges::count(propagators, 0.0, &Propagator::mass) > 0;
  const bool has_massive_line = std::ranges::any_of(propagators, [](const Propagator& line) { return line.mass > 0; });
  if (has_massless_line && !has_massive_line && !finder.has_least_energy()) {
    return "diverges where its energy goes to zero; set a pt_min for an outgoing particle";
  }
  return std::nullopt;
}

bool has_lepton_pair_pole(const std::vector<Species>& legs, std::size_t incoming,
                          const std::vector<Propagator>& propagators) {
  return std::ranges::any_of(propagators, [&](const Propagator& line) {
    return line.mass == 0 && std::ranges::any_of(two_leg_sides(line, legs.size()), [&](const LegPair& pair) {
             const Species& first = legs[pair.first];
             return pair.first >= incoming && first.is_lepton() && first.mass == 0 &&
                    first.anti == legs[pair.second].pdg;
           });
  });
}

}  // namespace amplgen::mc
