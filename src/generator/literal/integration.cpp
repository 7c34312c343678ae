#include "generator/literal/integration.hpp"

#include <algorithm>
#include <cmath>

namespace amplgen::literal {
namespace {

std::vector<Atom*> loop_momenta_in(Structure& structure) {
  std::vector<Atom*> places = structure.atoms();
  std::erase_if(places, [](const Atom* place) { return place->kind != Atom::Kind::loop_momentum; });
  return places;
}

/// q_j = q_0 + r_j.
Sum with_one_loop_momentum(const Sum& sum, const Loop& loop, const Symbols& symbols) {
  Collector out;
  for (const auto& [structure, coefficient] : sum) {
    Structure work = structure;
    std::vector<Atom*> places = loop_momenta_in(work);
    std::erase_if(places, [](const Atom* place) { return place->number == 0; });
    std::vector<SignedAtom> offsets;
    offsets.reserve(places.size());
    for (const Atom* place : places) offsets.push_back(loop.offsets[place->number]);
    for (unsigned shifted = 0; shifted < 1U << places.size(); ++shifted) {
      int sign = 1;
      for (std::size_t i = 0; i < places.size(); ++i) {
        const bool is_offset = (shifted >> i & 1U) != 0;
        *places[i] = is_offset ? offsets[i].vector : atom(Atom::Kind::loop_momentum);
        if (is_offset) sign *= offsets[i].sign;
      }
      Structure term = work;
      const GiNaC::ex factor = sign * contract_dots(term, symbols);
      if (!factor.is_zero()) out.add(std::move(term), factor, coefficient);
    }
  }
  return out.sum();
}

/// Hands out offsets and metric tensors to the places of q_0 in a term, in every way.
class TensorDecomposition {
 public:
  /// Up to boxes the metric has n dimensions. Above, only four-dimensional form factors are defined, and the rest of
  /// the metric would give n - 4 times an integral in more than n dimensions, which has no pole.
  TensorDecomposition(const Loop& loop, Symbols& symbols)
      : loop_(loop), symbols_(symbols), metric_(loop.size() <= 4 ? Atom::Kind::index : Atom::Kind::index4) {}

  void add(const Structure& structure, const GiNaC::ex& coefficient) {
    work_ = structure;
    coefficient_ = coefficient;
    fill(loop_momenta_in(work_), {}, 1);
  }
  [[nodiscard]] Sum sum() const { return out_.sum(); }

 private:
  void fill(std::vector<Atom*> places, FormFactor form_factor, int sign) {
    if (places.empty()) {
      std::ranges::sort(form_factor.indices);
      Structure term = work_;
      const GiNaC::ex factor = contract_dots(term, symbols_);
      rename_indices(term);
      if (!factor.is_zero()) out_.add(std::move(term), sign * factor * symbols_.form_factor(form_factor), coefficient_);
      return;
    }
    Atom* const place = places.back();
    places.pop_back();
    form_factor.indices.push_back(0);
    for (std::size_t j = 1; j < loop_.size(); ++j) {
      *place = loop_.offsets[j].vector;
      form_factor.indices.back() = static_cast<int>(j);
      fill(places, form_factor, sign * loop_.offsets[j].sign);
    }
    form_factor.indices.pop_back();
    const Atom index = atom(metric_, unused_index + form_factor.metrics++);
    for (Atom* partner : places) {
      std::vector<Atom*> rest = places;
      std::erase(rest, partner);
      *place = *partner = index;
      fill(rest, form_factor, sign);
    }
  }

  static constexpr int unused_index = 1000;
  const Loop& loop_;
  Symbols& symbols_;
  Atom::Kind metric_;
  Structure work_;
  GiNaC::ex coefficient_;
  Collector out_;
};

/// The product of traces of (n - 4)-dimensional matrices, each over tr(1). Every index occurs twice.
GiNaC::ex extra_dimensional_traces(std::vector<std::vector<int>> traces, const GiNaC::ex& extra_dimensions) {
  while (!traces.empty() && traces.back().empty()) traces.pop_back();
  if (traces.empty()) return 1;
  const int first = traces.back().front();
  GiNaC::ex sum = 0;
  for (std::size_t i = 1; i < traces.back().size(); ++i) {
    std::vector<std::vector<int>> rest = traces;
    const int partner = rest.back()[i];
    rest.back().erase(rest.back().begin() + static_cast<std::ptrdiff_t>(i));
    rest.back().erase(rest.back().begin());
    for (std::vector<int>& trace : rest) std::ranges::replace(trace, partner, first);
    const GiNaC::ex term = extra_dimensional_traces(rest, extra_dimensions) * (partner == first ? extra_dimensions : 1);
    sum += i % 2 == 1 ? term : -term;
  }
  return sum;
}

/// Takes the matrices whose indices are in the set `extra` out of their chains, through the right ends, and makes the
/// others four-dimensional. Returns the factor that this gives.
GiNaC::ex split_off(Structure& structure, unsigned extra, const GiNaC::ex& extra_dimensions) {
  std::vector<std::vector<int>> traces;
  int sign = 1;
  for (Chain& chain : structure.chains) {
    std::vector<int>& trace = traces.emplace_back();
    std::vector<Atom> kept;
    for (const Atom gamma : chain.gammas) {
      if (gamma.is_index() && (extra >> gamma.number & 1U) != 0) {
        trace.push_back(gamma.number);
        continue;
      }
      kept.push_back(gamma.is_index() ? atom(Atom::Kind::index4, gamma.number) : gamma);
      if (trace.size() % 2 == 1) sign = -sign;
    }
    if (trace.size() % 2 == 1) return 0;
    chain.gammas = kept;
  }
  rename_indices(structure);
  return sign * extra_dimensional_traces(traces, extra_dimensions);
}

}  // namespace

Sum in_form_factors(const Sum& numerator, const Loop& loop, Symbols& symbols, const Algebra& algebra) {
  const Sum shifted = algebra.contracted(with_one_loop_momentum(numerator, loop, symbols));
  double terms = 0;
  for (const auto& [structure, coefficient] : shifted) {
    Structure copy = structure;
    terms += std::pow(loop.size() - 1, loop_momenta_in(copy).size()) * static_cast<double>(term_count(coefficient));
  }
  require_manageable(terms);
  TensorDecomposition decomposition(loop, symbols);
  for (const auto& [structure, coefficient] : shifted) decomposition.add(structure, coefficient);
  return decomposition.sum();
}

Sum in_four_dimensions(const Sum& sum, const Symbols& symbols) {
  const GiNaC::ex extra_dimensions = -2 * symbols.eps();
  Collector out;
  for (const auto& [structure, coefficient] : sum) {
    unsigned indices = 0;
    for (const Chain& chain : structure.chains) {
      for (const Atom gamma : chain.gammas) indices |= gamma.kind == Atom::Kind::index ? 1U << gamma.number : 0;
    }
    for (unsigned extra = indices;; extra = (extra - 1) & indices) {
      Structure term = structure;
      const GiNaC::ex factor = split_off(term, extra, extra_dimensions);
      if (!factor.is_zero()) out.add(std::move(term), factor, coefficient);
      if (extra == 0) break;
    }
  }
  return out.sum();
}

}  // namespace amplgen::literal
