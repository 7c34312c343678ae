#include "generator/literal/algebra.hpp"

#include <algorithm>
#include <bit>
#include <limits>

namespace amplgen::literal {
namespace {

using GiNaC::ex;
using Gammas = std::vector<Atom>;

/// A longer trace is shorter as it stands than as its 945 or more products of metric tensors.
constexpr std::size_t longest_expanded_trace = 8;

ex dimension_of(Atom index, const Symbols& symbols) {
  return index.kind == Atom::Kind::index ? 4 - 2 * symbols.eps() : ex(4);
}

/// Puts `by` in the place of `index` outside the dot that holds both, if it occurs there.
bool replace_partner(Structure& structure, const Atom& index, Atom by) {
  if (!index.is_index()) return false;
  for (Atom* other : structure.atoms()) {
    if (other == &index || *other != index) continue;
    *other = by;
    return true;
  }
  return false;
}

/// A polarisation is orthogonal to its own leg's momentum, which leaves two ways to write a sum of momenta beside it.
/// Takes the shorter, and returns its sign.
int shorten_beside_polarisation(Dot& dot, const Symbols& symbols) {
  const Legs others = symbols.all_legs() & ~(1U << dot.second.number);
  const Legs direct = others & dot.first.number;
  const Legs opposite = others & ~direct;
  if (direct == 0 || opposite == 0) return 0;
  const bool keep = std::pair(std::popcount(direct), direct) < std::pair(std::popcount(opposite), opposite);
  dot.first = atom(Atom::Kind::momentum, keep ? direct : opposite);
  return keep ? 1 : -1;
}

/// Applies one identity to a term, and then itself to each term of the result.
class Rewriter {
 public:
  Rewriter(const Algebra& algebra, bool sorting, long steps)
      : symbols_(algebra.symbols()), ends_(algebra.ends()), sorting_(sorting), steps_(steps) {}

  std::optional<Sum> run(const Sum& sum) {
    for (const auto& [structure, coefficient] : sum) {
      coefficient_ = coefficient;
      rewrite(structure, 1);
      if (steps_ < 0) return std::nullopt;
    }
    return out_.sum();
  }

 private:
  void rewrite(Structure s, ex factor) {
    if (factor.is_zero() || --steps_ < 0) return;
    factor *= contract_dots(s, symbols_);
    if (factor.is_zero()) return;
    rename_indices(s);
    for (std::size_t c = 0; c < s.chains.size(); ++c) {
      if (vanishes(s, c) || square(s, c, factor) || contract_within(s, c, factor)) return;
      if (ends_[c].closed() ? expand_trace(s, c, factor) : use_dirac_equation(s, c, factor)) return;
    }
    if (sorting_ && split_momentum(s, factor)) return;
    for (std::size_t c = 0; c < s.chains.size(); ++c) {
      if (swap_neighbours(s, c, factor)) return;
    }
    out_.add(std::move(s), factor, coefficient_);
  }

  /// Goes on with `count` matrices of chain c, from `first` on, replaced.
  void splice(Structure s, std::size_t c, std::size_t first, std::size_t count, const Gammas& with, const ex& factor,
              std::optional<Dot> dot = std::nullopt) {
    Gammas& gammas = s.chains[c].gammas;
    const auto begin = gammas.begin() + static_cast<std::ptrdiff_t>(first);
    gammas.insert(gammas.erase(begin, begin + static_cast<std::ptrdiff_t>(count)), with.begin(), with.end());
    if (dot) s.dots.push_back(*dot);
    rewrite(std::move(s), factor);
  }

  [[nodiscard]] bool vanishes(const Structure& s, std::size_t c) const {
    const Chain& chain = s.chains[c];
    return ends_[c].closed() &&
           (chain.gammas.size() % 2 == 1 || (chain.ending == Chain::Ending::gamma5 && chain.gammas.size() < 4));
  }

