#include "generator/literal/structure.hpp"

#include "text/input_error.hpp"

namespace amplgen::literal {

std::vector<Atom*> Structure::atoms() {
  std::vector<Atom*> all;
  all.reserve(2 * dots.size() + 8 * chains.size());
  for (Chain& chain : chains) {
    for (Atom& gamma : chain.gammas) all.push_back(&gamma);
  }
  for (Dot& dot : dots) {
    all.push_back(&dot.first);
    all.push_back(&dot.second);
  }
  return all;
}

GiNaC::exvector terms_of(const GiNaC::ex& expression) {
  if (!GiNaC::is_exactly_a<GiNaC::add>(expression)) return {expression};
  return {expression.begin(), expression.end()};
}

GiNaC::exvector factors_of(const GiNaC::ex& expression) {
  if (!GiNaC::is_exactly_a<GiNaC::mul>(expression)) return {expression};
  return {expression.begin(), expression.end()};
}

std::size_t term_count(const GiNaC::ex& expression) {
  return GiNaC::is_exactly_a<GiNaC::add>(expression) ? expression.nops() : 1;
}

void require_manageable(double terms) {
  if (terms > 2e6) throw InputError("it has more than two million terms, which is too many for the literal method");
}

void Collector::add(Structure structure, const GiNaC::ex& factor, const GiNaC::ex& coefficient) {
  count_ += term_count(factor) * term_count(coefficient);
  require_manageable(static_cast<double>(count_));
  terms_[std::move(structure)].push_back(factor * coefficient);
}

Sum Collector::sum() const {
  Sum result;
  for (const auto& [structure, terms] : terms_) {
    const GiNaC::ex total = GiNaC::ex(GiNaC::add(terms)).expand();
    if (!total.is_zero()) result.emplace_hint(result.end(), structure, total);
  }
  return result;
}

}  // namespace amplgen::literal
