// The vertex g g g, in a loop. Written by amplgen.
//
// Lorentz structure, as in a model file: g(1,2)*p1(3) - g(1,2)*p2(3) - g(1,3)*p1(2) + g(1,3)*p3(2) + p2(1)*g(2,3) -
// p3(1)*g(2,3)
// Leg 1, a vector, takes the current j0, with the momentum p0.
// Leg 2, a vector, takes `in`, the open loop, with the momentum q + offset.
// Leg 3, a vector, leads on through a propagator, whose numerator is part of the result.
// `in` is the coefficient of one monomial in q. out(0, i) is component i for the same monomial, and
// out(1 + mu, i) for that monomial times q^mu. Spinors have Weyl components.
#pragma once

namespace amplgen::abi1::AMPLGEN_KERNEL_SET {

template <class Real>
void loop_vector_from_vector_vector_13bb531c9ed642fa(const StepCall<Real>& call) {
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

AMPLGEN_LOOP_KERNEL(loop_vector_from_vector_vector_13bb531c9ed642fa)

}
