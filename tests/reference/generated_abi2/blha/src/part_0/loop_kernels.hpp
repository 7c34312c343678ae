// The vertices of loops, each with the propagator behind it, in Weyl components. Written by amplgen.
//
// j0 and j1 are the currents at a vertex and p0 and p1 their momenta. A kernel takes one coefficient `in` of a
// polynomial in the loop momentum q, and adds to the coefficients of that monomial times 1, q^0, ..., q^3.
#pragma once

#include <amplgen/internal/open_loop.hpp>

namespace amplgen::abi1 {
namespace {

template <class Real>
void loop_weylbar_from_weylbar_vector_0(const StepCall<Real>& call) {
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
void loop_vector_from_weylbar_weyl_1(const StepCall<Real>& call) {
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
void loop_weylbar_from_vector_weylbar_2(const StepCall<Real>& call) {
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
void loop_weylbar_from_weylbar_vector_3(const StepCall<Real>& call) {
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
    Real x10 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x11 = Complex<Real>(0.0, x10);
    Complex<Real> x12 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x13 = times_i(x12);
    for_each_coefficient<2, 2>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row2 = (x0 * in[0]).minus(x1, in[1]);
      Row<Real> row7 = (x5 * in[1]).minus(x6, in[0]);
      out.set(0, 0, out.get(0, 0).minus(x4, row2).minus(x9, row7));
      out.set(0, 1, out.get(0, 1).minus(x11, row7).minus(x13, row2));
      out.set(1, 0, out.get(1, 0).minus_i(row2));
      out.set(1, 1, out.get(1, 1).minus_i(row7));
      out.set(2, 0, out.get(2, 0).minus_i(row7));
      out.set(2, 1, out.get(2, 1).minus_i(row2));
      out.set(3, 0, out.get(3, 0).plus(row7));
      out.set(3, 1, out.get(3, 1).minus(row2));
      out.set(4, 0, out.get(4, 0).minus_i(row2));
      out.set(4, 1, out.get(4, 1).plus_i(row7));
    });
  }
}

template <class Real>
void loop_vector_from_weylbar_weyl_4(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    Complex<Real> x0 = times_i(j0[0]);
    Complex<Real> x1 = times_i(j0[1]);
    for_each_coefficient<2, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      out.set(0, 0, out.get(0, 0).minus(x0, in[0]).minus(x1, in[1]));
      out.set(0, 1, out.get(0, 1).minus(x0, in[1]).minus(x1, in[0]));
      out.set(0, 2, out.get(0, 2).plus(j0[0], in[1]).minus(j0[1], in[0]));
      out.set(0, 3, out.get(0, 3).minus(x0, in[0]).plus(x1, in[1]));
    });
  }
}

template <class Real>
void loop_weylbar_from_vector_weylbar_5(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    Real x3 = call.offset[0] + call.offset[3] + p0[0] + p0[3];
    Complex<Real> x4 = Complex<Real>(0.0, x3);
    Complex<Real> x8 = Complex<Real>(call.offset[1] + p0[1], call.offset[2] + p0[2]);
    Complex<Real> x9 = times_i(x8);
    Real x10 = call.offset[0] - call.offset[3] + p0[0] - p0[3];
    Complex<Real> x11 = Complex<Real>(0.0, x10);
    Complex<Real> x12 = Complex<Real>(call.offset[1] + p0[1], -call.offset[2] - p0[2]);
    Complex<Real> x13 = times_i(x12);
    for_each_coefficient<4, 2>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      Row<Real> row0 = in[0].minus(in[3]);
      Row<Real> row1 = in[1].plus_i(in[2]);
      Row<Real> row2 = (j0[0] * row0).minus(j0[1], row1);
      Row<Real> row5 = in[1].minus_i(in[2]);
      Row<Real> row6 = in[0].plus(in[3]);
      Row<Real> row7 = (j0[0] * row5).minus(j0[1], row6);
      out.set(0, 0, out.get(0, 0).minus(x4, row2).plus(x9, row7));
      out.set(0, 1, out.get(0, 1).plus(x11, row7).minus(x13, row2));
      out.set(1, 0, out.get(1, 0).minus_i(row2));
      out.set(1, 1, out.get(1, 1).plus_i(row7));
      out.set(2, 0, out.get(2, 0).plus_i(row7));
      out.set(2, 1, out.get(2, 1).minus_i(row2));
      out.set(3, 0, out.get(3, 0).minus(row7));
      out.set(3, 1, out.get(3, 1).minus(row2));
      out.set(4, 0, out.get(4, 0).minus_i(row2));
      out.set(4, 1, out.get(4, 1).minus_i(row7));
    });
  }
}

template <class Real>
constexpr std::array<void (*)(const StepCall<Real>&), 6> steps{
    loop_weylbar_from_weylbar_vector_0<Real>,
    loop_vector_from_weylbar_weyl_1<Real>,
    loop_weylbar_from_vector_weylbar_2<Real>,
    loop_weylbar_from_weylbar_vector_3<Real>,
    loop_vector_from_weylbar_weyl_4<Real>,
    loop_weylbar_from_vector_weylbar_5<Real>,
};

template <class Real>
constexpr LoopKernels<Real> loops{steps<Real>, trace<Real>};

}  // namespace
}  // namespace amplgen::abi1
