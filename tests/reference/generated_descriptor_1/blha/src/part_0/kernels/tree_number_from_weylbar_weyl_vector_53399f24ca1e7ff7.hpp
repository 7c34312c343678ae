// The vertex e+ e- a. Written by amplgen.
// With other legs in these roles, the same code serves e+ e- z.
//
// Lorentz structure, as in a model file: gamma(3)
// Leg 1, a barred spinor of a left-handed line, takes the current j0, with the momentum p0.
// Leg 2, a spinor of a left-handed line, takes the current j1, with the momentum p1.
// Leg 3, a vector, takes the current j2, with the momentum p2.
// It adds to an amplitude. Spinors have Weyl components.
#pragma once

namespace amplgen::abi1::AMPLGEN_KERNEL_SET {

template <class Real>
void tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7(const TreeCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Complex<Real>* j1 = call.attached.current(1, helicity);
    const Complex<Real>* j2 = call.attached.current(2, helicity);
    Complex<Real> x0 = j2[0] - j2[3];
    Complex<Real> x1 = x0 * j1[1];
    Complex<Real> x2 = j2[1] + times_i(j2[2]);
    Complex<Real> x3 = x2 * j1[0];
    Complex<Real> x4 = x1 + x3;
    Complex<Real> x5 = x4 * j0[1];
    Complex<Real> x6 = j2[0] + j2[3];
    Complex<Real> x7 = x6 * j1[0];
    Complex<Real> x8 = j2[1] + times_i(-j2[2]);
    Complex<Real> x9 = x8 * j1[1];
    Complex<Real> x10 = x7 + x9;
    Complex<Real> x11 = x10 * j0[0];
    Complex<Real> x12 = x5 + x11;
    call.out[helicity] += call.factor * x12;
  }
}

AMPLGEN_TREE_KERNEL(tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7)

}
