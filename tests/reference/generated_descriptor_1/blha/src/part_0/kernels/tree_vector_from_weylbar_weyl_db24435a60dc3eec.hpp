// The vertex u~ u g, u~ u a, e+ e- a. Written by amplgen.
// With other legs in these roles, the same code serves u~ u z, e+ e- z.
//
// Lorentz structure, as in a model file: gamma(3)
// Leg 1, a barred spinor of a right-handed line, takes the current j0, with the momentum p0.
// Leg 2, a spinor of a right-handed line, takes the current j1, with the momentum p1.
// Leg 3, a vector, leads on through a propagator, whose numerator is part of the result.
// It adds to a current. Spinors have Weyl components.
#pragma once

namespace amplgen::abi1::AMPLGEN_KERNEL_SET {

template <class Real>
void tree_vector_from_weylbar_weyl_db24435a60dc3eec(const TreeCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Complex<Real>* j1 = call.attached.current(1, helicity);
    Complex<Real> x0 = j0[0] * j1[0];
    Complex<Real> x1 = j0[1] * j1[1];
    Complex<Real> x2 = x0 + x1;
    Complex<Real> x3 = times_i(-x2);
    Complex<Real> x4 = j0[0] * j1[1];
    Complex<Real> x5 = j0[1] * j1[0];
    Complex<Real> x6 = x4 + x5;
    Complex<Real> x7 = times_i(-x6);
    Complex<Real> x8 = x4 - x5;
    Complex<Real> x9 = -x8;
    Complex<Real> x10 = x0 - x1;
    Complex<Real> x11 = times_i(-x10);
    call.out[4 * helicity + 0] += call.factor * x3;
    call.out[4 * helicity + 1] += call.factor * x7;
    call.out[4 * helicity + 2] += call.factor * x9;
    call.out[4 * helicity + 3] += call.factor * x11;
  }
}

AMPLGEN_TREE_KERNEL(tree_vector_from_weylbar_weyl_db24435a60dc3eec)

}
