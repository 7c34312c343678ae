// What to compute for one amplitude, and in which order. It serves all crossings of the amplitude.
//
// All legs count as incoming. A set of legs is a bit mask. The helicities of a set of legs are numbered in mixed
// radix, lowest leg fastest, with `Leg::summed` values for each leg. Currents are stored in blocks of four components.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "runtime/program/formulas.hpp"

namespace amplgen::program {

using LegSet = std::uint16_t;

struct Leg {
  enum Kind : Index { scalar, vector, spinor, barred_spinor };
  Index kind = scalar;
  Index mass = 0;
  Index colours = 1;
  /// The helicity states. A massless fermion has one, since its chiralities are separate fields.
  Index states = 1;
  /// How many of them one pass through the tables covers: all, or one.
  Index summed = 1;
  /// The values of T^2, gamma and K in the I operator (hep-ph/9605323, (5.43) and (7.28)). Only for a coloured leg.
  Index casimir = no_index;
  Index gamma = no_index;
  Index k_constant = no_index;
};

struct Wavefunction {
  enum Chirality : Index { both, left, right };
  Index leg = 0;
  Index chirality = both;
  Index current = 0;  ///< the block at which it is stored
};

/// A vertex with the currents that enter it.
struct Junction {
  struct Input {
    Index current = 0;  ///< the block at which it is stored
    LegSet legs = 0;
  };
  Index kernel = 0;
  Index helicities = 0;
  /// A start in `Plan::maps`. Kernels take the inputs in groups of four. For each group, then each helicity of the
  /// junction, then each of the four, the map has the block of that input, counted from its first.
  Index helicity_map = 0;
  std::vector<Input> inputs;
};

struct Production {
  Index junction = 0;
  Index coupling = 0;
};

/// An off-shell current with its propagator: the sum of the productions up to `end`, from where the last one ended.
struct Current {
  Index current = 0;  ///< the block at which it is stored
  Index blocks = 0;   ///< for all its helicities
  LegSet legs = 0;
  Index mass = 0;
  Index end = 0;
};

/// A row is a sparse vector over the Born's colour basis: the entries from `rows[r]` up to `rows[r + 1]`.
struct RowEntry {
  Index basis = 0;
  Index rational = 0;
};

/// A term of a vector of the Born's colour basis, written in the trace basis.
struct BasisTerm {
  Index basis = 0;
  std::uint64_t trace = 0;  ///< a `Flow`
  Index rational = 0;
};

/// Adds a closed junction, times a row, to the colour-basis amplitudes of a sector. A sector is one choice of the
/// massless fermions' chiralities and of the order in the couplings.
struct BornTerm {
  Index junction = 0;
  Index coupling = 0;
  Index sector = 0;
  Index row = 0;
};

/// The squared Born sums these products of sectors.
struct BornProduct {
  Index left = 0;
  Index right = 0;
};

/// The conjugate Born of a sector, summed over colours with the colour factor of a loop diagram.
struct ColourSum {
  Index sector = 0;
  Index row = 0;
};

/// A tree that adds to the loops: a closed junction, times a coupling, times a renormalisation constant. With the
/// constant 0, which is 1, it is a rational term.
struct Counterterm {
  Index junction = 0;
  Index coupling = 0;
  Index colour_sum = 0;
  Index constant = 0;
};

/// Multiplies the open loop at `level` + 1 by one vertex and propagator, sums the helicities attached there, and adds
/// the result to the open loop at `level`. A step with a colour sum starts from the unit matrix instead.
struct Step {
  Index junction = 0;
  Index colour_sum = no_index;
  Index coupling = 0;     ///< with a colour sum: the factor of the whole diagram
  Index permutation = 0;  ///< with a colour sum: start in `Plan::maps` of the helicities in the order of attachment
  std::uint16_t remaining_helicities = 0;
  std::uint8_t level = 0;
  std::uint8_t rank_in = 0;
  std::uint8_t rank_out = 0;
  std::uint8_t clears = 0;  ///< for the first step into an open loop, the dimension of its field; otherwise 0
  LegSet offset = 0;        ///< the legs whose momentum is added to the loop momentum before the vertex
  std::uint16_t mass = 0;
};

/// The steps up to `end`, from where the last one ended, leave an open loop whose trace adds to a loop's numerator.
struct Trace {
  Index loop = 0;
  Index end = 0;
  Index rank = 0;
  Index dimension = 0;
  bool reflected = false;  ///< whether the steps ran against the loop momentum
  Index sector = 0;        ///< for a loop-induced process; otherwise sectors are summed
};

/// (q + the momentum of `legs`)^2 - m^2.
struct Denominator {
  LegSet legs = 0;
  Index mass = 0;
  friend auto operator<=>(const Denominator&, const Denominator&) = default;
};

struct Loop {
  Index rank = 0;
  std::vector<Denominator> denominators;
};

/// The power of a coupling in the squared Born, or in the squared loop of a loop-induced process.
struct CouplingOrder {
  /// Counts powers of gs, so alpha_s has half as many.
  static constexpr std::string_view strong = "QCD";
  std::string name;
  Index power = 0;
};

struct Plan {
  Order order = Order::lo;
  std::vector<CouplingOrder> coupling_orders;
  /// Whether the tables hold one of each pair of helicity configurations that parity relates. A loop-induced plan holds
  /// all; there it says that opposite helicities have conjugate numerators unless a width enters.
  bool halved = false;
  /// If so, its results need not be gauge invariant, nor its poles those of the I operator.
  bool drops_diagrams = false;
  Index current_size = 0;   ///< in blocks
  Index born_currents = 0;  ///< the Born needs only so many of the currents
  Index sectors = 0;
  Index basis_size = 0;
  Index light_flavours = 0;
  /// The value of alpha / (2 pi), for the force whose correction this is.
  Index loop_factor = 0;
  /// The value of -d ln(Born) / d ln(mu^2), over `loop_factor`, that the running of the couplings gives.
  Index running = 0;
  /// The value of the virtual correction less that of the 't Hooft-Veltman scheme, over `loop_factor` times the Born.
  Index scheme_shift = 0;
  /// The constant that multiplies the squared Born in the virtual correction, if any: all counterterms that are
  /// proportional to the Born, with the shift of the scheme.
  Index born_constant = no_index;
  /// At `Order::loop_interference`, the power of gs in the product of the tree and the loop.
  Index interference_gs_power = 0;

  std::vector<Leg> legs;
  std::vector<Wavefunction> wavefunctions;
  std::vector<std::uint16_t> maps;
  std::vector<Junction> junctions;
  std::vector<Production> productions;
  std::vector<Current> currents;
  std::vector<Index> rows{0};
  std::vector<RowEntry> row_entries;
  std::vector<BasisTerm> basis_terms;  ///< by rising vector; none in a library of the first release
  std::vector<BornTerm> born_terms;
  std::vector<BornProduct> born_products;
  /// Rationals: lower triangles, row by row, of the colour matrix and then of Ti.Tj for each coloured pair j < i.
  std::vector<Index> colour_matrices;
  std::vector<ColourSum> colour_sums;
  std::vector<Counterterm> counterterms;
  std::vector<Step> steps;
  std::vector<Trace> traces;
  std::vector<Loop> loops;

  [[nodiscard]] Index alpha_s_power() const {
    for (const CouplingOrder& entry : coupling_orders) {
      if (entry.name == CouplingOrder::strong) return entry.power / 2;
    }
    return 0;
  }
};

}  // namespace amplgen::program
