// The vertex t~ t g. Written by amplgen.
//
// Lorentz structure, as in a model file: gamma(3)
// Leg 1, a barred spinor, takes the current j0, with the momentum p0.
// Leg 2, a spinor, takes the current j1, with the momentum p1.
// Leg 3, a vector, takes the current j2, with the momentum p2.
// It adds to an amplitude. Spinors have Weyl components.
#pragma once

namespace amplgen::abi1::AMPLGEN_KERNEL_SET {

template <class Real>
void tree_number_from_diracbar_dirac_vector_57960c77a7c07ed1(const TreeCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Complex<Real>* j1 = call.attached.current(1, helicity);
    const Complex<Real>* j2 = call.attached.current(2, helicity);
    Complex<Real> x0 = j2[0] - j2[3];
    Complex<Real> x1 = x0 * j1[1];
    Complex<Real> x2 = j2[1] + times_i(j2[2]);
    Complex<Real> x3 = x2 * j1[0];
    Complex<Real> x4 = x1 + x3;
    Complex<Real> x5 = x4 * j0[3];
    Complex<Real> x6 = x0 * j1[2];
    Complex<Real> x7 = j2[1] + times_i(-j2[2]);
    Complex<Real> x8 = x7 * j1[3];
    Complex<Real> x9 = x6 - x8;
    Complex<Real> x10 = x9 * j0[0];
    Complex<Real> x11 = j2[0] + j2[3];
    Complex<Real> x12 = x11 * j1[0];
    Complex<Real> x13 = x7 * j1[1];
    Complex<Real> x14 = x12 + x13;
    Complex<Real> x15 = x14 * j0[2];
    Complex<Real> x16 = x11 * j1[3];
    Complex<Real> x17 = x2 * j1[2];
    Complex<Real> x18 = x16 - x17;
    Complex<Real> x19 = x18 * j0[1];
    Complex<Real> x20 = x5 + x10 + x15 + x19;
    call.out[helicity] += call.factor * x20;
  }
}

AMPLGEN_TREE_KERNEL(tree_number_from_diracbar_dirac_vector_57960c77a7c07ed1)

}
