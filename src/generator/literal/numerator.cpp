#include "generator/literal/numerator.hpp"

#include <algorithm>

namespace amplgen::literal {
namespace {

bool is_projector(Atom gamma) { return gamma.kind == Atom::Kind::left || gamma.kind == Atom::Kind::right; }

/// With (1 -+ gamma5) / 2 for each projector.
Factor without_projectors(const Factor& factor) {
  Factor result;
  for (Monomial term : factor) {
    if (!term.gammas.empty() && is_projector(term.gammas.back())) {
      term.coefficient /= 2;
      Monomial& axial = result.emplace_back(term);
      if (term.gammas.back().kind == Atom::Kind::left) axial.coefficient *= -1;
      axial.gammas.back() = atom(Atom::Kind::gamma5);
      term.gammas.pop_back();
    }
    result.push_back(term);
  }
  return result;
}

/// Multiplies from the right, and keeps the projector at the end. Returns false if the product vanishes.
bool append_gamma(Chain& chain, Atom gamma) {
  using Ending = Chain::Ending;
  if (is_projector(gamma)) {
    const Ending wanted = gamma.kind == Atom::Kind::left ? Ending::left : Ending::right;
    if (chain.ending != Ending::none && chain.ending != wanted) return false;
    chain.ending = wanted;
    return true;
  }
  chain.gammas.push_back(gamma);
  if (chain.ending != Ending::none) chain.ending = chain.ending == Ending::left ? Ending::right : Ending::left;
  return true;
}

/// The factor's Dirac matrices, if it has any, join chain number `chain`.
Sum times_factor(const Sum& sum, const Factor& factor, std::size_t chain, const Symbols& symbols) {
  Collector out;
  for (const auto& [structure, coefficient] : sum) {
    for (const Monomial& term : factor) {
      Structure product = structure;
      product.dots.insert(product.dots.end(), term.dots.begin(), term.dots.end());
      const auto append = [&](Atom gamma) { return append_gamma(product.chains[chain], gamma); };
      if (!std::ranges::all_of(term.gammas, append)) continue;
      const GiNaC::ex contraction = contract_dots(product, symbols);
      out.add(std::move(product), contraction * term.coefficient, coefficient);
    }
  }
  return out.sum();
}

/// Reads a trace from behind its first gamma5, and takes the others to its end. Returns the sign of that.
int gather_gamma5(Chain& trace) {
  const Atom gamma5 = atom(Atom::Kind::gamma5);
  const auto first = std::ranges::find(trace.gammas, gamma5);
  if (first == trace.gammas.end()) return 1;
  std::rotate(trace.gammas.begin(), first + 1, trace.gammas.end());
  int sign = 1;
  bool carried = false;
  for (const Atom gamma : trace.gammas) {
    if (gamma == gamma5) {
      carried = !carried;
    } else if (carried) {
      sign = -sign;
    }
  }
  std::erase(trace.gammas, gamma5);
  if (carried) trace.ending = Chain::Ending::gamma5;
  return sign;
}

void add_unless_one(std::vector<Factor>& factors, const Factor& factor) {
  const Monomial& first = factor.front();
  if (factor.size() > 1 || !first.dots.empty() || !first.gammas.empty() || !first.coefficient.is_equal(1)) {
    factors.push_back(factor);
  }
}

}  // namespace

Integrand integrand_of(const GraphRules& rules, const std::vector<std::size_t>& pieces) {
  Integrand integrand;
  std::vector<bool> on_line(rules.vertices.size(), false);
  for (const FermionLine& line : rules.lines) {
    std::vector<Factor>& chain = integrand.chains.emplace_back();
    for (std::size_t k = 0; k < line.vertices.size(); ++k) {
      const std::size_t vertex = line.vertices[k];
      on_line[vertex] = true;
      add_unless_one(chain, rules.vertices[vertex].pieces[pieces[vertex]].lorentz);
      if (k < line.propagators.size()) chain.push_back(rules.propagators[line.propagators[k]].numerator);
    }
  }
  for (const PropagatorRule& propagator : rules.propagators) {
    if (propagator.particle->spin != Spin::fermion) add_unless_one(integrand.others, propagator.numerator);
  }
  for (std::size_t vertex = 0; vertex < rules.vertices.size(); ++vertex) {
    if (!on_line[vertex]) add_unless_one(integrand.others, rules.vertices[vertex].pieces[pieces[vertex]].lorentz);
  }
  return integrand;
}

Sum multiplied_out(const Integrand& integrand, const Algebra& algebra) {
  Sum sum{{Structure{std::vector<Chain>(integrand.chains.size()), {}}, 1}};
  for (std::size_t c = 0; c < integrand.chains.size(); ++c) {
    for (const Factor& factor : integrand.chains[c]) {
      sum = times_factor(sum, algebra.ends()[c].closed() ? without_projectors(factor) : factor, c, algebra.symbols());
    }
  }
  for (const Factor& factor : integrand.others) sum = times_factor(sum, factor, 0, algebra.symbols());
  if (algebra.ends().empty() || !algebra.ends().back().closed()) return sum;

  Collector out;
  for (const auto& [structure, coefficient] : sum) {
    Structure gathered = structure;
    const int sign = gather_gamma5(gathered.chains.back());
    out.add(std::move(gathered), sign, coefficient);
  }
  return out.sum();
}

}  // namespace amplgen::literal
