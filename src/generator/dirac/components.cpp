#include "generator/dirac/components.hpp"

#include <string>

namespace amplgen {
namespace {

using GiNaC::ex;
using GiNaC::I;
using Components = std::array<ex, 4>;

ex metric_product(const Components& a, const Components& b) {
  return a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];
}

/// a_mu gamma^mu, with the left-handed components first.
GiNaC::matrix slashed(const Components& a) {
  return {{0, 0, a[0] - a[3], -a[1] + I * a[2]},
          {0, 0, -a[1] - I * a[2], a[0] + a[3]},
          {a[0] + a[3], a[1] - I * a[2], 0, 0},
          {a[1] + I * a[2], a[0] - a[3], 0, 0}};
}

Components acting_on(const GiNaC::matrix& matrix, const Components& spinor) {
  Components result;
  for (unsigned i = 0; i < 4; ++i) {
    for (unsigned j = 0; j < 4; ++j) result[i] += matrix(i, j) * spinor[j];
  }
  return result;
}

Components unit_vector(int i) {
  Components unit;
  unit[i] = 1;
  return unit;
}

/// Where a field's stored components begin among the four of a Dirac spinor.
int first_component(const FieldShape& shape) {
  return shape.chirality != Chirality::both && (shape.chirality == Chirality::left) == shape.barred ? 2 : 0;
}

Components embedded(const KernelSymbols::Four& stored, const FieldShape& shape) {
  Components result;
  for (int i = 0; i < shape.dimension(); ++i) result[first_component(shape) + i] = stored[i];
  return result;
}

/// A vertex with a wave function and a momentum in each slot.
struct FilledVertex {
  const KernelShape& shape;
  std::vector<Components> waves;
  std::vector<Components> momenta;

  [[nodiscard]] const Components& vector(const LorentzVector& v) const {
    return v.kind == LorentzVector::Kind::index ? waves[v.leg] : momenta[v.leg];
  }

  [[nodiscard]] ex sandwich(const Components& barred, const LorentzMonomial& monomial, Components spinor) const {
    if (monomial.projector == Chirality::left) spinor[2] = spinor[3] = 0;
    if (monomial.projector == Chirality::right) spinor[0] = spinor[1] = 0;
    for (auto v = monomial.slashes.rbegin(); v != monomial.slashes.rend(); ++v) {
      spinor = acting_on(slashed(vector(*v)), spinor);
    }
    return barred[0] * spinor[0] + barred[1] * spinor[1] + barred[2] * spinor[2] + barred[3] * spinor[3];
  }

  [[nodiscard]] ex spinor_part(const LorentzMonomial& monomial) const {
    if (shape.slots[0].spin == Spin::fermion) return sandwich(waves[0], monomial, waves[1]);
    if (monomial.slashes.empty()) return 1;
    ex trace;
    for (int i = 0; i < 4; ++i) trace += sandwich(unit_vector(i), monomial, unit_vector(i));
    return trace;
  }

  /// Monomials that differ in one momentum are joined, so that the momenta are added before they multiply.
  [[nodiscard]] ex value() const {
    std::map<std::pair<LorentzMonomial, LorentzVector>, Components> with_momentum;
    ex sum;
    for (const auto& [monomial, coefficient] : shape.lorentz) {
      const auto dot = std::ranges::find_if(monomial.dots, [](const auto& pair) {
        return pair.first.kind == LorentzVector::Kind::momentum || pair.second.kind == LorentzVector::Kind::momentum;
      });
      if (dot == monomial.dots.end()) {
        sum += coefficient * value(monomial);
        continue;
      }
      const auto [other, momentum] = std::minmax(dot->first, dot->second);
      LorentzMonomial rest = monomial;
      rest.dots.erase(rest.dots.begin() + (dot - monomial.dots.begin()));
      Components& total = with_momentum[{rest, other}];
      for (int mu = 0; mu < 4; ++mu) total[mu] += coefficient * vector(momentum)[mu];
    }
    for (const auto& [key, total] : with_momentum) sum += value(key.first) * metric_product(vector(key.second), total);
    for (std::size_t slot = 0; slot < waves.size(); ++slot) {
      if (shape.slots[slot].spin == Spin::scalar) sum *= waves[slot][0];
    }
    return sum;
  }

