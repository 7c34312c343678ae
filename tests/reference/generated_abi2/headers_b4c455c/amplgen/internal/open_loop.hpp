// What the generated loop kernels are written in. Frozen, like tables.hpp.
#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>

#include "amplgen/internal/kernel_calls.hpp"
#include "amplgen/internal/lanes.hpp"
#include "amplgen/internal/monomials.hpp"

/// For the body of a kernel, which is too long for the compiler to inline by itself.
#define AMPLGEN_INLINE __attribute__((always_inline))

namespace amplgen::abi1 {
namespace {  // NOLINT(cert-dcl59-cpp,google-build-namespaces)

/// A row's size in doubles.
template <class Real>
constexpr std::ptrdiff_t row_size = 8 * sizeof(Real) / sizeof(double);

/// One component of an open loop, for the four values of the index at the cut. The two versions differ only in whether
/// their operations are inlined: that pays if they are a few instructions, and otherwise only slows the compiler.
#define AMPLGEN_DEFINE_ROW(Name, inlining)                                                                   \
  template <class Real>                                                                                      \
  struct Name {                                                                                              \
    Lanes<Real> lanes;                                                                                       \
    [[inlining]] friend Name operator*(const Real& c, const Name& b) { return {b.lanes.times(c)}; }          \
    [[inlining]] friend Name operator*(const Complex<Real>& c, const Name& b) {                              \
      return {b.lanes.times(c.re).plus(c.im, b.lanes.turned())};                                             \
    }                                                                                                        \
    [[inlining]] Name plus(const Name& b) const { return {lanes.plus(b.lanes)}; }                            \
    [[inlining]] Name minus(const Name& b) const { return {lanes.minus(b.lanes)}; }                          \
    [[inlining]] Name plus_i(const Name& b) const { return {lanes.plus(b.lanes.turned())}; }                 \
    [[inlining]] Name minus_i(const Name& b) const { return {lanes.minus(b.lanes.turned())}; }               \
    [[inlining]] Name plus(const Real& c, const Name& b) const { return {lanes.plus(c, b.lanes)}; }          \
    [[inlining]] Name minus(const Real& c, const Name& b) const { return {lanes.minus(c, b.lanes)}; }        \
    [[inlining]] Name plus(const Complex<Real>& c, const Name& b) const {                                    \
      return {lanes.plus(c.re, b.lanes).plus(c.im, b.lanes.turned())};                                       \
    }                                                                                                        \
    [[inlining]] Name minus(const Complex<Real>& c, const Name& b) const {                                   \
      return {lanes.minus(c.re, b.lanes).minus(c.im, b.lanes.turned())};                                     \
    }                                                                                                        \
    [[inlining]] static Name load(const double* from) { return {Lanes<Real>::load(from)}; }                  \
    [[inlining]] static Name only(int lane, const Complex<Real>& z) { return {Lanes<Real>::only(lane, z)}; } \
    [[inlining]] void store(double* to) const { lanes.store(to); }                                           \
  };
// NOLINTBEGIN(modernize-use-nodiscard)
AMPLGEN_DEFINE_ROW(InlineRow, gnu::always_inline)
AMPLGEN_DEFINE_ROW(OutOfLineRow, gnu::noinline)
// NOLINTEND(modernize-use-nodiscard)
#undef AMPLGEN_DEFINE_ROW

template <class Real>
using Row = std::conditional_t<Lanes<Real>::in_registers, InlineRow<Real>, OutOfLineRow<Real>>;

/// The coefficients that one coefficient of the input adds to: term 0 is its own monomial, and term 1 + mu that
/// monomial times q^mu.
template <class Real>
struct Targets {
  std::array<double*, 5> coefficient;

  [[nodiscard, gnu::always_inline]] Row<Real> get(int term, int component) const {
    return Row<Real>::load(coefficient[term] + component * row_size<Real>);
  }
  [[gnu::always_inline]] void set(int term, int component, const Row<Real>& row) const {
    row.store(coefficient[term] + component * row_size<Real>);
  }
};

template <class Real, std::size_t... Component>
[[gnu::always_inline]] inline std::array<Row<Real>, sizeof...(Component)> input_rows(
    const double* from, const Complex<Real>* seed, std::index_sequence<Component...> /*all*/) {
  if (seed != nullptr) return {Row<Real>::only(Component, *seed)...};
  return {Row<Real>::load(from + Component * row_size<Real>)...};
}

/// Calls `body(input rows, targets)` for each coefficient that has this helicity at the vertex.
template <int In, int Out, class Real, class Body>
[[gnu::always_inline]] inline void for_each_coefficient(const StepCall<Real>& call, int helicity, Body body) {
  constexpr auto components = std::make_index_sequence<In>();
  const int monomials = call.monomials_in;
  for (std::ptrdiff_t rest = 0; rest < call.remaining_helicities; ++rest) {
    const std::ptrdiff_t input = rest * call.attached.helicities + helicity;
    const Complex<Real>* seed = call.seeds == nullptr ? nullptr : call.seeds + input;
    const double* in = call.in + input * monomials * In * row_size<Real>;
    double* out = call.out + rest * call.monomials_out * Out * row_size<Real>;
    const auto at = [out](int monomial) { return out + monomial * (Out * row_size<Real>); };
    for (int monomial = 0; monomial < monomials; ++monomial, in += In * row_size<Real>) {
      const std::array<std::uint8_t, 4>& raised = raised_monomial[monomial];
      body(input_rows<Real>(in, seed, components),
           Targets<Real>{{at(monomial), at(raised[0]), at(raised[1]), at(raised[2]), at(raised[3])}});
    }
  }
}

template <class Real>
void trace(const double* open_loop, int dimension, int monomials, Complex<Real>* out) {
  for (int monomial = 0; monomial < monomials; ++monomial) {
    Complex<Real> sum{};
    for (int i = 0; i < dimension; ++i, open_loop += row_size<Real>) sum += Lanes<Real>::read(open_loop, i);
    out[monomial] = sum;
  }
}

}  // namespace
}  // namespace amplgen::abi1