  bool square(const Structure& s, std::size_t c, const ex& factor) {
    const Gammas& gammas = s.chains[c].gammas;
    const auto twin = std::ranges::adjacent_find(gammas);
    if (twin == gammas.end()) return false;
    splice(s, c, twin - gammas.begin(), 2, {}, factor, Dot{*twin, *twin});
    return true;
  }

  /// gamma^mu a b ... gamma_mu, for the nearest pair.
  bool contract_within(const Structure& s, std::size_t c, const ex& factor) {
    const Gammas& gammas = s.chains[c].gammas;
    for (std::size_t count = 3; count <= gammas.size(); ++count) {
      for (std::size_t first = 0; first + count <= gammas.size(); ++first) {
        if (!gammas[first].is_index() || gammas[first] != gammas[first + count - 1]) continue;
        contract_around(s, c, first, count, factor);
        return true;
      }
    }
    return false;
  }

  void contract_around(const Structure& s, std::size_t c, std::size_t first, std::size_t count, const ex& factor) {
    const Atom* const mu = &s.chains[c].gammas[first];
    const Gammas inner(mu + 1, mu + count - 1);
    const ex n = dimension_of(*mu, symbols_);
    if (inner.size() == 1) {
      splice(s, c, first, count, inner, (2 - n) * factor);
    } else if (inner.size() == 2) {
      splice(s, c, first, count, {}, 4 * factor, Dot{inner[0], inner[1]});
      splice(s, c, first, count, inner, (n - 4) * factor);
    } else if (inner.size() == 3) {
      splice(s, c, first, count, {inner[2], inner[1], inner[0]}, -2 * factor);
      splice(s, c, first, count, inner, (4 - n) * factor);
    } else {
      Gammas rotated = inner;
      std::rotate(rotated.begin(), rotated.end() - 1, rotated.end());
      splice(s, c, first, count, rotated, 2 * factor);
      splice(s, c, first + count - 2, 2, {*mu, inner.back()}, -factor);
    }
  }

  bool expand_trace(const Structure& s, std::size_t c, const ex& factor) {
    const Gammas& gammas = s.chains[c].gammas;
    if (s.chains[c].ending == Chain::Ending::gamma5 || gammas.size() > longest_expanded_trace) return false;
    if (gammas.empty()) {
      Structure without = s;
      without.chains.pop_back();
      rewrite(std::move(without), 4 * factor);
    }
    for (std::size_t i = 1; i < gammas.size(); ++i) {
      splice(s, c, 0, i + 1, Gammas(&gammas[1], &gammas[i]), i % 2 == 1 ? factor : -factor, Dot{gammas[0], gammas[i]});
    }
    return true;
  }

  static Atom momentum_of(int leg) { return atom(Atom::Kind::momentum, 1U << leg); }

  /// With incoming momenta, pslash gives m on u and v, and -m on their barred forms.
  bool use_dirac_equation(const Structure& s, std::size_t c, const ex& factor) {
    const Chain& chain = s.chains[c];
    if (chain.gammas.empty()) return false;
    if (chain.gammas.front() == momentum_of(ends_[c].barred)) {
      splice(s, c, 0, 1, {}, -symbols_.mass(symbols_.leg(ends_[c].barred)) * factor);
      return true;
    }
    if (chain.gammas.back() != momentum_of(ends_[c].plain)) return false;
    Structure passed = s;
    if (chain.ending != Chain::Ending::none) {
      passed.chains[c].ending = chain.ending == Chain::Ending::left ? Chain::Ending::right : Chain::Ending::left;
    }
    splice(passed, c, chain.gammas.size() - 1, 1, {}, symbols_.mass(symbols_.leg(ends_[c].plain)) * factor);
    return true;
  }

  /// Writes a momentum as single legs, without the last leg that is not among `kept`.
  bool split_into_legs(Structure& s, Atom& vector, Legs kept, const ex& factor) {
    if (vector.kind != Atom::Kind::momentum) return false;
    const Legs removed = std::bit_floor(symbols_.all_legs() & ~kept);
    const Legs legs = vector.number;
    if (std::has_single_bit(legs) && legs != removed) return false;
    const bool opposite = (legs & removed) != 0;
    for (Legs rest = opposite ? symbols_.all_legs() & ~legs : legs; rest != 0; rest &= rest - 1) {
      vector = momentum_of(std::countr_zero(rest));
      rewrite(s, opposite ? -factor : factor);
    }
    return true;
  }

