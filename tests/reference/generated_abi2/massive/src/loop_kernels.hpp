// The vertices of loops, each with the propagator behind it, in Weyl components. Written by amplgen.
//
// j0 and j1 are the currents at a vertex and p0 and p1 their momenta. A kernel takes one coefficient `in` of a
// polynomial in the loop momentum q, and adds to the coefficients of that monomial times 1, q^0, ..., q^3.
#pragma once

#include <amplgen/internal/open_loop.hpp>

namespace amplgen::abi1 {
namespace {

template <class Real>
void loop_vector_from_vector_vector_0(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Real x0 = call.offset[0] + (Real(1.0) / 2.0) * p0[0];
    Complex<Real> x1 = x0 * j0[0];
    Real x2 = call.offset[1] + (Real(1.0) / 2.0) * p0[1];
    Complex<Real> x3 = x2 * j0[1];
    Real x4 = call.offset[2] + (Real(1.0) / 2.0) * p0[2];
    Complex<Real> x5 = x4 * j0[2];
    Real x6 = call.offset[3] + (Real(1.0) / 2.0) * p0[3];
    Complex<Real> x7 = x6 * j0[3];
    Complex<Real> x8 = x1 - x3 - x5 - x7;
    Complex<Real> x9 = times_i(Real(2.0) * x8);
    Real x11 = call.offset[0] - p0[0];
    Complex<Real> x12 = Complex<Real>(0.0, x11);
    Real x13 = call.offset[0] + Real(2.0) * p0[0];
    Real x14 = call.offset[1] + Real(2.0) * p0[1];
    Real x15 = call.offset[2] + Real(2.0) * p0[2];
    Real x16 = call.offset[3] + Real(2.0) * p0[3];
    Complex<Real> x18 = times_i(j0[0]);
    Real x19 = call.offset[1] - p0[1];
    Complex<Real> x20 = Complex<Real>(0.0, x19);
    Complex<Real> x21 = times_i(j0[1]);
    Real x22 = call.offset[2] - p0[2];
    Complex<Real> x23 = Complex<Real>(0.0, x22);
    Complex<Real> x24 = times_i(j0[2]);
    Real x25 = call.offset[3] - p0[3];
    Complex<Real> x26 = Complex<Real>(0.0, x25);
    Complex<Real> x27 = times_i(j0[3]);
    Complex<Real> x28 = times_i(Real(2.0) * j0[0]);
    Complex<Real> x29 = times_i(Real(2.0) * j0[1]);
    Complex<Real> x30 = times_i(Real(2.0) * j0[2]);
    Complex<Real> x31 = times_i(Real(2.0) * j0[3]);
    for_each_coefficient<4, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row10 = (j0[0] * in[0]).minus(j0[1], in[1]).minus(j0[2], in[2]).minus(j0[3], in[3]);
      Row<Real> row17 = (x13 * in[0]).minus(x14, in[1]).minus(x15, in[2]).minus(x16, in[3]);
      out.set(0, 0, out.get(0, 0).minus(x9, in[0]).plus(x12, row10).plus(x18, row17));
      out.set(0, 1, out.get(0, 1).minus(x9, in[1]).plus(x20, row10).plus(x21, row17));
      out.set(0, 2, out.get(0, 2).minus(x9, in[2]).plus(x23, row10).plus(x24, row17));
      out.set(0, 3, out.get(0, 3).minus(x9, in[3]).plus(x26, row10).plus(x27, row17));
      out.set(1, 0, out.get(1, 0).minus(x21, in[1]).minus(x24, in[2]).minus(x27, in[3]));
      out.set(1, 1, out.get(1, 1).minus(x28, in[1]).plus(x21, in[0]));
      out.set(1, 2, out.get(1, 2).minus(x28, in[2]).plus(x24, in[0]));
      out.set(1, 3, out.get(1, 3).minus(x28, in[3]).plus(x27, in[0]));
      out.set(2, 0, out.get(2, 0).minus(x18, in[1]).plus(x29, in[0]));
      out.set(2, 1, out.get(2, 1).plus(x18, in[0]).minus(x24, in[2]).minus(x27, in[3]));
      out.set(2, 2, out.get(2, 2).plus(x29, in[2]).minus(x24, in[1]));
      out.set(2, 3, out.get(2, 3).plus(x29, in[3]).minus(x27, in[1]));
      out.set(3, 0, out.get(3, 0).minus(x18, in[2]).plus(x30, in[0]));
      out.set(3, 1, out.get(3, 1).minus(x21, in[2]).plus(x30, in[1]));
      out.set(3, 2, out.get(3, 2).plus(x18, in[0]).minus(x21, in[1]).minus(x27, in[3]));
      out.set(3, 3, out.get(3, 3).plus(x30, in[3]).minus(x27, in[2]));
      out.set(4, 0, out.get(4, 0).minus(x18, in[3]).plus(x31, in[0]));
      out.set(4, 1, out.get(4, 1).minus(x21, in[3]).plus(x31, in[1]));
      out.set(4, 2, out.get(4, 2).minus(x24, in[3]).plus(x31, in[2]));
      out.set(4, 3, out.get(4, 3).plus(x18, in[0]).minus(x21, in[1]).minus(x24, in[2]));
    });
  }
}

