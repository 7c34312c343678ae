// What the generated loop kernels are written in when each SIMD lane holds a point. Frozen, like tables.hpp.
#pragma once

#include "amplgen/internal/open_loop.hpp"
#include "amplgen/internal/pack_calls.hpp"
#include "amplgen/internal/registers.hpp"

namespace amplgen::abi1 {
namespace {  // NOLINT(cert-dcl59-cpp,google-build-namespaces)

template <int Width>
struct Lanes<abi2::Pack<Width>> {
  static constexpr bool in_registers = true;
};

/// One complex number of each point, in place of the four of one point. It holds bare registers, because each layer of
/// structs that the compiler must take apart adds seconds to a build.
template <int Width>
struct InlineRow<abi2::Pack<Width>> {
  using Real = abi2::Pack<Width>;
  using Register = typename Real::Register;
  Register re;
  Register im;

  [[gnu::always_inline]] friend InlineRow operator*(const Real& c, const InlineRow& b) {
    return {b.re * c.lanes, b.im * c.lanes};
  }
  [[gnu::always_inline]] friend InlineRow operator*(const Complex<Real>& c, const InlineRow& b) {
    return {fused(c.im.lanes, -b.im, b.re * c.re.lanes), fused(c.im.lanes, b.re, b.im * c.re.lanes)};
  }
  // NOLINTBEGIN(modernize-use-nodiscard)
  [[gnu::always_inline]] InlineRow plus(const InlineRow& b) const { return {re + b.re, im + b.im}; }
  [[gnu::always_inline]] InlineRow minus(const InlineRow& b) const { return {re - b.re, im - b.im}; }
  [[gnu::always_inline]] InlineRow plus_i(const InlineRow& b) const { return {re - b.im, im + b.re}; }
  [[gnu::always_inline]] InlineRow minus_i(const InlineRow& b) const { return {re + b.im, im - b.re}; }
  [[gnu::always_inline]] InlineRow plus(const Real& c, const InlineRow& b) const {
    return {fused(c.lanes, b.re, re), fused(c.lanes, b.im, im)};
  }
  [[gnu::always_inline]] InlineRow minus(const Real& c, const InlineRow& b) const {
    return {fused(c.lanes, -b.re, re), fused(c.lanes, -b.im, im)};
  }
  [[gnu::always_inline]] InlineRow plus(const Complex<Real>& c, const InlineRow& b) const {
    return {fused(c.im.lanes, -b.im, fused(c.re.lanes, b.re, re)),
            fused(c.im.lanes, b.re, fused(c.re.lanes, b.im, im))};
  }
  [[gnu::always_inline]] InlineRow minus(const Complex<Real>& c, const InlineRow& b) const {
    return {fused(c.im.lanes, b.im, fused(c.re.lanes, -b.re, re)),
            fused(c.im.lanes, -b.re, fused(c.re.lanes, -b.im, im))};
  }
  // NOLINTEND(modernize-use-nodiscard)
};

template <class Real>
struct PackInput {
  const Complex<Real>* components;

  [[gnu::always_inline]] Row<Real> operator[](int component) const {
    return {components[component].re.lanes, components[component].im.lanes};
  }
};

/// As `Targets`. If `only` is a component, no other is stored, and the compiler drops what leads to them.
template <class Real>
struct PackTargets {
  std::array<Complex<Real>*, 5> coefficient;
  int only;

  [[nodiscard, gnu::always_inline]] Row<Real> get(int term, int component) const {
    return PackInput<Real>{coefficient[term]}[only < 0 ? component : 0];
  }
  [[gnu::always_inline]] void set(int term, int component, const Row<Real>& row) const {
    if (only >= 0 && component != only) return;
    Complex<Real>& to = coefficient[term][only < 0 ? component : 0];
    to.re.lanes = row.re;
    to.im.lanes = row.im;
  }
};

template <int In, int Out, int Only, class Real, class Body>
[[gnu::always_inline]] inline void for_each_monomial(const StepCall<Real>& call, int helicity, std::ptrdiff_t rest,
                                                     Body& body) {
  const int monomials = call.monomials_in;
  const Complex<Real>* in = call.in + (rest * call.attached.helicities + helicity) * monomials * In;
  Complex<Real>* out = call.out + rest * call.monomials_out * Out;
  for (int monomial = 0; monomial < monomials; ++monomial, in += In) {
    const std::array<std::uint8_t, 4>& raised = raised_monomial[monomial];
    const auto at = [out](int position) AMPLGEN_INLINE { return out + position * Out; };
    body(PackInput<Real>{in},
         PackTargets<Real>{{at(monomial), at(raised[0]), at(raised[1]), at(raised[2]), at(raised[3])}, Only});
  }
}

template <int In, int Column, class Real, class Body>
[[gnu::always_inline]] inline void close_columns(const StepCall<Real>& call, int helicity, Body& body) {
  const int place = Column - call.first_column;
  if (place >= 0 && place < call.columns) for_each_monomial<In, 1, Column>(call, helicity, place, body);
  if constexpr (Column > 0) close_columns<In, Column - 1>(call, helicity, body);
}

template <int In, int Out, int Width, class Body>
[[gnu::always_inline]] inline void for_each_coefficient(const StepCall<abi2::Pack<Width>>& call, int helicity,
                                                        Body body) {
  if (Out > 1 && call.is_last) return close_columns<In, Out - 1>(call, helicity, body);
  for (std::ptrdiff_t rest = 0, end = call.columns * call.remaining_helicities; rest < end; ++rest) {
    for_each_monomial<In, Out, -1>(call, helicity, rest, body);
  }
}

}  // namespace
}  // namespace amplgen::abi1
