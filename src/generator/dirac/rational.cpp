#include "generator/dirac/rational.hpp"

#include <algorithm>
#include <functional>

namespace amplgen {
namespace {

using GiNaC::ex;

/// A vector or an index in a numerator. `index` and `momentum` belong to a current and are four-dimensional.
struct Atom {
  enum class Kind { index, momentum, loop_momentum, summed, gamma5 } kind = Kind::index;
  int number = 0;
  friend auto operator<=>(const Atom&, const Atom&) = default;
};

constexpr Atom loop_momentum{Atom::Kind::loop_momentum, 0};
constexpr Atom gamma5{Atom::Kind::gamma5, 0};

struct Product {
  ex coefficient = 1;
  std::vector<std::pair<Atom, Atom>> dots;
  std::vector<Atom> chain;

  void for_each_atom(const std::function<void(Atom&)>& visit) {
    for (auto& [a, b] : dots) {
      visit(a);
      visit(b);
    }
    std::ranges::for_each(chain, visit);
  }
  [[nodiscard]] int rank() const {
    auto count = std::ranges::count(chain, loop_momentum);
    for (const auto& [a, b] : dots)
      count += static_cast<int>(a == loop_momentum) + static_cast<int>(b == loop_momentum);
    return static_cast<int>(count);
  }
};

using Sum = std::vector<Product>;
/// A linear combination of atoms.
using Combination = std::vector<std::pair<int, Atom>>;

Sum operator*(const Sum& left, const Sum& right) {
  Sum result;
  for (const Product& a : left) {
    for (const Product& b : right) {
      Product& product = result.emplace_back(a);
      product.coefficient *= b.coefficient;
      product.dots.insert(product.dots.end(), b.dots.begin(), b.dots.end());
      product.chain.insert(product.chain.end(), b.chain.begin(), b.chain.end());
    }
  }
  return result;
}

Sum scalar_sum(const ex& value) { return {Product{value, {}, {}}}; }

Sum joined(Sum a, const Sum& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

Sum dot_sum(const Combination& left, const Combination& right) {
  Sum result;
  for (const auto& [x, a] : left) {
    for (const auto& [y, b] : right) result.push_back({x * y, {{a, b}}, {}});
  }
  return result;
}

Sum slash_sum(const Combination& vector) {
  Sum result;
  for (const auto& [x, a] : vector) result.push_back({x, {}, {a}});
  return result;
}

/// The momenta of the first `currents` currents, and the loop momentum if asked for.
Combination flowing(int currents, bool with_loop_momentum, int sign) {
  Combination result;
  if (with_loop_momentum) result.emplace_back(sign, loop_momentum);
  for (int current = 0; current < currents; ++current) result.emplace_back(sign, Atom{Atom::Kind::momentum, current});
  return result;
}

template <class Resolve>
Sum structure_sum(const LorentzStructure& structure, Resolve resolve) {
  Sum result;
  for (const auto& [monomial, coefficient] : structure) {
    Sum term = scalar_sum(coefficient);
    for (const auto& [a, b] : monomial.dots) term = term * dot_sum(resolve(a), resolve(b));
    for (const LorentzVector& a : monomial.slashes) term = term * slash_sum(resolve(a));
    if (monomial.projector != Chirality::both) {
      const GiNaC::numeric half(1, 2);
      term = term * Sum{{half, {}, {}}, {monomial.projector == Chirality::left ? -half : half, {}, {gamma5}}};
    }
    result = joined(std::move(result), term);
  }
  return result;
}

/// A vertex and the propagator after it, and what its denominator has beyond q^2, as terms of first and zeroth order.
struct LoopFactor {
  Sum vertex;
  Sum propagator;
  Sum linear;
  Sum constant;
};

std::vector<LoopFactor> loop_factors(const std::vector<LoopVertex>& loop) {
  std::vector<LoopFactor> factors;
  const int size = static_cast<int>(loop.size());
  for (int k = 0, before = 0; k < size; ++k) {
    const KernelShape& shape = loop[k].shape;
    const int attached = static_cast<int>(shape.slots.size()) - 2;
    const int after = k + 1 == size ? 0 : before + attached;
    const auto resolve = [&](const LorentzVector& v) -> Combination {
      const bool is_index = v.kind == LorentzVector::Kind::index;
      if (v.leg == shape.from_loop) {
        return is_index ? Combination{{1, {Atom::Kind::summed, k}}} : flowing(before, true, 1);
      }
      if (v.leg == shape.onward) {
        return is_index ? Combination{{1, {Atom::Kind::summed, (k + 1) % size}}} : flowing(after, true, -1);
      }
      const int open_before = static_cast<int>(shape.from_loop < v.leg) + static_cast<int>(shape.onward < v.leg);
      return {{1, {is_index ? Atom::Kind::index : Atom::Kind::momentum, before + v.leg - open_before}}};
    };
    const FieldShape& slot = shape.slots[shape.onward.value()];
    Sum propagator = scalar_sum(slot.spin == Spin::vector ? -GiNaC::I : GiNaC::I);
    if (slot.spin == Spin::fermion) {
      const Sum mass = slot.massive ? scalar_sum(loop[k].mass) : Sum{};
      propagator = propagator * joined(slash_sum(flowing(after, true, slot.barred ? 1 : -1)), mass);
    }
    const Combination offset = flowing(after, false, 1);
    factors.push_back({structure_sum(shape.lorentz, resolve), propagator, dot_sum({{2, loop_momentum}}, offset),
                       joined(dot_sum(offset, offset), scalar_sum(-loop[k].squared_mass))});
    before += attached;
  }
  return factors;
}

int highest_rank(const Sum& sum) {
  int rank = 0;
  for (const Product& product : sum) rank = std::max(rank, product.rank());
  return rank;
}

/// The terms of the numerator that have a UV divergence, with the gamma matrices in the order of their line.
Sum divergent_numerator(const std::vector<LoopVertex>& loop, const std::vector<LoopFactor>& factors) {
  std::size_t start = 0;
  bool against_the_line = false;
  int spare = 4;
  for (std::size_t k = 0; k < loop.size(); ++k) {
    const FieldShape& arriving = loop[k].shape.slots[loop[k].shape.from_loop.value()];
    const FieldShape& leaving = loop[k].shape.slots[loop[k].shape.onward.value()];
    if (arriving.spin != Spin::fermion && leaving.spin == Spin::fermion) start = k;
    against_the_line = against_the_line || leaving.barred;
    spare += highest_rank(factors[k].vertex) + highest_rank(factors[k].propagator) - 2;
  }
  Sum numerator = scalar_sum(1);
  int full_rank = 0;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const LoopFactor& factor = factors[(start + i) % loop.size()];
    for (const Sum* part : {&factor.vertex, &factor.propagator}) {
      numerator = against_the_line ? *part * numerator : numerator * *part;
      full_rank += highest_rank(*part);
      std::erase_if(numerator, [&](const Product& product) { return product.rank() < full_rank - spare; });
    }
  }
  return numerator;
}

/// The terms of order 0, 1 and 2 in 1 / |q| of the product of all q^2 / D, without their powers of 1 / q^2.
std::array<Sum, 3> denominator_expansion(const std::vector<LoopFactor>& factors) {
  std::array<Sum, 3> orders{scalar_sum(1), {}, {}};
  for (const LoopFactor& factor : factors) {
    const Sum first = scalar_sum(-1) * factor.linear;
    const Sum second = joined(first * first, scalar_sum(-1) * factor.constant);
    orders[2] = joined(joined(orders[2], orders[1] * first), second);
    orders[1] = joined(orders[1], first);
  }
  return orders;
}

/// Averages over the direction of q in four dimensions, which is all that a pole needs: each pair becomes a metric.
void add_average(const Product& product, int free_index, Sum& out) {
  const int rank = product.rank();
  if (rank == 0) out.push_back(product);
  if (rank % 2 == 1) return;
  for (int partner = 1; partner < rank; ++partner) {
    Product paired = product;
    paired.coefficient /= rank + 2;
    int position = 0;
    paired.for_each_atom([&](Atom& atom) {
      if (atom != loop_momentum) return;
      if (position == 0 || position == partner) atom = {Atom::Kind::summed, free_index};
      ++position;
    });
    add_average(paired, free_index + 1, out);
  }
}

void contract_metrics(Product& product, const ex& dimension) {
  for (std::size_t i = 0; i < product.dots.size();) {
    const Atom kept = std::min(product.dots[i].first, product.dots[i].second);
    const Atom summed = std::max(product.dots[i].first, product.dots[i].second);
    if (summed.kind != Atom::Kind::summed) {
      ++i;
      continue;
    }
    product.dots.erase(product.dots.begin() + static_cast<std::ptrdiff_t>(i));
    if (kept == summed) product.coefficient *= dimension;
    product.for_each_atom([&](Atom& atom) { atom = atom == summed ? kept : atom; });
  }
}

/// Moves every gamma5 to the right end of the chain and takes it off. Returns whether one is left over.
bool extract_gamma5(Product& product, bool closed) {
  const auto first = std::ranges::find(product.chain, gamma5);
  if (closed && first != product.chain.end()) std::rotate(product.chain.begin(), first + 1, product.chain.end());
  bool odd = false;
  for (const Atom& atom : product.chain) {
    if (atom == gamma5) {
      odd = !odd;
    } else if (odd) {
      product.coefficient = -product.coefficient;
    }
  }
  std::erase(product.chain, gamma5);
  return odd;
}

LorentzVector as_vector(const Atom& atom) {
  return {atom.kind == Atom::Kind::index ? LorentzVector::Kind::index : LorentzVector::Kind::momentum, atom.number};
}

void add_slope(Product product, bool closed, CliffordAlgebra& algebra, RationalTerm& out) {
  const GiNaC::symbol& n = algebra.dimension();
  contract_metrics(product, n);
  const bool axial = extract_gamma5(product, closed);
  // An index of the algebra is a position in the chain; a summed one has its first position twice.
  std::vector<int> indices;
  for (auto atom = product.chain.begin(); atom != product.chain.end(); ++atom) {
    const auto named = atom->kind == Atom::Kind::summed ? std::ranges::find(product.chain, *atom) : atom;
    indices.push_back(static_cast<int>(named - product.chain.begin()));
  }
  for (const CliffordAlgebra::Term& term : algebra.simplified(indices, closed && !axial)) {
    const ex slope = -2 * (product.coefficient * term.coefficient).diff(n).subs(n == 4);
    if (slope.is_zero() || (closed && axial && term.gammas.size() < 4)) continue;
    LorentzMonomial monomial;
    for (const auto& [a, b] : product.dots) monomial.dots.emplace_back(as_vector(a), as_vector(b));
    for (const auto& [i, j] : term.metrics) {
      monomial.dots.emplace_back(as_vector(product.chain[i]), as_vector(product.chain[j]));
    }
    for (const int i : term.gammas) monomial.slashes.push_back(as_vector(product.chain[i]));
    if (axial) {
      monomial.projector = Chirality::left;
      out[monomial] -= slope;
      monomial.projector = Chirality::right;
    }
    out[monomial] += slope;
  }
}

/// Each chirality of a closed loop of Weyl fields that couple alike has half of the trace over both.
bool is_half_a_trace(const std::vector<LoopVertex>& loop) {
  return std::ranges::all_of(loop, [](const LoopVertex& vertex) {
    return vertex.shape.slots[vertex.shape.onward.value()].chirality != Chirality::both &&
           std::ranges::all_of(vertex.shape.lorentz,
                               [](const auto& term) { return term.first.projector == Chirality::both; });
  });
}

}  // namespace

RationalTerm rational_term(const std::vector<LoopVertex>& loop, CliffordAlgebra& algebra) {
  const int size = static_cast<int>(loop.size());
  if (size > 4) return {};
  const std::vector<LoopFactor> factors = loop_factors(loop);
  const std::array<Sum, 3> expansion = denominator_expansion(factors);
  Sum residue;
  for (const Product& product : divergent_numerator(loop, factors)) {
    for (const Product& logarithmic : Sum{product} * expansion.at(product.rank() + 4 - 2 * size)) {
      if (!logarithmic.coefficient.is_zero()) add_average(logarithmic, size, residue);
    }
  }
  const bool closed = std::ranges::all_of(loop, [](const LoopVertex& vertex) {
    return vertex.shape.slots[vertex.shape.onward.value()].spin == Spin::fermion;
  });
  RationalTerm result;
  for (const Product& product : residue) add_slope(product, closed, algebra, result);
  if (is_half_a_trace(loop)) {
    for (auto& entry : result) entry.second /= 2;
  }
  return result;
}

std::vector<std::pair<ex, LorentzStructure>> canonical_structures(const RationalTerm& vertex,
                                                                  const std::vector<int>& new_leg) {
  const int last = static_cast<int>(new_leg.size()) - 1;
  const auto resolve = [&](const LorentzVector& v) -> Combination {
    if (v.kind == LorentzVector::Kind::index) return {{1, {Atom::Kind::index, new_leg[v.leg]}}};
    return new_leg[v.leg] == last ? flowing(last, false, -1) : Combination{{1, {Atom::Kind::momentum, new_leg[v.leg]}}};
  };
  RationalTerm renamed;
  for (const auto& [monomial, coefficient] : vertex) {
    const LorentzStructure unprojected{{{monomial.dots, monomial.slashes, Chirality::both}, 1}};
    for (const Product& product : structure_sum(unprojected, resolve)) {
      LorentzMonomial sorted{{}, {}, monomial.projector};
      for (const auto& [a, b] : product.dots)
        sorted.dots.emplace_back(as_vector(std::min(a, b)), as_vector(std::max(a, b)));
      std::ranges::sort(sorted.dots);
      std::ranges::transform(product.chain, std::back_inserter(sorted.slashes), as_vector);
      renamed[sorted] += product.coefficient * coefficient;
    }
  }

  std::vector<std::pair<ex, LorentzStructure>> structures;
  for (const auto& [monomial, sum] : renamed) {
    const ex coefficient = sum.expand();
    if (coefficient.is_zero()) continue;
    const auto ratio = [&](const auto& structure) { return (coefficient / structure.first).normal(); };
    const auto like = std::ranges::find_if(
        structures, [&](const auto& structure) { return GiNaC::is_a<GiNaC::numeric>(ratio(structure)); });
    // The three products of metric tensors stay apart: the loops combine them in many ways, and each would be a kernel.
    if (like == structures.end() || (monomial.dots.size() == 2 && new_leg.size() == 4)) {
      structures.emplace_back(coefficient, LorentzStructure{{monomial, 1}});
    } else {
      add_term(like->second, monomial, GiNaC::ex_to<GiNaC::numeric>(ratio(*like)));
    }
  }
  return structures;
}

}  // namespace amplgen