template <class Real>
void loop_vector_from_dirac_diracbar_1(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    Complex<Real> x0 = times_i(j0[0]);
    Complex<Real> x1 = times_i(j0[1]);
    Complex<Real> x2 = times_i(j0[2]);
    Complex<Real> x3 = times_i(j0[3]);
    for_each_coefficient<4, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      out.set(0, 0, out.get(0, 0).minus(x0, in[2]).minus(x1, in[3]).minus(x2, in[0]).minus(x3, in[1]));
      out.set(0, 1, out.get(0, 1).minus(x0, in[3]).minus(x1, in[2]).plus(x2, in[1]).plus(x3, in[0]));
      out.set(0, 2, out.get(0, 2).minus(j0[0], in[3]).plus(j0[1], in[2]).plus(j0[2], in[1]).minus(j0[3], in[0]));
      out.set(0, 3, out.get(0, 3).minus(x0, in[2]).plus(x1, in[3]).plus(x2, in[0]).minus(x3, in[1]));
    });
  }
}

template <class Real>
void loop_dirac_from_vector_dirac_2(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Real x3 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x4 = Complex<Real>(0.0, x3);
    Complex<Real> x8 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x9 = times_i(x8);
    Complex<Real> x11 = times_i(call.mass);
    Real x12 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x13 = Complex<Real>(0.0, x12);
    Complex<Real> x14 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x15 = times_i(x14);
    for_each_coefficient<4, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row0 = in[0].plus(in[3]);
      Row<Real> row1 = in[1].minus_i(in[2]);
      Row<Real> row2 = (j0[0] * row0).plus(j0[1], row1);
      Row<Real> row5 = in[1].plus_i(in[2]);
      Row<Real> row6 = in[0].minus(in[3]);
      Row<Real> row7 = (j0[0] * row5).plus(j0[1], row6);
      Row<Real> row10 = (j0[2] * row6).minus(j0[3], row1);
      out.set(0, 0, out.get(0, 0).plus(x4, row2).minus(x9, row7).plus(x11, row10));
      Row<Real> row16 = (j0[2] * row5).minus(j0[3], row0);
      out.set(0, 1, out.get(0, 1).plus(x13, row7).minus(x15, row2).minus(x11, row16));
      out.set(0, 2, out.get(0, 2).plus(x13, row10).minus(x9, row16).plus(x11, row2));
      out.set(0, 3, out.get(0, 3).minus(x4, row16).plus(x15, row10).plus(x11, row7));
      out.set(1, 0, out.get(1, 0).plus_i(row2));
      out.set(1, 1, out.get(1, 1).plus_i(row7));
      out.set(1, 2, out.get(1, 2).plus_i(row10));
      out.set(1, 3, out.get(1, 3).minus_i(row16));
      out.set(2, 0, out.get(2, 0).minus_i(row7));
      out.set(2, 1, out.get(2, 1).minus_i(row2));
      out.set(2, 2, out.get(2, 2).minus_i(row16));
      out.set(2, 3, out.get(2, 3).plus_i(row10));
      out.set(3, 0, out.get(3, 0).minus(row7));
      out.set(3, 1, out.get(3, 1).plus(row2));
      out.set(3, 2, out.get(3, 2).minus(row16));
      out.set(3, 3, out.get(3, 3).minus(row10));
      out.set(4, 0, out.get(4, 0).minus_i(row2));
      out.set(4, 1, out.get(4, 1).plus_i(row7));
      out.set(4, 2, out.get(4, 2).plus_i(row10));
      out.set(4, 3, out.get(4, 3).plus_i(row16));
    });
  }
}

