#include "montecarlo/analysis/divergences.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "montecarlo/phase_space/vectors.hpp"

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

  /// Whether a time-like line can be on its mass shell.
  [[nodiscard]] bool can_resonate(const Propagator& line) const {
    if (line.mass == 0 || (line.legs & ((1U << incoming_) - 1)) != 0) return false;
    const double most = collision_.energy - outgoing_mass(~line.legs);
    const bool is_fixed = !collision_.varies && std::popcount(line.legs) + incoming_ == legs_.size();
    return is_fixed ? line.mass == most : line.mass > outgoing_mass(line.legs) && line.mass < most;
  }

  /// For a resonance of a real emission that its Born lacks: what it is, and how to be rid of it.
  [[nodiscard]] std::string other_process(const Propagator& line) const {
    std::string text =
        "holds the production and decay of an on-shell " + line.name + ", which is another process and no correction; ";
    for (std::size_t leg = incoming_; leg < legs_.size(); ++leg) {
      if ((line.legs >> leg & 1U) == 0 || legs_[leg].mass_key.empty() || !legs_[leg].is_parton()) continue;
      return text + "set " + legs_[leg].mass_key + " above zero, which takes that quark out of the beams and the jets";
    }
    return text + "ask for 'parts = lo virtual collinear'";
  }

  [[nodiscard]] std::optional<std::string> at_resonance(const Propagator& line) const {
    if (line.width > 0 || !can_resonate(line)) return std::nullopt;
    if (collision_.subtracted) return other_process(line);  // the Born has been found finite
    return "diverges where an inner " + line.name + " is on its mass shell, since it has no width; give it one (an " +
           "external particle cannot have any), or put that particle into the process in the place of its decay "
           "products";
  }

  /// A massive beam can decay into some outgoing particles and a line, which the other beam absorbs on its mass shell.
  [[nodiscard]] std::optional<std::string> at_exchange(const Propagator& line) const {
    if (incoming_ != 2 || (line.legs & 1U) == 0 || line.width > 0) return std::nullopt;
    for (const std::size_t beam : {0, 1}) {
      const unsigned products = outgoing(beam == 0 ? line.legs : ~line.legs);
      const std::optional<double> pt = largest_pt_at_pole(beam, products, line.mass);
      if (!pt) continue;
      return fmt::format(
          "diverges where the incoming {} decays and the other beam absorbs the {} on its mass shell; "
          "an unstable particle is no beam, unless a pt_min above {:.4g} GeV cuts its decay away",
          legs_[beam].name, line.name, *pt);
    }
    return std::nullopt;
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
  [[nodiscard]] unsigned outgoing(unsigned set) const { return set & ((1U << legs_.size()) - (1U << incoming_)); }

  [[nodiscard]] double outgoing_mass(unsigned set) const {
    double sum = 0;
    for (std::size_t leg = incoming_; leg < legs_.size(); ++leg) sum += (set >> leg & 1U) != 0 ? legs_[leg].mass : 0.0;
    return sum;
  }

  /// The most pT of the `products` of a beam's decay where the line of this `mass` is on its shell. Nothing if that is
  /// nowhere within the cuts.
  [[nodiscard]] std::optional<double> largest_pt_at_pole(std::size_t beam, unsigned products, double mass) const {
    const double parent = legs_[beam].mass;
    const double other = legs_[1 - beam].mass;
    const unsigned rest = outgoing(~products);
    if (parent <= outgoing_mass(products) + mass) return std::nullopt;
    // In the rest frame of the decay, the line and the other beam have the squared mass middle + reach * cos(theta).
    const double p = decay_momentum(square(parent), square(outgoing_mass(products)), square(mass));
    const double energy = std::hypot(p, mass);
    const double beam_energy = (square(collision_.energy) - square(parent) - square(other)) / (2 * parent);
    const double beam_p = std::sqrt(square(beam_energy) - square(other));
    const double middle = square(mass) + square(other) + 2 * energy * beam_energy;
    const double cosine = (square(outgoing_mass(rest)) - middle) / (2 * p * beam_p);
    const bool is_fixed = is_two_to_two() && !collision_.varies;
    if (cosine >= 1 || (std::has_single_bit(rest) && outgoing_mass(rest) <= mass + other) ||
        (is_fixed && cosine <= -1)) {
      return std::nullopt;
    }
    const double pt = is_fixed ? p * std::sqrt(1 - cosine * cosine) : p;
    const double in_collision =
        decay_momentum(square(collision_.energy), square(legs_[2].mass), square(legs_.back().mass));
    for (std::size_t leg = incoming_; leg < legs_.size(); ++leg) {
      const bool is_bound = (products >> leg & 1U) != 0 || std::has_single_bit(rest);
      const double most = std::has_single_bit(products) || (products >> leg & 1U) == 0 ? pt : parent / 2;
      if (is_bound && acceptance(leg).pt_min > most) return std::nullopt;
      if (is_fixed && std::acosh(in_collision / pt) > acceptance(leg).eta_max) return std::nullopt;
    }
    return std::has_single_bit(products) ? pt : parent / 2;
  }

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
    if (auto cause = finder.at_exchange(line)) return cause;
  }
  const bool has_massless_line = std::ranges::count(propagators, 0.0, &Propagator::mass) > 0;
  const bool has_massive_line = std::ranges::any_of(propagators, [](const Propagator& line) { return line.mass > 0; });
  if (has_massless_line && !has_massive_line && !finder.has_least_energy()) {
    return "diverges where its energy goes to zero; set a pt_min for an outgoing particle";
  }
  return std::nullopt;
}

std::optional<std::string> find_other_process(const std::vector<Species>& legs, std::size_t incoming,
                                              const std::vector<Propagator>& propagators, const Collision& collision) {
  const Cuts cuts;
  const DivergenceFinder finder(legs, incoming, cuts, collision);
  for (const Propagator& line : propagators) {
    if (line.coloured && finder.can_resonate(line)) return finder.other_process(line);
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