  [[nodiscard]] ex value(const LorentzMonomial& monomial) const {
    ex product = spinor_part(monomial);
    for (const auto& [a, b] : monomial.dots) product *= metric_product(vector(a), vector(b));
    return product;
  }
};

/// The numerator of the propagator that carries momentum p out of a slot, applied to the vertex's free index.
Components propagated(Components amputated, const FieldShape& slot, const Components& p, const KernelSymbols& symbols) {
  Components result;
  if (slot.spin == Spin::scalar) {
    result[0] = I * amputated[0];
  } else if (slot.spin == Spin::vector) {
    for (int mu = 1; mu < 4; ++mu) amputated[mu] = -amputated[mu];
    const ex longitudinal = slot.massive ? metric_product(p, amputated) * symbols.inverse_squared_mass : 0;
    for (int mu = 0; mu < 4; ++mu) result[mu] = -I * (amputated[mu] - p[mu] * longitudinal);
  } else {
    // What leaves through the barred slot is a plain spinor, whose fermion flow runs along p.
    result = acting_on(slot.barred ? slashed(p) : slashed(p).transpose().mul(GiNaC::numeric(-1)), amputated);
    for (int i = 0; i < 4; ++i) result[i] = I * (result[i] + (slot.massive ? symbols.mass * amputated[i] : 0));
  }
  return result;
}

std::vector<ex> onward_components(FilledVertex vertex, int onward, const KernelSymbols& symbols) {
  const FieldShape& slot = vertex.shape.slots[onward];
  Components total;
  for (int mu = 0; mu < 4; ++mu) {
    for (const Components& momentum : vertex.momenta) total[mu] += momentum[mu];
    vertex.momenta[onward][mu] = -total[mu];
  }
  Components amputated;
  for (int i = 0; i < slot.dimension(); ++i) {
    vertex.waves[onward] = unit_vector(first_component(slot) + i);
    amputated[first_component(slot) + i] = vertex.value();
  }
  const Components result = propagated(amputated, slot, total, symbols);
  FieldShape leaving = slot;
  leaving.barred = !slot.barred;
  const auto* first = result.begin() + first_component(leaving);
  return {first, first + slot.dimension()};
}

KernelSymbols::Four four_symbols(const std::string& name) {
  return {GiNaC::symbol(name + "[0]"), GiNaC::symbol(name + "[1]"), GiNaC::symbol(name + "[2]"),
          GiNaC::symbol(name + "[3]")};
}

}  // namespace

KernelSymbols::KernelSymbols()
    : current{four_symbols("j0"), four_symbols("j1"), four_symbols("j2"), four_symbols("j3")},
      momentum{four_symbols("p0"), four_symbols("p1"), four_symbols("p2"), four_symbols("p3")},
      open_loop(four_symbols("in")),
      offset(four_symbols("call.offset")),
      mass("call.mass"),
      inverse_squared_mass("call.inverse_squared_mass") {}

KernelComponents expand_components(const KernelShape& shape, const KernelSymbols& symbols) {
  const KernelSymbols::Four q = four_symbols("q");
  const std::size_t slots = shape.slots.size();
  FilledVertex vertex{shape, std::vector<Components>(slots), std::vector<Components>(slots)};
  for (int slot = 0, current = 0; slot < static_cast<int>(slots); ++slot) {
    if (slot == shape.from_loop) {
      vertex.waves[slot] = embedded(symbols.open_loop, shape.slots[slot]);
      for (int mu = 0; mu < 4; ++mu) vertex.momenta[slot][mu] = q[mu] + symbols.offset[mu];
    } else if (slot != shape.onward) {
      vertex.waves[slot] = embedded(symbols.current[current], shape.slots[slot]);
      std::ranges::copy(symbols.momentum[current++], vertex.momenta[slot].begin());
    }
  }

  const GiNaC::exmap at_origin{{q[0], 0}, {q[1], 0}, {q[2], 0}, {q[3], 0}};
  KernelComponents result;
  for (const ex& component :
       shape.onward ? onward_components(vertex, *shape.onward, symbols) : std::vector{vertex.value()}) {
    for (std::size_t term = 0; term < result.size(); ++term) {
      const ex coefficient = (term == 0 ? component : component.diff(q[term - 1])).subs(at_origin);
      result[term].push_back(coefficient.expand().is_zero() ? 0 : coefficient);
    }
  }
  return result;
}

}  // namespace amplgen