template <class Real>
void loop_vector_from_weyl_weylbar_3(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    Complex<Real> x0 = times_i(j0[0]);
    Complex<Real> x1 = times_i(j0[1]);
    for_each_coefficient<2, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      out.set(0, 0, out.get(0, 0).minus(x0, in[0]).minus(x1, in[1]));
      out.set(0, 1, out.get(0, 1).plus(x0, in[1]).plus(x1, in[0]));
      out.set(0, 2, out.get(0, 2).plus(j0[0], in[1]).minus(j0[1], in[0]));
      out.set(0, 3, out.get(0, 3).plus(x0, in[0]).minus(x1, in[1]));
    });
  }
}

template <class Real>
void loop_weyl_from_vector_weyl_4(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Real x3 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x4 = Complex<Real>(0.0, x3);
    Complex<Real> x8 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x9 = times_i(x8);
    Real x10 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x11 = Complex<Real>(0.0, x10);
    Complex<Real> x12 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x13 = times_i(x12);
    for_each_coefficient<4, 2>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row0 = in[0].plus(in[3]);
      Row<Real> row1 = in[1].minus_i(in[2]);
      Row<Real> row2 = (j0[0] * row0).plus(j0[1], row1);
      Row<Real> row5 = in[1].plus_i(in[2]);
      Row<Real> row6 = in[0].minus(in[3]);
      Row<Real> row7 = (j0[0] * row5).plus(j0[1], row6);
      out.set(0, 0, out.get(0, 0).plus(x4, row2).minus(x9, row7));
      out.set(0, 1, out.get(0, 1).plus(x11, row7).minus(x13, row2));
      out.set(1, 0, out.get(1, 0).plus_i(row2));
      out.set(1, 1, out.get(1, 1).plus_i(row7));
      out.set(2, 0, out.get(2, 0).minus_i(row7));
      out.set(2, 1, out.get(2, 1).minus_i(row2));
      out.set(3, 0, out.get(3, 0).minus(row7));
      out.set(3, 1, out.get(3, 1).plus(row2));
      out.set(4, 0, out.get(4, 0).minus_i(row2));
      out.set(4, 1, out.get(4, 1).plus_i(row7));
    });
  }
}

