#include "generator/literal/helicities.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "generator/colour/basis.hpp"

namespace amplgen::literal {
namespace {

constexpr Number imaginary_unit{0.0, 1.0};

Number scalar_product(const Components& a, const Components& b) {
  return a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
}

Components slash_times(const Components& v, const Components& psi) {
  const Number plus = v[0] + v[3];
  const Number minus = v[0] - v[3];
  const Number raising = v[1] + imaginary_unit * v[2];
  const Number lowering = v[1] - imaginary_unit * v[2];
  return {minus * psi[2] - lowering * psi[3], plus * psi[3] - raising * psi[2], plus * psi[0] + lowering * psi[1],
          minus * psi[1] + raising * psi[0]};
}

Components ending_times(Chain::Ending ending, const Components& psi) {
  if (ending == Chain::Ending::left) return {psi[0], psi[1], 0.0, 0.0};
  if (ending == Chain::Ending::right) return {0.0, 0.0, psi[2], psi[3]};
  return ending == Chain::Ending::gamma5 ? Components{-psi[0], -psi[1], psi[2], psi[3]} : psi;
}

Components unit_components(std::size_t index) {
  Components unit{};
  unit[index] = 1.0;
  return unit;
}

struct PolarForm {
  explicit PolarForm(const Momentum& p)
      : length(std::hypot(p[1], p[2], p[3])),
        theta(std::atan2(std::hypot(p[1], p[2]), p[3])),
        phi(std::atan2(p[2], p[1])) {}
  double length;
  double theta;
  double phi;
};

/// u, or for an antiparticle v (Hagiwara and Zeppenfeld, Nucl. Phys. B274 (1986) 1).
Components helicity_spinor(const Momentum& p, double mass, int helicity, bool antiparticle) {
  const PolarForm polar(p);
  const bool along = (helicity > 0) != antiparticle;
  const double cosine = std::cos(polar.theta / 2);
  const Number sine = std::sin(polar.theta / 2) * std::polar(1.0, polar.phi);
  const Number upper = along ? cosine : -std::conj(sine);
  const Number lower = along ? sine : cosine;
  const double large = std::sqrt(p[0] + polar.length);
  const double left = (along ? mass / large : large) * (antiparticle ? -helicity : 1);
  const double right = (along ? large : mass / large) * (antiparticle ? helicity : 1);
  return {left * upper, left * lower, right * upper, right * lower};
}

Components helicity_vector(const Momentum& p, double mass, int helicity) {
  const auto [length, theta, phi] = PolarForm(p);
  if (helicity == 0) {
    const double boost = p[0] / mass;
    return {length / mass, boost * std::sin(theta) * std::cos(phi), boost * std::sin(theta) * std::sin(phi),
            boost * std::cos(theta)};
  }
  const double in_plane = -helicity * std::sqrt(0.5);
  const Number across = -imaginary_unit * std::sqrt(0.5);
  return {0.0, in_plane * std::cos(theta) * std::cos(phi) - across * std::sin(phi),
          in_plane * std::cos(theta) * std::sin(phi) + across * std::cos(phi), -in_plane * std::sin(theta)};
}

Components leg_wave(const Particle& particle, bool outgoing, const Momentum& p, double mass, int helicity) {
  if (particle.spin == Spin::scalar) return {};
  if (particle.spin == Spin::vector) {
    const Components e = helicity_vector(p, mass, helicity);
    return outgoing ? Components{std::conj(e[0]), std::conj(e[1]), std::conj(e[2]), std::conj(e[3])} : e;
  }
  const Components psi = helicity_spinor(p, mass, helicity, particle.is_antiparticle);
  if (outgoing == particle.is_antiparticle) return psi;
  return {std::conj(psi[2]), std::conj(psi[3]), std::conj(psi[0]), std::conj(psi[1])};
}

}  // namespace

std::vector<int> helicities_of(const Particle& particle) {
  if (particle.spin == Spin::scalar) return {0};
  return particle.spin == Spin::vector && particle.mass ? std::vector{-1, 0, 1} : std::vector{-1, 1};
}

double averaging_factor(const Symbols& symbols) {
  double states = 1;
  std::map<std::size_t, int> identical;
  for (int leg = 0; leg < symbols.leg_count(); ++leg) {
    const Particle& particle = symbols.leg(leg);
    if (symbols.is_outgoing(leg)) {
      states *= ++identical[symbols.process().particles[leg]];
      continue;
    }
    states *= static_cast<double>(helicities_of(particle).size());
    if (particle.colour == Representation::singlet) continue;
    states *= particle.colour == Representation::octet ? number_of_colours * number_of_colours - 1 : number_of_colours;
  }
  return 1 / states;
}

Helicities::Helicities(const Symbols& symbols, const std::vector<Momentum>& momenta, const ParameterValues& values) {
  for (int leg = 0; leg < symbols.leg_count(); ++leg) {
    const Momentum& p = momenta.at(leg);
    const double sign = symbols.is_outgoing(leg) ? -1 : 1;
    incoming_.push_back({sign * p[0], sign * p[1], sign * p[2], sign * p[3]});
    const double mass = values(symbols.mass(symbols.leg(leg))).real();
    std::vector<Components>& waves = waves_.emplace_back();
    for (const int helicity : helicities_of(symbols.leg(leg))) {
      waves.push_back(leg_wave(symbols.leg(leg), symbols.is_outgoing(leg), p, mass, helicity));
    }
    strides_.push_back(count_);
    count_ *= waves.size();
  }
}

double Helicities::invariant(Legs legs) const {
  const Components sum = vector(atom(Atom::Kind::momentum, legs), 0);
  return scalar_product(sum, sum).real();
}

Components Helicities::vector(Atom vector, std::size_t choice) const {
  if (vector.kind == Atom::Kind::polarisation) return wave(vector.number, choice);
  Components sum{};
  for (Legs rest = vector.number; rest != 0; rest &= rest - 1) {
    for (std::size_t mu = 0; mu < 4; ++mu) sum[mu] += incoming_[std::countr_zero(rest)][mu];
  }
  return sum;
}

const Components& Helicities::wave(int leg, std::size_t choice) const {
  return waves_[leg][choice / strides_[leg] % waves_[leg].size()];
}

std::size_t Helicities::restricted(std::size_t choice, Legs legs) const {
  std::size_t first = 0;
  for (; legs != 0; legs &= legs - 1) {
    const int leg = std::countr_zero(legs);
    first += choice / strides_[leg] % waves_[leg].size() * strides_[leg];
  }
  return first;
}

StructureValues::Tensor StructureValues::tensor(const ChainEnds& ends, const Chain& chain, std::size_t choice) const {
  Tensor values;
  for (std::size_t diagonal = 0; diagonal < (ends.closed() ? 4U : 1U); ++diagonal) {
    const Components left = ends.closed() ? unit_components(diagonal) : helicities_->wave(ends.barred, choice);
    const Components right = ends.closed() ? left : helicities_->wave(ends.plain, choice);
    std::vector<Components> spinors{ending_times(chain.ending, right)};
    for (auto gamma = chain.gammas.rbegin(); gamma != chain.gammas.rend(); ++gamma) {
      std::vector<Components> next;
      for (const Components& psi : spinors) {
        if (!gamma->is_index()) next.push_back(slash_times(helicities_->vector(*gamma, choice), psi));
        for (std::size_t mu = 0; gamma->is_index() && mu < 4; ++mu)
          next.push_back(slash_times(unit_components(mu), psi));
      }
      spinors = std::move(next);
    }
    values.resize(spinors.size());
    for (std::size_t k = 0; k < spinors.size(); ++k) {
      for (std::size_t i = 0; i < 4; ++i) values[k] += left[i] * spinors[k][i];
    }
  }
  if (std::ranges::all_of(values, [](Number value) { return value == 0.0; })) return {};
  return values;
}

const StructureValues::ChainTable& StructureValues::table(std::size_t line, const Chain& chain) {
  const auto [entry, is_new] = tables_.try_emplace({line, chain});
  ChainTable& table = entry->second;
  if (!is_new) return table;
  if (!ends_[line].closed()) table.legs = (1U << ends_[line].barred) | (1U << ends_[line].plain);
  for (const Atom gamma : chain.gammas) table.legs |= gamma.kind == Atom::Kind::polarisation ? 1U << gamma.number : 0;
  for (std::size_t choice = 0; choice < helicities_->count(); ++choice) {
    if (helicities_->restricted(choice, table.legs) != choice) continue;
    stored_ += 8 + (table.by_choice[choice] = tensor(ends_[line], chain, choice)).size();
  }
  return table;
}

std::vector<Number> StructureValues::contracted(const std::vector<Chain>& chains) {
  constexpr std::size_t most_stored = 1U << 22U;
  if (stored_ > most_stored) {
    tables_.clear();
    stored_ = 0;
  }
  std::size_t sums = 1;
  for (const Chain& chain : chains) {
    for (const Atom gamma : chain.gammas)
      sums = std::max<std::size_t>(sums, gamma.is_index() ? 4U << 2 * gamma.number : 1);
  }
  // Two bits of `k` hold the component of each index. These are the metric's signs, and the places in each tensor.
  std::vector<Number> signs(sums, 1.0);
  std::vector<std::vector<std::size_t>> places(chains.size(), std::vector<std::size_t>(sums, 0));
  std::vector<const ChainTable*> tables;
  for (std::size_t k = 1; k < sums; ++k) signs[k] = (k & 3U) == 0 ? signs[k >> 2U] : -signs[k >> 2U];
  for (std::size_t c = 0; c < chains.size(); ++c) {
    tables.push_back(&table(c, chains[c]));
    for (auto gamma = chains[c].gammas.rbegin(); gamma != chains[c].gammas.rend(); ++gamma) {
      if (!gamma->is_index()) continue;
      for (std::size_t k = 0; k < sums; ++k) places[c][k] = 4 * places[c][k] + (k >> 2 * gamma->number & 3U);
    }
  }
  std::vector<Number> values(helicities_->count());
  std::vector<const Tensor*> tensors(chains.size());
  for (std::size_t choice = 0; choice < values.size(); ++choice) {
    for (std::size_t c = 0; c < chains.size(); ++c) {
      tensors[c] = &tables[c]->by_choice.at(helicities_->restricted(choice, tables[c]->legs));
    }
    if (std::ranges::any_of(tensors, &Tensor::empty)) continue;
    for (std::size_t k = 0; k < sums; ++k) {
      Number product = signs[k];
      for (std::size_t c = 0; c < chains.size(); ++c) product *= (*tensors[c])[places[c][k]];
      values[choice] += product;
    }
  }
  return values;
}

std::vector<Number> StructureValues::operator()(const Structure& structure) {
  if (last_values_.empty() || structure.chains != last_chains_) {
    last_chains_ = structure.chains;
    last_values_ = contracted(structure.chains);
  }
  std::vector<Number> values = last_values_;
  for (std::size_t choice = 0; choice < values.size(); ++choice) {
    if (values[choice] == 0.0) continue;
    for (const auto& [a, b] : structure.dots) {
      values[choice] *= scalar_product(helicities_->vector(a, choice), helicities_->vector(b, choice));
    }
  }
  return values;
}

}  // namespace amplgen::literal
