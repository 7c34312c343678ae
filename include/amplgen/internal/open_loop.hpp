// What the generated loop kernels are written in. Frozen, like tables.hpp.
#pragma once

#include <cstddef>
#include <type_traits>

#include "amplgen/internal/kernel_calls.hpp"
#include "amplgen/internal/lanes.hpp"
#include "amplgen/internal/monomials.hpp"

namespace amplgen::abi1 {
namespace {  // NOLINT(cert-dcl59-cpp,google-build-namespaces)

/// A row's size in doubles.
template <class Real>
constexpr std::ptrdiff_t row_size = 8 * sizeof(Real) / sizeof(double);

/// One component of an open loop, for the four values of the index at the cut.
template <class Real>
struct Row {
  Lanes<Real> re;
  Lanes<Real> im;

  static Row load(const double* from) {
    return {Lanes<Real>::load(from), Lanes<Real>::load(from + row_size<Real> / 2)};
  }
  void store(double* to) const {
    re.store(to);
    im.store(to + row_size<Real> / 2);
  }

  Row operator-() const { return {-re, -im}; }
  friend Row operator*(const Real& c, const Row& b) { return {b.re * c, b.im * c}; }
  friend Row operator*(const Complex<Real>& c, const Row& b) {
    return {(b.re * c.re).minus(c.im, b.im), (b.im * c.re).plus(c.im, b.re)};
  }

  [[nodiscard]] Row plus(const Row& b) const { return {re + b.re, im + b.im}; }
  [[nodiscard]] Row minus(const Row& b) const { return {re - b.re, im - b.im}; }
  [[nodiscard]] Row plus_i(const Row& b) const { return {re - b.im, im + b.re}; }
  [[nodiscard]] Row minus_i(const Row& b) const { return {re + b.im, im - b.re}; }
  [[nodiscard]] Row plus(const Real& c, const Row& b) const { return {re.plus(c, b.re), im.plus(c, b.im)}; }
  [[nodiscard]] Row minus(const Real& c, const Row& b) const { return {re.minus(c, b.re), im.minus(c, b.im)}; }
  [[nodiscard]] Row plus(const Complex<Real>& c, const Row& b) const {
    return {re.plus(c.re, b.re).minus(c.im, b.im), im.plus(c.re, b.im).plus(c.im, b.re)};
  }
  [[nodiscard]] Row minus(const Complex<Real>& c, const Row& b) const {
    return {re.minus(c.re, b.re).plus(c.im, b.im), im.minus(c.re, b.im).minus(c.im, b.re)};
  }
};

/// The coefficients that one coefficient of the input adds to: term 0 is its own monomial, and term 1 + mu that
/// monomial times q^mu.
template <class Real, int Dimension>
struct Targets {
  double* polynomial;
  int monomial;

  [[nodiscard]] double* address(int term, int component) const {
    const int target = term == 0 ? monomial : raised_monomial[monomial][term - 1];
    return polynomial + (target * Dimension + component) * row_size<Real>;
  }
  [[nodiscard]] Row<Real> get(int term, int component) const { return Row<Real>::load(address(term, component)); }
  void set(int term, int component, const Row<Real>& row) const { row.store(address(term, component)); }
};

template <class Real, std::size_t... Component>
std::array<Row<Real>, sizeof...(Component)> input_rows(const double* from, std::index_sequence<Component...> /*all*/) {
  return {Row<Real>::load(from + Component * row_size<Real>)...};
}

template <class Real, std::size_t... Component>
std::array<Row<Real>, sizeof...(Component)> seed_rows(const Complex<Real>& seed,
                                                      std::index_sequence<Component...> /*all*/) {
  return {Row<Real>{Lanes<Real>::unit(Component) * seed.re, Lanes<Real>::unit(Component) * seed.im}...};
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
    for (int monomial = 0; monomial < monomials; ++monomial, in += In * row_size<Real>) {
      body(seed == nullptr ? input_rows<Real>(in, components) : seed_rows(*seed, components),
           Targets<Real, Out>{out, monomial});
    }
  }
}

template <class Real>
void trace(const double* open_loop, int dimension, int monomials, Complex<Real>* out) {
  for (int monomial = 0; monomial < monomials; ++monomial) {
    Complex<Real> sum{};
    for (int i = 0; i < dimension; ++i, open_loop += row_size<Real>) {
      sum += Complex<Real>(Lanes<Real>::read(open_loop, i), Lanes<Real>::read(open_loop + row_size<Real> / 2, i));
    }
    out[monomial] = sum;
  }
}

}  // namespace
}  // namespace amplgen::abi1