template <class Real>
void loop_diracbar_from_vector_diracbar_5(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Real x3 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x4 = Complex<Real>(0.0, x3);
    Complex<Real> x8 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x9 = times_i(x8);
    Complex<Real> x11 = times_i(call.mass);
    Real x12 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x13 = Complex<Real>(0.0, x12);
    Complex<Real> x14 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x15 = times_i(x14);
    for_each_coefficient<4, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row0 = in[0].minus(in[3]);
      Row<Real> row1 = in[1].plus_i(in[2]);
      Row<Real> row2 = (j0[0] * row0).minus(j0[1], row1);
      Row<Real> row5 = in[1].minus_i(in[2]);
      Row<Real> row6 = in[0].plus(in[3]);
      Row<Real> row7 = (j0[0] * row5).minus(j0[1], row6);
      Row<Real> row10 = (j0[2] * row6).plus(j0[3], row1);
      out.set(0, 0, out.get(0, 0).minus(x4, row2).plus(x9, row7).plus(x11, row10));
      Row<Real> row16 = (j0[2] * row5).plus(j0[3], row0);
      out.set(0, 1, out.get(0, 1).plus(x13, row7).minus(x15, row2).plus(x11, row16));
      out.set(0, 2, out.get(0, 2).minus(x13, row10).plus(x9, row16).plus(x11, row2));
      out.set(0, 3, out.get(0, 3).minus(x4, row16).plus(x15, row10).minus(x11, row7));
      out.set(1, 0, out.get(1, 0).minus_i(row2));
      out.set(1, 1, out.get(1, 1).plus_i(row7));
      out.set(1, 2, out.get(1, 2).minus_i(row10));
      out.set(1, 3, out.get(1, 3).minus_i(row16));
      out.set(2, 0, out.get(2, 0).plus_i(row7));
      out.set(2, 1, out.get(2, 1).minus_i(row2));
      out.set(2, 2, out.get(2, 2).plus_i(row16));
      out.set(2, 3, out.get(2, 3).plus_i(row10));
      out.set(3, 0, out.get(3, 0).minus(row7));
      out.set(3, 1, out.get(3, 1).minus(row2));
      out.set(3, 2, out.get(3, 2).minus(row16));
      out.set(3, 3, out.get(3, 3).plus(row10));
      out.set(4, 0, out.get(4, 0).minus_i(row2));
      out.set(4, 1, out.get(4, 1).minus_i(row7));
      out.set(4, 2, out.get(4, 2).plus_i(row10));
      out.set(4, 3, out.get(4, 3).minus_i(row16));
    });
  }
}

template <class Real>
void loop_vector_from_diracbar_dirac_6(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    Complex<Real> x0 = times_i(j0[0]);
    Complex<Real> x1 = times_i(j0[1]);
    Complex<Real> x2 = times_i(j0[2]);
    Complex<Real> x3 = times_i(j0[3]);
    for_each_coefficient<4, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      out.set(0, 0, out.get(0, 0).minus(x0, in[2]).minus(x1, in[3]).minus(x2, in[0]).minus(x3, in[1]));
      out.set(0, 1, out.get(0, 1).plus(x0, in[3]).plus(x1, in[2]).minus(x2, in[1]).minus(x3, in[0]));
      out.set(0, 2, out.get(0, 2).minus(j0[0], in[3]).plus(j0[1], in[2]).plus(j0[2], in[1]).minus(j0[3], in[0]));
      out.set(0, 3, out.get(0, 3).plus(x0, in[2]).minus(x1, in[3]).minus(x2, in[0]).plus(x3, in[1]));
    });
  }
}

template <class Real>
void loop_scalar_from_scalar_vector_7(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Real x0 = call.offset[0] + p0[0];
    Complex<Real> x1 = x0 * j0[0];
    Real x2 = call.offset[1] + p0[1];
    Complex<Real> x3 = x2 * j0[1];
    Real x4 = call.offset[2] + p0[2];
    Complex<Real> x5 = x4 * j0[2];
    Real x6 = call.offset[3] + p0[3];
    Complex<Real> x7 = x6 * j0[3];
    Complex<Real> x8 = x1 - x3 - x5 - x7;
    Complex<Real> x9 = times_i(x8);
    Complex<Real> x10 = times_i(j0[0]);
    Complex<Real> x11 = times_i(j0[1]);
    Complex<Real> x12 = times_i(j0[2]);
    Complex<Real> x13 = times_i(j0[3]);
    for_each_coefficient<1, 1>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      out.set(0, 0, out.get(0, 0).minus(x9, in[0]));
      out.set(1, 0, out.get(1, 0).minus(x10, in[0]));
      out.set(2, 0, out.get(2, 0).plus(x11, in[0]));
      out.set(3, 0, out.get(3, 0).plus(x12, in[0]));
      out.set(4, 0, out.get(4, 0).plus(x13, in[0]));
    });
  }
}

