#include "generator/plan/routing.hpp"

#include <algorithm>
#include <limits>

#include "amplgen/internal/monomials.hpp"

namespace amplgen {
namespace {

bool holds_momentum(const Rule& rule) {
  return std::ranges::any_of(rule.pieces, [](const Piece& piece) {
    return std::ranges::any_of(piece.lorentz.begin()->first.dots, [](const auto& dot) {
      return dot.first.kind == LorentzVector::Kind::momentum || dot.second.kind == LorentzVector::Kind::momentum;
    });
  });
}

/// A rough count of vector operations. Each step is taken once for each choice of what is still to be attached.
double cost(const Ring& ring, const Forest& forest, const Currents& currents) {
  constexpr double cost_of_a_call = 60;
  const Theory& theory = forest.theory();
  std::vector<double> choices(ring.size() + 1, 1.0);
  for (std::size_t k = ring.size(); k-- > 0;) {
    double pieces = 0;
    for (const Node& node : ring.segment(forest, k))
      pieces += static_cast<double>(theory.rules()[node.rule].pieces.size());
    choices[k] = choices[k + 1] * pieces;
  }
  double total = 0;
  int rank = 0;
  Legs remaining = forest.all_legs();
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const FieldShape in = theory.shape(ring.fields[k]);
    const FieldShape out = theory.shape(ring.fields[(k + 1) % ring.size()]);
    const bool from_vertex = std::ranges::any_of(
        ring.segment(forest, k), [&](const Node& node) { return holds_momentum(theory.rules()[node.rule]); });
    const bool raises = from_vertex || out.spin == Spin::fermion;
    const double each = (from_vertex ? 10 : 2) * in.dimension() * out.dimension() + (raises ? 20 : 4) * out.dimension();
    total += choices[k] * (currents.helicities(remaining) * monomial_count(rank) * each + cost_of_a_call);
    rank += raises ? 1 : 0;
    remaining &= ~ring.legs[k];
  }
  return total;
}

/// By the legs, and then by the masses.
bool comes_before(const program::Loop& a, const program::Loop& b) {
  constexpr auto legs = &program::Denominator::legs;
  if (std::ranges::equal(a.denominators, b.denominators, {}, legs, legs)) return a.denominators < b.denominators;
  return std::ranges::lexicographical_compare(a.denominators, b.denominators, {}, legs, legs);
}

}  // namespace

Ring cheapest_reading(const Ring& ring, const Forest& forest, const Currents& currents) {
  Ring best;
  double least = std::numeric_limits<double>::infinity();
  for (const Ring& direction : {ring, ring.reflected(forest.theory())}) {
    for (std::size_t start = 0; start < ring.size(); ++start) {
      const Ring reading = direction.rotated(start);
      const double estimate = cost(reading, forest, currents);
      if (estimate >= least) continue;
      least = estimate;
      best = reading;
    }
  }
  return best;
}

Routing route(const Ring& ring, const std::vector<Index>& masses, Legs all_legs) {
  const std::size_t size = ring.size();
  Routing best;
  for (const bool reflected : {false, true}) {
    for (std::size_t start = 0; start < size; ++start) {
      Routing routing{{}, reflected, std::vector<Legs>(size)};
      Legs passed = 0;
      for (std::size_t j = 0; j < size; ++j) {
        const std::size_t k = (reflected ? start + size - j : start + j) % size;
        routing.loop.denominators.push_back({static_cast<program::LegSet>(passed), masses[k]});
        routing.offsets[k] = reflected && j > 0 ? all_legs & ~passed : passed;
        passed |= ring.legs[reflected ? (k + size - 1) % size : k];
      }
      if (best.offsets.empty() || comes_before(routing.loop, best.loop)) best = routing;
    }
  }
  return best;
}

}  // namespace amplgen
