#include "generator/dirac/clifford.hpp"

#include <algorithm>
#include <set>

namespace amplgen {

const std::vector<CliffordAlgebra::Term>& CliffordAlgebra::simplified(const std::vector<int>& indices, bool traced) {
  const auto [entry, is_new] = known_.try_emplace({indices, traced});
  if (!is_new) return entry->second;

  GiNaC::ex product = GiNaC::dirac_ONE();
  std::set<int> seen;
  for (const int index : indices) {
    while (static_cast<int>(index_names_.size()) <= index) index_names_.emplace_back();
    const bool lower = !seen.insert(index).second;
    product = product * GiNaC::dirac_gamma(GiNaC::varidx(index_names_[index], dimension_, lower));
  }
  if (traced) product = GiNaC::dirac_trace(product);
  product = product.simplify_indexed().expand();

  const GiNaC::exvector summands =
      GiNaC::is_a<GiNaC::add>(product) ? GiNaC::exvector(product.begin(), product.end()) : GiNaC::exvector{product};
  for (const GiNaC::ex& summand : summands) {
    Term term{1, {}, {}};
    read_factor(summand, term);
    entry->second.push_back(term);
  }
  return entry->second;
}

void CliffordAlgebra::read_factor(const GiNaC::ex& factor, Term& term) const {
  const auto index = [&](std::size_t operand) {
    const auto same = [&](const GiNaC::symbol& name) { return factor.op(operand).op(0).is_equal(name); };
    return static_cast<int>(std::ranges::find_if(index_names_, same) - index_names_.begin());
  };
  if (GiNaC::is_a<GiNaC::mul>(factor) || GiNaC::is_a<GiNaC::ncmul>(factor)) {
    for (const GiNaC::ex& inner : factor) read_factor(inner, term);
  } else if (GiNaC::is_a<GiNaC::clifford>(factor)) {
    if (!GiNaC::is_a<GiNaC::diracone>(factor.op(0))) term.gammas.push_back(index(1));
  } else if (GiNaC::is_a<GiNaC::indexed>(factor)) {
    term.metrics.emplace_back(index(1), index(2));
  } else {
    term.coefficient *= factor;
  }
}

}  // namespace amplgen
