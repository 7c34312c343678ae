// The vertex t~ t g, in a loop. Written by amplgen.
//
// Lorentz structure, as in a model file: gamma(3)
// Leg 1, a barred spinor, leads on through a propagator, whose numerator is part of the result.
// Leg 2, a spinor, takes `in`, the open loop, with the momentum q + offset.
// Leg 3, a vector, takes the current j0, with the momentum p0.
// `in` is the coefficient of one monomial in q. out(0, i) is component i for the same monomial, and
// out(1 + mu, i) for that monomial times q^mu. Spinors have Weyl components.
#pragma once

namespace amplgen::abi1::AMPLGEN_KERNEL_SET {

template <class Real>
void loop_dirac_from_dirac_vector_d65d4f8d65c5ac65(const StepCall<Real>& call) {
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

AMPLGEN_LOOP_KERNEL(loop_dirac_from_dirac_vector_d65d4f8d65c5ac65)

}
