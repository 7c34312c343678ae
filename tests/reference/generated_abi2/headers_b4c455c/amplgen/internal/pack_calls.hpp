// How the runtime calls kernels that have one point in each SIMD lane. Frozen, like tables.hpp.
//
// A library has them if `Library::step_operations` holds one entry more than there are loop kernels. Its `simd` and
// `avx512` then point to the `Kernels` below. All else is as in abi1, and the tables are the same for both kinds.
#pragma once

#include "amplgen/internal/kernel_calls.hpp"

namespace amplgen::abi2 {

/// One double for each of `Width` points. Only code that is compiled for registers of that width may make one.
template <int Width>
struct Pack {
  // GCC ignores this attribute in an alias that depends on a template parameter.
  typedef double Register __attribute__((vector_size(8 * Width)));  // NOLINT(modernize-use-using)
  Register lanes;

  Pack() = default;
  Pack(double x) : lanes(x - Register{}) {}  // NOLINT(google-explicit-constructor)
  explicit Pack(const Register& all) : lanes(all) {}

  friend Pack operator-(const Pack& a) { return Pack(-a.lanes); }
  friend Pack operator+(const Pack& a, const Pack& b) { return Pack(a.lanes + b.lanes); }
  friend Pack operator-(const Pack& a, const Pack& b) { return Pack(a.lanes - b.lanes); }
  friend Pack operator*(const Pack& a, const Pack& b) { return Pack(a.lanes * b.lanes); }
  friend Pack operator/(const Pack& a, const Pack& b) { return Pack(a.lanes / b.lanes); }
  Pack& operator+=(const Pack& b) { return *this = *this + b; }
  Pack& operator-=(const Pack& b) { return *this = *this - b; }
};

}  // namespace amplgen::abi2

namespace amplgen::abi1 {

/// Here an open loop is an array of Complex<Pack>, indexed by column (the index at which the loop was cut), helicity,
/// monomial and component. The last step of a loop computes only what the trace needs: component k of column k.
template <int Width>
struct StepCall<abi2::Pack<Width>> {
  using Real = abi2::Pack<Width>;
  const Attached<Real>& attached;
  const Real* offset;
  Complex<Real> mass;
  const Complex<Real>* in;
  Complex<Real>* out;
  int monomials_in;
  int monomials_out;
  int remaining_helicities;
  int first_column;  ///< the one at which `in` and `out` start
  int columns;
  bool is_last;
};

}  // namespace amplgen::abi1

namespace amplgen::abi2 {

/// The kernels of one instruction set. Those for packs do the same operations in the same order as those for one
/// point, so they give the same bits. Their spans are empty if the library was compiled without them.
template <int Width>
struct Kernels : abi1::Precisions<abi1::LoopKernels> {
  abi1::TreeKernels<Pack<Width>> pack_trees;
  std::span<void (*const)(const abi1::StepCall<Pack<Width>>&)> pack_steps;
};

}  // namespace amplgen::abi2
