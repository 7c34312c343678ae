// A rational term of loops. Written by amplgen.
//
// Lorentz structure, as in a model file: g(1,2)*p1.p1 - 2/3*p1(1)*p1(2)
// Leg 1, a vector, takes the current j0, with the momentum p0.
// Leg 2, a vector, takes the current j1, with the momentum p1.
// It adds to an amplitude. Spinors have Weyl components.
#pragma once

namespace amplgen::abi1::AMPLGEN_KERNEL_SET {

template <class Real>
void tree_number_from_vector_vector_b9dad9b124169de8(const TreeCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Real* p0 = call.attached.momenta[0];
    const Complex<Real>* j1 = call.attached.current(1, helicity);
    Complex<Real> x0 = p0[0] * j0[0];
    Complex<Real> x1 = p0[1] * j0[1];
    Complex<Real> x2 = p0[2] * j0[2];
    Complex<Real> x3 = p0[3] * j0[3];
    Complex<Real> x4 = x0 - x1 - x2 - x3;
    Complex<Real> x5 = p0[0] * j1[0];
    Complex<Real> x6 = p0[1] * j1[1];
    Complex<Real> x7 = p0[2] * j1[2];
    Complex<Real> x8 = p0[3] * j1[3];
    Complex<Real> x9 = x5 - x6 - x7 - x8;
    Complex<Real> x10 = x4 * x9;
    Real x11 = p0[0] * p0[0];
    Real x12 = p0[1] * p0[1];
    Real x13 = p0[2] * p0[2];
    Real x14 = p0[3] * p0[3];
    Real x15 = x11 - x12 - x13 - x14;
    Complex<Real> x16 = j0[0] * j1[0];
    Complex<Real> x17 = j0[1] * j1[1];
    Complex<Real> x18 = j0[2] * j1[2];
    Complex<Real> x19 = j0[3] * j1[3];
    Complex<Real> x20 = x16 - x17 - x18 - x19;
    Complex<Real> x21 = x15 * x20;
    Complex<Real> x22 = x10 - Real(3.0) * (Real(1.0) / 2.0) * x21;
    Complex<Real> x23 = -Real(2.0) * (Real(1.0) / 3.0) * x22;
    call.out[helicity] += call.factor * x23;
  }
}

AMPLGEN_TREE_KERNEL(tree_number_from_vector_vector_b9dad9b124169de8)

}
