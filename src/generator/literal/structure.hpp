// The Lorentz and Dirac structure of a term, and sums of such terms with GiNaC's polynomials as coefficients.
#pragma once

#include <ginac/ginac.h>

#include <compare>
#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

namespace amplgen::literal {

/// A vector or a summed index. In a chain it stands for its Dirac matrix, as the last three kinds always do.
struct Atom {
  enum class Kind : std::uint8_t {
    momentum,       ///< the sum of the incoming momenta of some legs; bit i of the number for leg i
    polarisation,   ///< of the leg with this number
    loop_momentum,  ///< q_j, that of propagator j of the loop, in n dimensions
    index,          ///< summed in n dimensions
    index4,         ///< summed in four dimensions
    gamma5,
    left,
    right,
  } kind = Kind::momentum;
  std::uint16_t number = 0;

  [[nodiscard]] bool is_index() const { return kind == Kind::index || kind == Kind::index4; }
  friend auto operator<=>(const Atom&, const Atom&) = default;
};

inline Atom atom(Atom::Kind kind, std::size_t number = 0) { return {kind, static_cast<std::uint16_t>(number)}; }

/// The sign is 0 for a vector that vanishes.
struct SignedAtom {
  int sign = 0;
  Atom vector;
};

using Dot = std::pair<Atom, Atom>;

/// A product of Dirac matrices, between two spinors or in a trace.
struct Chain {
  std::vector<Atom> gammas;
  /// What stands at its right end: a projector on an open line, gamma5 in a trace.
  enum class Ending : std::uint8_t { none, left, right, gamma5 } ending = Ending::none;
  friend auto operator<=>(const Chain&, const Chain&) = default;
};

/// The legs at the two ends of a chain. A closed loop has none.
struct ChainEnds {
  int barred = -1;
  int plain = -1;
  [[nodiscard]] bool closed() const { return barred < 0; }
};

struct Structure {
  /// One for each open fermion line, and then the trace of a closed one, unless that has been worked out.
  std::vector<Chain> chains;
  std::vector<Dot> dots;

  /// Points to each atom, those of the chains first.
  std::vector<Atom*> atoms();
  friend auto operator<=>(const Structure&, const Structure&) = default;
};

/// Each coefficient is expanded, and none is zero.
using Sum = std::map<Structure, GiNaC::ex>;

/// The terms of a sum; anything else is its own only term.
GiNaC::exvector terms_of(const GiNaC::ex& expression);
GiNaC::exvector factors_of(const GiNaC::ex& expression);
std::size_t term_count(const GiNaC::ex& expression);

/// Throws InputError if one step of the algebra with so many terms would take more memory than about a gigabyte.
void require_manageable(double terms);

/// Gathers the terms of a sum.
class Collector {
 public:
  /// Adds factor * coefficient * structure. Throws InputError when there are too many terms.
  void add(Structure structure, const GiNaC::ex& factor, const GiNaC::ex& coefficient);
  [[nodiscard]] Sum sum() const;

 private:
  std::map<Structure, GiNaC::exvector> terms_;
  std::size_t count_ = 0;
};

}  // namespace amplgen::literal
