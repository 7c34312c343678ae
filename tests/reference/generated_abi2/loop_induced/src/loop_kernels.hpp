// The vertices of loops, each with the propagator behind it, in Weyl components. Written by amplgen.
//
// j0 and j1 are the currents at a vertex and p0 and p1 their momenta. A kernel takes one coefficient `in` of a
// polynomial in the loop momentum q, and adds to the coefficients of that monomial times 1, q^0, ..., q^3.
#pragma once

#include <amplgen/internal/open_loop.hpp>

namespace amplgen::abi1 {
namespace {

template <class Real>
void loop_dirac_from_dirac_vector_0(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Complex<Real> x0 = j0[0] + j0[3];
    Complex<Real> x1 = j0[1] + times_i(-j0[2]);
    Real x3 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x4 = Complex<Real>(0.0, x3);
    Complex<Real> x5 = j0[0] - j0[3];
    Complex<Real> x6 = j0[1] + times_i(j0[2]);
    Complex<Real> x8 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x9 = times_i(x8);
    Complex<Real> x11 = times_i(call.mass);
    Real x12 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x13 = Complex<Real>(0.0, x12);
    Complex<Real> x14 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x15 = times_i(x14);
    for_each_coefficient<4, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row2 = (x0 * in[0]).plus(x1, in[1]);
      Row<Real> row7 = (x5 * in[1]).plus(x6, in[0]);
      Row<Real> row10 = (x5 * in[2]).minus(x1, in[3]);
      out.set(0, 0, out.get(0, 0).plus(x4, row2).minus(x9, row7).plus(x11, row10));
      Row<Real> row16 = (x0 * in[3]).minus(x6, in[2]);
      out.set(0, 1, out.get(0, 1).plus(x13, row7).minus(x15, row2).plus(x11, row16));
      out.set(0, 2, out.get(0, 2).plus(x13, row10).plus(x9, row16).plus(x11, row2));
      out.set(0, 3, out.get(0, 3).plus(x4, row16).plus(x15, row10).plus(x11, row7));
      out.set(1, 0, out.get(1, 0).plus_i(row2));
      out.set(1, 1, out.get(1, 1).plus_i(row7));
      out.set(1, 2, out.get(1, 2).plus_i(row10));
      out.set(1, 3, out.get(1, 3).plus_i(row16));
      out.set(2, 0, out.get(2, 0).minus_i(row7));
      out.set(2, 1, out.get(2, 1).minus_i(row2));
      out.set(2, 2, out.get(2, 2).plus_i(row16));
      out.set(2, 3, out.get(2, 3).plus_i(row10));
      out.set(3, 0, out.get(3, 0).minus(row7));
      out.set(3, 1, out.get(3, 1).plus(row2));
      out.set(3, 2, out.get(3, 2).plus(row16));
      out.set(3, 3, out.get(3, 3).minus(row10));
      out.set(4, 0, out.get(4, 0).minus_i(row2));
      out.set(4, 1, out.get(4, 1).plus_i(row7));
      out.set(4, 2, out.get(4, 2).plus_i(row10));
      out.set(4, 3, out.get(4, 3).minus_i(row16));
    });
  }
}

template <class Real>
void loop_dirac_from_dirac_scalar_1(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Real x0 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x1 = x0 * j0[0];
    Complex<Real> x2 = times_i(x1);
    Complex<Real> x3 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x4 = x3 * j0[0];
    Complex<Real> x5 = times_i(x4);
    Complex<Real> x6 = call.mass * j0[0];
    Complex<Real> x7 = times_i(x6);
    Real x8 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x9 = x8 * j0[0];
    Complex<Real> x10 = times_i(x9);
    Complex<Real> x11 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x12 = x11 * j0[0];
    Complex<Real> x13 = times_i(x12);
    Complex<Real> x14 = times_i(j0[0]);
    for_each_coefficient<4, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      out.set(0, 0, out.get(0, 0).plus(x2, in[2]).minus(x5, in[3]).plus(x7, in[0]));
      out.set(0, 1, out.get(0, 1).plus(x10, in[3]).minus(x13, in[2]).plus(x7, in[1]));
      out.set(0, 2, out.get(0, 2).plus(x10, in[0]).plus(x5, in[1]).plus(x7, in[2]));
      out.set(0, 3, out.get(0, 3).plus(x2, in[1]).plus(x13, in[0]).plus(x7, in[3]));
      out.set(1, 0, out.get(1, 0).plus(x14, in[2]));
      out.set(1, 1, out.get(1, 1).plus(x14, in[3]));
      out.set(1, 2, out.get(1, 2).plus(x14, in[0]));
      out.set(1, 3, out.get(1, 3).plus(x14, in[1]));
      out.set(2, 0, out.get(2, 0).minus(x14, in[3]));
      out.set(2, 1, out.get(2, 1).minus(x14, in[2]));
      out.set(2, 2, out.get(2, 2).plus(x14, in[1]));
      out.set(2, 3, out.get(2, 3).plus(x14, in[0]));
      out.set(3, 0, out.get(3, 0).minus(j0[0], in[3]));
      out.set(3, 1, out.get(3, 1).plus(j0[0], in[2]));
      out.set(3, 2, out.get(3, 2).plus(j0[0], in[1]));
      out.set(3, 3, out.get(3, 3).minus(j0[0], in[0]));
      out.set(4, 0, out.get(4, 0).minus(x14, in[2]));
      out.set(4, 1, out.get(4, 1).plus(x14, in[3]));
      out.set(4, 2, out.get(4, 2).plus(x14, in[0]));
      out.set(4, 3, out.get(4, 3).minus(x14, in[1]));
    });
  }
}