template <class Real>
void loop_weyl_from_weyl_vector_8(const StepCall<Real>& call) {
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
    Real x10 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x11 = Complex<Real>(0.0, x10);
    Complex<Real> x12 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x13 = times_i(x12);
    for_each_coefficient<2, 2>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row2 = (x0 * in[0]).plus(x1, in[1]);
      Row<Real> row7 = (x5 * in[1]).plus(x6, in[0]);
      out.set(0, 0, out.get(0, 0).plus(x4, row2).minus(x9, row7));
      out.set(0, 1, out.get(0, 1).plus(x11, row7).minus(x13, row2));
      out.set(1, 0, out.get(1, 0).plus_i(row2));
      out.set(1, 1, out.get(1, 1).plus_i(row7));
      out.set(2, 0, out.get(2, 0).minus_i(row7));
      out.set(2, 1, out.get(2, 1).minus_i(row2));
      out.set(3, 0, out.get(3, 0).minus(row7));
      out.set(3, 1, out.get(3, 1).plus(row2));
      out.set(4, 0, out.get(4, 0).minus_i(row2));
      out.set(4, 1, out.get(4, 1).plus_i(row7));
    });
  }
}

template <class Real>
void loop_weyl_from_weyl_vector_9(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Complex<Real> x0 = j0[0] - j0[3];
    Complex<Real> x1 = j0[1] + times_i(-j0[2]);
    Real x3 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x4 = Complex<Real>(0.0, x3);
    Complex<Real> x5 = j0[0] + j0[3];
    Complex<Real> x6 = j0[1] + times_i(j0[2]);
    Complex<Real> x8 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x9 = times_i(x8);
    Real x10 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x11 = Complex<Real>(0.0, x10);
    Complex<Real> x12 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x13 = times_i(x12);
    for_each_coefficient<2, 2>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row2 = (x0 * in[0]).minus(x1, in[1]);
      Row<Real> row7 = (x5 * in[1]).minus(x6, in[0]);
      out.set(0, 0, out.get(0, 0).plus(x4, row2).plus(x9, row7));
      out.set(0, 1, out.get(0, 1).plus(x11, row7).plus(x13, row2));
      out.set(1, 0, out.get(1, 0).plus_i(row2));
      out.set(1, 1, out.get(1, 1).plus_i(row7));
      out.set(2, 0, out.get(2, 0).plus_i(row7));
      out.set(2, 1, out.get(2, 1).plus_i(row2));
      out.set(3, 0, out.get(3, 0).plus(row7));
      out.set(3, 1, out.get(3, 1).minus(row2));
      out.set(4, 0, out.get(4, 0).plus_i(row2));
      out.set(4, 1, out.get(4, 1).minus_i(row7));
    });
  }
}

template <class Real>
void loop_weylbar_from_weylbar_vector_10(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Complex<Real> x0 = j0[0] + j0[3];
    Complex<Real> x1 = j0[1] + times_i(j0[2]);
    Real x3 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x4 = Complex<Real>(0.0, x3);
    Complex<Real> x5 = j0[0] - j0[3];
    Complex<Real> x6 = j0[1] + times_i(-j0[2]);
    Complex<Real> x8 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x9 = times_i(x8);
    Real x10 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x11 = Complex<Real>(0.0, x10);
    Complex<Real> x12 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x13 = times_i(x12);
    for_each_coefficient<2, 2>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row2 = (x0 * in[0]).plus(x1, in[1]);
      Row<Real> row7 = (x5 * in[1]).plus(x6, in[0]);
      out.set(0, 0, out.get(0, 0).minus(x4, row2).plus(x9, row7));
      out.set(0, 1, out.get(0, 1).minus(x11, row7).plus(x13, row2));
      out.set(1, 0, out.get(1, 0).minus_i(row2));
      out.set(1, 1, out.get(1, 1).minus_i(row7));
      out.set(2, 0, out.get(2, 0).plus_i(row7));
      out.set(2, 1, out.get(2, 1).plus_i(row2));
      out.set(3, 0, out.get(3, 0).minus(row7));
      out.set(3, 1, out.get(3, 1).plus(row2));
      out.set(4, 0, out.get(4, 0).plus_i(row2));
      out.set(4, 1, out.get(4, 1).minus_i(row7));
    });
  }
}