  bool split_momentum(Structure& s, const ex& factor) {
    for (std::size_t c = 0; c < s.chains.size(); ++c) {
      const Legs kept = ends_[c].closed() ? 0 : (1U << ends_[c].barred) | (1U << ends_[c].plain);
      for (Atom& gamma : s.chains[c].gammas) {
        if (split_into_legs(s, gamma, kept, factor)) return true;
      }
    }
    for (Dot& dot : s.dots) {
      if (split_into_legs(s, dot.first, 1U << dot.second.number, factor)) return true;
    }
    return false;
  }

  /// a b = 2 a.b - b a. The momentum of each spinor goes towards it.
  bool swap_neighbours(const Structure& s, std::size_t c, const ex& factor) {
    const Gammas& gammas = s.chains[c].gammas;
    const bool is_antisymmetric = s.chains[c].ending == Chain::Ending::gamma5 && gammas.size() == 4;
    if (!is_antisymmetric && (!sorting_ || ends_[c].closed())) return false;
    const auto place = [&](Atom gamma) {
      if (ends_[c].closed()) return std::pair(0, gamma);
      return std::pair(gamma == momentum_of(ends_[c].barred) ? -1 : (gamma == momentum_of(ends_[c].plain) ? 1 : 0),
                       gamma);
    };
    for (std::size_t i = 0; i + 1 < gammas.size(); ++i) {
      if (place(gammas[i]) <= place(gammas[i + 1])) continue;
      splice(s, c, i, 2, {}, 2 * factor, Dot{gammas[i], gammas[i + 1]});
      splice(s, c, i, 2, {gammas[i + 1], gammas[i]}, -factor);
      return true;
    }
    return false;
  }

  const Symbols& symbols_;
  const std::vector<ChainEnds>& ends_;
  bool sorting_;
  long steps_;
  ex coefficient_;
  Collector out_;
};

}  // namespace

ex contract_dots(Structure& structure, const Symbols& symbols) {
  ex factor = 1;
  std::vector<Dot>& dots = structure.dots;
  for (std::size_t i = 0; i < dots.size();) {
    const auto& [a, b] = dots[i];
    if (a.is_index() && a == b) {
      factor *= dimension_of(a, symbols);
    } else if (!replace_partner(structure, b, a) && !replace_partner(structure, a, b)) {
      ++i;
      continue;
    }
    dots.erase(dots.begin() + static_cast<std::ptrdiff_t>(i));
  }
  for (Dot& dot : dots) {
    if (dot.second < dot.first) std::swap(dot.first, dot.second);
    if (dot.second.kind == Atom::Kind::momentum) {
      factor *= symbols.dot(dot.first.number, dot.second.number);
    } else if (dot.first.kind == Atom::Kind::momentum && dot.second.kind == Atom::Kind::polarisation) {
      if (const int sign = shorten_beside_polarisation(dot, symbols); sign != 1) factor *= sign;
    }
  }
  std::erase_if(dots, [](const Dot& dot) { return dot.second.kind == Atom::Kind::momentum; });
  std::ranges::sort(dots);
  return factor;
}

void rename_indices(Structure& structure) {
  std::vector<std::uint16_t> seen;
  for (Atom* index : structure.atoms()) {
    if (!index->is_index()) continue;
    const std::size_t place = std::ranges::find(seen, index->number) - seen.begin();
    if (place == seen.size()) seen.push_back(index->number);
    *index = atom(index->kind, place);
  }
}

Sum Algebra::contracted(const Sum& sum) const {
  return Rewriter(*this, false, std::numeric_limits<long>::max()).run(sum).value();
}

std::optional<Sum> Algebra::sorted(const Sum& sum, long steps) const { return Rewriter(*this, true, steps).run(sum); }

}  // namespace amplgen::literal
