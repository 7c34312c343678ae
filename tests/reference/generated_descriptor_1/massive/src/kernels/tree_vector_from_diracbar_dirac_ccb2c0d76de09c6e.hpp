// The vertex t~ t g. Written by amplgen.
//
// Lorentz structure, as in a model file: gamma(3)
// Leg 1, a barred spinor, takes the current j0, with the momentum p0.
// Leg 2, a spinor, takes the current j1, with the momentum p1.
// Leg 3, a vector, leads on through a propagator, whose numerator is part of the result.
// It adds to a current. Spinors have Weyl components.
#pragma once

namespace amplgen::abi1::AMPLGEN_KERNEL_SET {

template <class Real>
void tree_vector_from_diracbar_dirac_ccb2c0d76de09c6e(const TreeCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Complex<Real>* j1 = call.attached.current(1, helicity);
    Complex<Real> x0 = j0[0] * j1[2];
    Complex<Real> x1 = j0[1] * j1[3];
    Complex<Real> x2 = j0[2] * j1[0];
    Complex<Real> x3 = j0[3] * j1[1];
    Complex<Real> x4 = x0 + x1 + x2 + x3;
    Complex<Real> x5 = times_i(-x4);
    Complex<Real> x6 = j0[0] * j1[3];
    Complex<Real> x7 = j0[1] * j1[2];
    Complex<Real> x8 = j0[2] * j1[1];
    Complex<Real> x9 = j0[3] * j1[0];
    Complex<Real> x10 = x6 + x7 - x8 - x9;
    Complex<Real> x11 = times_i(-x10);
    Complex<Real> x12 = x6 - x7 - x8 + x9;
    Complex<Real> x13 = -x12;
    Complex<Real> x14 = x0 - x1 - x2 + x3;
    Complex<Real> x15 = times_i(-x14);
    call.out[4 * helicity + 0] += call.factor * x5;
    call.out[4 * helicity + 1] += call.factor * x11;
    call.out[4 * helicity + 2] += call.factor * x13;
    call.out[4 * helicity + 3] += call.factor * x15;
  }
}

AMPLGEN_TREE_KERNEL(tree_vector_from_diracbar_dirac_ccb2c0d76de09c6e)

}
