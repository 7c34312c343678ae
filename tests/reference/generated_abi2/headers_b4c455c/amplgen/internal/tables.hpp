// The tables through which a generated library tells the runtime what to compute, and in which order.
//
// Generated directories are compiled against this header and linked to later runtimes, so nothing in namespace abi1
// may change. A different layout gets a new namespace, and the runtime keeps reading this one.
//
// All legs count as incoming. A set of legs is a bit mask. The helicities of a set of legs are numbered in mixed
// radix, lowest leg fastest, with `Leg::summed` values for each leg.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "amplgen/internal/kernel_calls.hpp"

namespace amplgen::abi1 {

using Index = std::uint32_t;
inline constexpr Index none = ~Index{0};

struct Rational {
  std::int64_t numerator;
  std::int64_t denominator;
};

/// One step of the program that computes derived parameters and couplings. A "value" is the index of a step.
struct Operation {
  enum Kind : Index { input, rational, imaginary_unit, pi, add, multiply, invert, square_root, conjugate };
  Index kind;
  Index a;  ///< a parameter, a rational or a value
  Index b;
};

struct Parameter {
  enum Range : Index { any, non_negative, positive };
  const char* name;
  Index value;
  bool derived;
  double start;
  Index range;
  const char* fixed_because;  ///< empty if it may be set
  const char* slha;
};

/// A value whose real part must stay above zero.
struct Requirement {
  Index value;
  const char* text;
};

/// Values of a mass and of the squared mass in denominators. The first mass of a library is zero.
struct Mass {
  Index mass;
  Index squared;
};

struct Leg {
  enum Kind : Index { scalar, vector, spinor, barred_spinor };
  Index kind;
  Index mass;
  Index colours;
  /// The helicity states. A massless fermion has one, since its chiralities are separate fields.
  Index states;
  /// How many of them one pass through the tables covers: all, or one.
  Index summed;
};

struct Wavefunction {
  enum Chirality : Index { both, left, right };
  Index leg;
  Index chirality;
  Index current;  ///< where it is stored, in units of four components
};

/// A vertex with the currents that enter it.
struct Junction {
  Index kernel;
  Index helicities;
  Index helicity_map;  ///< start in `Plan::maps` of the helicities of four currents, for each helicity of the junction
  std::array<Index, 4> current;
  std::array<std::uint8_t, 4> legs;
};

struct Production {
  Index junction;
  Index coupling;
};

/// An off-shell current with its propagator: the sum of the productions up to `end`, from where the last one ended.
struct Current {
  Index current;
  Index helicities;
  Index legs;
  Index mass;
  Index end;
};

/// A row is a sparse vector over the Born's colour basis: the entries from `rows[r]` up to `rows[r + 1]`.
struct RowEntry {
  Index basis;
  Index rational;
};

/// Adds a closed junction, times a row, to the colour-basis amplitudes of a sector. A sector is one choice of the
/// massless fermions' chiralities and of the order in the couplings.
struct BornTerm {
  Index junction;
  Index coupling;
  Index sector;
  Index row;
};

/// The squared Born sums these products of sectors.
struct BornProduct {
  Index left;
  Index right;
};

/// The conjugate Born of a sector, summed over colours with the colour factor of a loop diagram.
struct ColourSum {
  Index sector;
  Index row;
};

/// A rational term, or with `mass` other than 0, the derivative of the Born with respect to the logarithm of that mass.
struct Counterterm {
  Index junction;
  Index coupling;
  Index colour_sum;
  Index mass;
};

/// Multiplies the open loop at `level` + 1 by one vertex and propagator, sums the helicities attached there, and adds
/// the result to the open loop at `level`. A step with a colour sum starts from the unit matrix instead.
struct Step {
  Index junction;
  Index colour_sum;   ///< or `none`
  Index coupling;     ///< with a colour sum: the factor of the whole diagram
  Index permutation;  ///< with a colour sum: start in `Plan::maps` of the helicities in the order of attachment
  std::uint16_t remaining_helicities;
  std::uint8_t level;
  std::uint8_t rank_in;
  std::uint8_t rank_out;
  std::uint8_t clears;  ///< for the first step into an open loop, the dimension of its field; otherwise 0
  std::uint8_t offset;  ///< the legs whose momentum is added to the loop momentum before the vertex
  std::uint8_t mass;
};

/// The steps up to `end`, from where the last one ended, leave an open loop whose trace adds to a loop's numerator.
struct Trace {
  Index loop;
  Index end;
  Index rank;
  Index dimension;
  Index reflected;  ///< whether the steps ran against the loop momentum
  Index sector;     ///< for a loop-induced process; otherwise sectors are summed
};

/// Denominators (q + momentum[legs[i]])^2 - m2[mass[i]].
struct Loop {
  Index count;
  Index rank;
  std::array<std::uint8_t, 6> legs;
  std::array<std::uint8_t, 6> mass;
};

/// One amplitude, for all its crossings.
struct Plan {
  Index alpha_s_power;
  /// Whether the tables hold one of each pair of helicity configurations that parity relates. A loop-induced plan holds
  /// all; there it says that opposite helicities have conjugate numerators unless a width enters.
  bool halved;
  Index current_size;   ///< in units of four components
  Index born_currents;  ///< the Born needs only so many of the currents
  Index sectors;
  Index basis_size;
  std::span<const Leg> legs;
  std::span<const Wavefunction> wavefunctions;
  std::span<const std::uint16_t> maps;
  std::span<const Junction> junctions;
  std::span<const Production> productions;
  std::span<const Current> currents;
  std::span<const Index> rows;
  std::span<const RowEntry> row_entries;
  std::span<const BornTerm> born_terms;
  std::span<const BornProduct> born_products;
  /// Rationals: lower triangles, row by row, of the colour matrix and then of Ti.Tj for each coloured pair j < i.
  std::span<const Index> colour_matrices;
  std::span<const ColourSum> colour_sums;
  std::span<const Counterterm> counterterms;
  std::span<const Step> steps;
  std::span<const Trace> traces;
  std::span<const Loop> loops;
};

struct ChannelLeg {
  const char* name;
  int pdg;
  Index plan_leg;
};

struct Channel {
  const char* process;
  Index plan;
  Index incoming;
  Index identical_permutations;  ///< of the final state
  std::span<const ChannelLeg> legs;
};

struct Library {
  enum Order : Index { lo, nlo, loop_induced };
  enum Scheme : Index { thv, dred };
  Index order;
  Index scheme;
  Index light_flavours;
  std::span<const Index> heavy_flavours;  ///< the masses of the quarks that are decoupled
  std::span<const Rational> rationals;
  std::span<const Operation> operations;
  std::span<const Parameter> parameters;
  std::span<const Requirement> requirements;
  std::span<const Mass> masses;
  std::span<const Plan* const> plans;
  std::span<const Channel> channels;
  std::span<const Index>
      step_operations;  ///< of each loop kernel: floating-point operations for one lane of one coefficient
  Precisions<TreeKernelsAt> tree_kernels;
  const Precisions<LoopKernels>* portable;
  const Precisions<LoopKernels>* simd;    ///< on x86-64, only for a processor with AVX2 and FMA
  const Precisions<LoopKernels>* avx512;  ///< only for a processor with AVX-512F
};

}  // namespace amplgen::abi1