template <class Real>
void loop_diracbar_from_diracbar_vector_2(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Complex<Real> x0 = j0[0] - j0[3];
    Complex<Real> x1 = j0[1] + times_i(j0[2]);
    Real x3 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x4 = Complex<Real>(0.0, x3);
    Complex<Real> x5 = j0[0] + j0[3];
    Complex<Real> x6 = j0[1] + times_i(-j0[2]);
    Complex<Real> x8 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x9 = times_i(x8);
    Complex<Real> x11 = times_i(call.mass);
    Real x12 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x13 = Complex<Real>(0.0, x12);
    Complex<Real> x14 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x15 = times_i(x14);
    for_each_coefficient<4, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row2 = (x0 * in[0]).minus(x1, in[1]);
      Row<Real> row7 = (x5 * in[1]).minus(x6, in[0]);
      Row<Real> row10 = (x5 * in[2]).plus(x1, in[3]);
      out.set(0, 0, out.get(0, 0).minus(x4, row2).minus(x9, row7).plus(x11, row10));
      Row<Real> row16 = (x0 * in[3]).plus(x6, in[2]);
      out.set(0, 1, out.get(0, 1).minus(x13, row7).minus(x15, row2).plus(x11, row16));
      out.set(0, 2, out.get(0, 2).minus(x13, row10).plus(x9, row16).plus(x11, row2));
      out.set(0, 3, out.get(0, 3).minus(x4, row16).plus(x15, row10).plus(x11, row7));
      out.set(1, 0, out.get(1, 0).minus_i(row2));
      out.set(1, 1, out.get(1, 1).minus_i(row7));
      out.set(1, 2, out.get(1, 2).minus_i(row10));
      out.set(1, 3, out.get(1, 3).minus_i(row16));
      out.set(2, 0, out.get(2, 0).minus_i(row7));
      out.set(2, 1, out.get(2, 1).minus_i(row2));
      out.set(2, 2, out.get(2, 2).plus_i(row16));
      out.set(2, 3, out.get(2, 3).plus_i(row10));
      out.set(3, 0, out.get(3, 0).plus(row7));
      out.set(3, 1, out.get(3, 1).minus(row2));
      out.set(3, 2, out.get(3, 2).minus(row16));
      out.set(3, 3, out.get(3, 3).plus(row10));
      out.set(4, 0, out.get(4, 0).minus_i(row2));
      out.set(4, 1, out.get(4, 1).plus_i(row7));
      out.set(4, 2, out.get(4, 2).plus_i(row10));
      out.set(4, 3, out.get(4, 3).minus_i(row16));
    });
  }
}

template <class Real>
void loop_diracbar_from_diracbar_scalar_3(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Real x0 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x1 = x0 * j0[0];
    Complex<Real> x2 = times_i(x1);
    Complex<Real> x3 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x4 = x3 * j0[0];
    Complex<Real> x5 = times_i(x4);
    Complex<Real> x6 = call.mass * j0[0];
    Complex<Real> x7 = times_i(x6);
    Real x8 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x9 = x8 * j0[0];
    Complex<Real> x10 = times_i(x9);
    Complex<Real> x11 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x12 = x11 * j0[0];
    Complex<Real> x13 = times_i(x12);
    Complex<Real> x14 = times_i(j0[0]);
    for_each_coefficient<4, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      out.set(0, 0, out.get(0, 0).minus(x2, in[2]).minus(x5, in[3]).plus(x7, in[0]));
      out.set(0, 1, out.get(0, 1).minus(x10, in[3]).minus(x13, in[2]).plus(x7, in[1]));
      out.set(0, 2, out.get(0, 2).minus(x10, in[0]).plus(x5, in[1]).plus(x7, in[2]));
      out.set(0, 3, out.get(0, 3).minus(x2, in[1]).plus(x13, in[0]).plus(x7, in[3]));
      out.set(1, 0, out.get(1, 0).minus(x14, in[2]));
      out.set(1, 1, out.get(1, 1).minus(x14, in[3]));
      out.set(1, 2, out.get(1, 2).minus(x14, in[0]));
      out.set(1, 3, out.get(1, 3).minus(x14, in[1]));
      out.set(2, 0, out.get(2, 0).minus(x14, in[3]));
      out.set(2, 1, out.get(2, 1).minus(x14, in[2]));
      out.set(2, 2, out.get(2, 2).plus(x14, in[1]));
      out.set(2, 3, out.get(2, 3).plus(x14, in[0]));
      out.set(3, 0, out.get(3, 0).plus(j0[0], in[3]));
      out.set(3, 1, out.get(3, 1).minus(j0[0], in[2]));
      out.set(3, 2, out.get(3, 2).minus(j0[0], in[1]));
      out.set(3, 3, out.get(3, 3).plus(j0[0], in[0]));
      out.set(4, 0, out.get(4, 0).minus(x14, in[2]));
      out.set(4, 1, out.get(4, 1).plus(x14, in[3]));
      out.set(4, 2, out.get(4, 2).plus(x14, in[0]));
      out.set(4, 3, out.get(4, 3).minus(x14, in[1]));
    });
  }
}

template <class Real>
constexpr std::array<void (*)(const StepCall<Real>&), 4> steps{
    loop_dirac_from_dirac_vector_0<Real>,
    loop_dirac_from_dirac_scalar_1<Real>,
    loop_diracbar_from_diracbar_vector_2<Real>,
    loop_diracbar_from_diracbar_scalar_3<Real>,
};

template <class Real>
constexpr LoopKernels<Real> loops{steps<Real>, trace<Real>};

}  // namespace
}  // namespace amplgen::abi1
