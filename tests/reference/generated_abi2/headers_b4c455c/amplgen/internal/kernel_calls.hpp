// How the runtime calls the kernels of a generated library. Frozen, like tables.hpp.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "amplgen/internal/complex.hpp"

struct dd_real;
struct qd_real;

namespace amplgen::abi1 {

/// The currents at a vertex. Each holds four components for each of its helicities, whatever its spin.
template <class Real>
struct Attached {
  std::array<const Complex<Real>*, 4> currents;
  std::array<const Real*, 4> momenta;
  const std::uint16_t* helicity_map;
  int helicities;

  [[nodiscard]] const Complex<Real>* current(int slot, int helicity) const {
    return currents[slot] + std::ptrdiff_t{4} * helicity_map[4 * helicity + slot];
  }
};

/// Adds factor * vertex * propagator numerator to out[4 * helicity + component]. A vertex with a current in every slot
/// adds to out[helicity].
template <class Real>
struct TreeCall {
  const Attached<Real>& attached;
  Complex<Real> factor;
  Complex<Real> mass;
  Complex<Real> inverse_squared_mass;
  Complex<Real>* out;
};

/// An open loop is an array of rows, indexed by helicity, then monomial, then component. A row holds the four values
/// of the index at which the loop was cut, in eight reals, in a layout of the kernels' choosing. Open loops are
/// aligned to 64 bytes, and all bits zero means zero.
template <class Real>
struct StepCall {
  const Attached<Real>& attached;
  const Real* offset;
  Complex<Real> mass;
  const Complex<Real>* seeds;  ///< if set, the input is the unit matrix times one of these for each helicity
  const double* in;
  double* out;
  int monomials_in;
  int monomials_out;
  int remaining_helicities;
};

template <class Real>
using TreeKernels = std::span<void (*const)(const TreeCall<Real>&)>;

template <class Real>
using TreeKernelsAt = const TreeKernels<Real>*;

template <class Real>
struct LoopKernels {
  std::span<void (*const)(const StepCall<Real>&)> step;
  void (*trace)(const double* open_loop, int dimension, int monomials, Complex<Real>* out);  ///< null if there are none
};

/// Kernels in each precision.
template <template <class> class Kernels>
struct Precisions {
  Kernels<double> in_double;
  Kernels<dd_real> in_double_double;
  Kernels<qd_real> in_quad_double;
};

}  // namespace amplgen::abi1