template <class Real>
void loop_vector_from_weylbar_weyl_11(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    Complex<Real> x0 = times_i(j0[0]);
    Complex<Real> x1 = times_i(j0[1]);
    for_each_coefficient<2, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      out.set(0, 0, out.get(0, 0).minus(x0, in[0]).minus(x1, in[1]));
      out.set(0, 1, out.get(0, 1).plus(x0, in[1]).plus(x1, in[0]));
      out.set(0, 2, out.get(0, 2).minus(j0[0], in[1]).plus(j0[1], in[0]));
      out.set(0, 3, out.get(0, 3).plus(x0, in[0]).minus(x1, in[1]));
    });
  }
}

template <class Real>
void loop_weylbar_from_vector_weylbar_12(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Real x3 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x4 = Complex<Real>(0.0, x3);
    Complex<Real> x8 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x9 = times_i(x8);
    Real x10 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x11 = Complex<Real>(0.0, x10);
    Complex<Real> x12 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x13 = times_i(x12);
    for_each_coefficient<4, 2>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row0 = in[0].plus(in[3]);
      Row<Real> row1 = in[1].plus_i(in[2]);
      Row<Real> row2 = (j0[0] * row0).plus(j0[1], row1);
      Row<Real> row5 = in[1].minus_i(in[2]);
      Row<Real> row6 = in[0].minus(in[3]);
      Row<Real> row7 = (j0[0] * row5).plus(j0[1], row6);
      out.set(0, 0, out.get(0, 0).minus(x4, row2).plus(x9, row7));
      out.set(0, 1, out.get(0, 1).minus(x11, row7).plus(x13, row2));
      out.set(1, 0, out.get(1, 0).minus_i(row2));
      out.set(1, 1, out.get(1, 1).minus_i(row7));
      out.set(2, 0, out.get(2, 0).plus_i(row7));
      out.set(2, 1, out.get(2, 1).plus_i(row2));
      out.set(3, 0, out.get(3, 0).minus(row7));
      out.set(3, 1, out.get(3, 1).plus(row2));
      out.set(4, 0, out.get(4, 0).plus_i(row2));
      out.set(4, 1, out.get(4, 1).minus_i(row7));
    });
  }
}

template <class Real>
void loop_dirac_from_dirac_vector_13(const StepCall<Real>& call) {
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
void loop_diracbar_from_diracbar_vector_14(const StepCall<Real>& call) {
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
constexpr std::array<void (*)(const StepCall<Real>&), 15> steps{
    loop_vector_from_vector_vector_0<Real>,
    loop_vector_from_dirac_diracbar_1<Real>,
    loop_dirac_from_vector_dirac_2<Real>,
    loop_vector_from_weyl_weylbar_3<Real>,
    loop_weyl_from_vector_weyl_4<Real>,
    loop_diracbar_from_vector_diracbar_5<Real>,
    loop_vector_from_diracbar_dirac_6<Real>,
    loop_scalar_from_scalar_vector_7<Real>,
    loop_weyl_from_weyl_vector_8<Real>,
    loop_weyl_from_weyl_vector_9<Real>,
    loop_weylbar_from_weylbar_vector_10<Real>,
    loop_vector_from_weylbar_weyl_11<Real>,
    loop_weylbar_from_vector_weylbar_12<Real>,
    loop_dirac_from_dirac_vector_13<Real>,
    loop_diracbar_from_diracbar_vector_14<Real>,
};

template <class Real>
constexpr LoopKernels<Real> loops{steps<Real>, trace<Real>};

}  // namespace
}  // namespace amplgen::abi1
