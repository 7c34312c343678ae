// The vertex gh~ gh g, in a loop. Written by amplgen.
//
// Lorentz structure, as in a model file: p1(3)
// Leg 1, a scalar, leads on through a propagator, whose numerator is part of the result.
// Leg 2, a scalar, takes `in`, the open loop, with the momentum q + offset.
// Leg 3, a vector, takes the current j0, with the momentum p0.
// `in` is the coefficient of one monomial in q. out(0, i) is component i for the same monomial, and
// out(1 + mu, i) for that monomial times q^mu. Spinors have Weyl components.
#pragma once

namespace amplgen::abi1::AMPLGEN_KERNEL_SET {

template <class Real>
void loop_scalar_from_scalar_vector_8d4489f7c893f8a8(const StepCall<Real>& call) {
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

AMPLGEN_LOOP_KERNEL(loop_scalar_from_scalar_vector_8d4489f7c893f8a8)

}
