#include "montecarlo/phase_space/branchings.hpp"

#include <algorithm>
#include <bit>

#include "montecarlo/phase_space/flat.hpp"

namespace amplgen::mc {
namespace {

constexpr std::size_t most_sets = std::size_t{1} << (most_legs - 1);

bool is_one_particle(unsigned set) { return std::has_single_bit(set); }

/// The unit vector at the angles (1 - cos(theta), phi) about the space part of `axis`.
Momentum direction_about(const Momentum& axis, double one_less_cos, double phi) {
  const Momentum n = (1 / std::sqrt(space_dot(axis, axis))) * axis;
  // Duff et al., J. Comput. Graph. Tech. 6 (2017) 1: two more unit vectors, for every n.
  const double sign = std::copysign(1.0, n[3]);
  const double a = -1 / (sign + n[3]);
  const Momentum e1{0, 1 + sign * n[1] * n[1] * a, sign * n[1] * n[2] * a, -sign * n[1]};
  const Momentum e2{0, n[1] * n[2] * a, sign + n[2] * n[2] * a, -n[2]};
  const double sine = std::sqrt(one_less_cos * (2 - one_less_cos));
  return (1 - one_less_cos) * n + (sine * std::cos(phi)) * e1 + (sine * std::sin(phi)) * e2;
}

}  // namespace

/// The momenta and squared masses of the sets at one point.
struct Branchings::Walk {
  const Vegas& vegas;
  Momentum beam;  ///< for a decay, just an axis
  std::array<Momentum, most_sets> momentum;
  std::array<double, most_sets> s;
  std::array<std::array<double, most_sets>, 2> density;  ///< of decays and chains; negative until it is known
};

/// What the polar angle of a split is measured from, with all else that it needs in the parent's rest frame.
struct Branchings::Axis {
  Momentum vector;
  double energy;
  double length;
  double first_energy;
  double first_length;
  Mapping mapping;  ///< of 1 - cos(theta)
};

Branchings::Branchings(const std::vector<Species>& legs, std::size_t incoming,
                       const std::vector<Propagator>& propagators, const Hints& hints, Vegas& vegas)
    : hints_(hints), all_((1U << (legs.size() - incoming)) - 1), sets_(all_ + 1) {
  for (std::size_t i = 0; i < incoming; ++i) beam_masses_.push_back(legs[i].mass);
  for (Set set = 1; set <= all_; ++set) {
    sets_[set].least_mass = sets_[set & (set - 1)].least_mass + legs[incoming + std::countr_zero(set)].mass;
    sets_[set].timelike = is_one_particle(set);
  }
  std::vector<std::array<double, 3>> seen;
  for (const Propagator& line : propagators) {
    const std::array<double, 3> key{static_cast<double>(line.legs), line.mass, line.width};
    if (std::ranges::count(seen, key) > 0) continue;
    seen.push_back(key);
    const Set set = line.legs >> incoming;
    SetInfo& info = sets_[set];
    if ((line.legs & 1U) != 0) {
      info.exchanged.push_back(square(line.mass));
      continue;
    }
    info.timelike = true;
    if (line.width == 0 || line.mass + 10 * line.width < info.least_mass) continue;
    info.resonances.push_back(Mapping::resonance(square(line.mass) - square(info.least_mass), line.mass * line.width));
    for (Set larger = set; larger <= all_; larger = (larger + 1) | set) sets_[larger].resonant = true;
  }
  plan_mass(all_, vegas);
  plan_chain(all_, vegas);
}

void Branchings::plan_mass(Set set, Vegas& vegas) {
  SetInfo& info = sets_[set];
  if (is_one_particle(set) || info.mass_mapping) return;
  const double offset = square(std::max(hints_.hard_scale, info.least_mass));
  std::vector<Mapping> shapes = info.resonances;
  shapes.push_back(hints_.subtracted ? Mapping::subtracted_pole(offset) : Mapping::pole(offset));
  info.mass_mapping.emplace(square(info.least_mass), shapes, vegas);
}

void Branchings::plan_decay(Set set, Vegas& vegas) {
  if (is_one_particle(set) || sets_[set].decay) return;
  Node node;
  // Where no three-point vertex fits, any one particle may leave first.
  for (const bool strict : {true, false}) {
    if (!node.splits.empty()) break;
    for (Set first = (set - 1) & set; first != 0; first = (first - 1) & set) {
      const Set second = set & ~first;
      const bool fits =
          strict ? first < second && sets_[first].timelike && sets_[second].timelike : is_one_particle(first);
      if (fits) node.splits.push_back({first, second, std::nullopt, vegas.add_grid()});
    }
  }
  for (const Split& split : node.splits) {
    for (const Set part : {split.first, split.second}) {
      plan_mass(part, vegas);
      plan_decay(part, vegas);
    }
  }
  node.choice = vegas.add_choice(node.splits.size());
  sets_[set].decay = std::move(node);
}

void Branchings::plan_chain(Set set, Vegas& vegas) {
  if (is_one_particle(set) || sets_[set].chain) return;
  Node node;
  for (Set first = (set - 1) & set; first != 0; first = (first - 1) & set) {
    if (!sets_[first].timelike) continue;
    const Set second = set & ~first;
    for (const double exchanged : sets_[all_ & ~second].exchanged) {
      node.splits.push_back({first, second, exchanged, vegas.add_grid()});
      plan_mass(first, vegas);
      plan_mass(second, vegas);
      plan_decay(first, vegas);
      plan_chain(second, vegas);
    }
  }
  node.may_decay = sets_[set].timelike || node.splits.empty();
  if (node.may_decay) plan_decay(set, vegas);
  node.choice = vegas.add_choice(node.splits.size() + (node.may_decay ? 1 : 0));
  sets_[set].chain = std::move(node);
}

/// A resonance comes first, so that the other mass cannot take its room.
std::array<Branchings::Set, 2> Branchings::in_order_of_drawing(const Split& split) const {
  if (sets_[split.second].resonant && !sets_[split.first].resonant) return {split.second, split.first};
  return {split.first, split.second};
}

Branchings::Axis Branchings::axis_of(const Split& split, const Walk& walk) const {
  const Set set = split.first | split.second;
  const Momentum& parent = walk.momentum[set];
  const Momentum& total = walk.momentum[all_];
  const double mass = std::sqrt(walk.s[set]);
  Axis axis{
      set == all_ ? walk.beam : split.exchanged ? walk.beam - total + parent : total, 0, 0, 0, 0, Mapping::flat()};
  const double virtuality = dot(axis.vector, axis.vector);
  axis.energy = dot(axis.vector, parent) / mass;
  axis.length = std::sqrt(square(axis.energy) - virtuality);
  axis.first_energy = (walk.s[set] + walk.s[split.first] - walk.s[split.second]) / (2 * mass);
  axis.first_length = decay_momentum(walk.s[set], walk.s[split.first], walk.s[split.second]);
  if (!split.exchanged) return axis;
  const double slope = 2 * axis.length * axis.first_length;
  const double forward_t = virtuality + walk.s[split.first] - 2 * axis.energy * axis.first_energy + slope;
  const double offset = (std::max(*split.exchanged - forward_t, 0.0) + square(hints_.hard_scale)) / slope;
  const bool reaches_pole =
      *split.exchanged == 0 && ((set == all_ && walk.s[split.first] == 0) || walk.s[split.second] == 0);
  axis.mapping = hints_.subtracted && reaches_pole ? Mapping::subtracted_pole(offset) : Mapping::pole(offset);
  return axis;
}

void Branchings::branch(Set set, bool in_chain, Walk& walk, Dice& dice) const {
  if (is_one_particle(set)) return;
  const Node& node = in_chain ? *sets_[set].chain : *sets_[set].decay;
  const std::size_t option = walk.vegas.choose(node.choice, dice);
  if (option == node.splits.size()) return branch(set, false, walk, dice);
  const Split& split = node.splits[option];

  const double mass = std::sqrt(walk.s[set]);
  const std::array<Set, 2> parts = in_order_of_drawing(split);
  double taken = sets_[parts[1]].least_mass;
  for (const Set part : parts) {
    if (!is_one_particle(part)) walk.s[part] = sets_[part].mass_mapping->draw(square(mass - taken), walk.vegas, dice);
    taken = std::sqrt(walk.s[part]);
  }

  const Axis axis = axis_of(split, walk);
  const Momentum parent = walk.momentum[set];
  const double one_less_cos = axis.mapping.draw(2, walk.vegas, split.angle, dice);
  const Momentum at_rest = boost_from_rest(axis.vector, {parent[0], -parent[1], -parent[2], -parent[3]}, mass);
  Momentum p = axis.first_length * direction_about(at_rest, one_less_cos, 2 * std::numbers::pi * dice.random.uniform());
  for (const Set part : {split.first, split.second}) {
    p[0] = std::sqrt(square(axis.first_length) + walk.s[part]);
    walk.momentum[part] = boost_from_rest(p, parent, mass);
    p = -1.0 * p;
  }
  branch(split.first, false, walk, dice);
  branch(split.second, split.exchanged.has_value(), walk, dice);
}

double Branchings::split_density(const Split& split, Walk& walk) const {
  constexpr double pi = std::numbers::pi;
  const double mass = std::sqrt(walk.s[split.first | split.second]);
  const Axis axis = axis_of(split, walk);
  const double cosine = (axis.energy * axis.first_energy - dot(axis.vector, walk.momentum[split.first])) /
                        (axis.length * axis.first_length);
  // The two-body phase space is |p| / (8 pi M) dcos(theta), and each squared mass brings ds / (2 pi).
  double product = 8 * pi * mass / axis.first_length * axis.mapping.density(1 - cosine, 2, walk.vegas, split.angle);
  const std::array<Set, 2> parts = in_order_of_drawing(split);
  double taken = sets_[parts[1]].least_mass;
  for (const Set part : parts) {
    if (!is_one_particle(part)) {
      product *= 2 * pi * sets_[part].mass_mapping->density(walk.s[part], square(mass - taken), walk.vegas);
    }
    taken = std::sqrt(walk.s[part]);
  }
  return product * density(split.first, false, walk) * density(split.second, split.exchanged.has_value(), walk);
}

double Branchings::density(Set set, bool in_chain, Walk& walk) const {
  if (is_one_particle(set)) return 1;
  double& known = walk.density[in_chain ? 1 : 0][set];
  if (!(known < 0)) return known;
  const Node& node = in_chain ? *sets_[set].chain : *sets_[set].decay;
  double sum = node.may_decay ? walk.vegas.probability(node.choice, node.splits.size()) * density(set, false, walk) : 0;
  for (std::size_t k = 0; k < node.splits.size(); ++k) {
    sum += walk.vegas.probability(node.choice, k) * split_density(node.splits[k], walk);
  }
  return known = sum;
}

double Branchings::point(double s, const Vegas& vegas, Dice& dice, std::span<Momentum> momenta) const {
  const double energy = std::sqrt(s);
  Walk walk{vegas, {energy, 0, 0, energy}, {}, {}, {}};
  momenta[0] = walk.momentum[all_] = {energy, 0, 0, 0};
  const std::size_t incoming = beam_masses_.size();
  if (incoming == 2) {
    const double p = decay_momentum(s, square(beam_masses_[0]), square(beam_masses_[1]));
    walk.beam = momenta[0] = {std::hypot(p, beam_masses_[0]), 0, 0, p};
    momenta[1] = {std::hypot(p, beam_masses_[1]), 0, 0, -p};
  }
  for (Set set = 1; set <= all_; set *= 2) walk.s[set] = square(sets_[set].least_mass);
  walk.s[all_] = s;
  branch(all_, true, walk, dice);

  for (Set set = 1; set < all_; ++set) {
    if (is_one_particle(set)) continue;
    const Set rest = set & (set - 1);
    walk.momentum[set] = walk.momentum[rest] + walk.momentum[set & ~rest];
    walk.s[set] = dot(walk.momentum[set], walk.momentum[set]);
  }
  for (std::size_t i = incoming; i < momenta.size(); ++i) momenta[i] = walk.momentum[1U << (i - incoming)];
  for (auto& densities : walk.density) densities.fill(-1);
  const double weight = (all_ == 1 ? 2 * std::numbers::pi : 1) / density(all_, true, walk);
  return weight > 0 && std::isfinite(weight) ? weight : 0;
}

}  // namespace amplgen::mc
