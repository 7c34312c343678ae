// A rational term of loops. Written by amplgen.
//
// Lorentz structure, as in a model file: g(1,2)
// Leg 1, a vector, takes the current j0, with the momentum p0.
// Leg 2, a vector, takes the current j1, with the momentum p1.
// It adds to an amplitude. Spinors have Weyl components.
#pragma once

namespace amplgen::abi1::AMPLGEN_KERNEL_SET {

template <class Real>
void tree_number_from_vector_vector_56066d782be7bd37(const TreeCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Complex<Real>* j1 = call.attached.current(1, helicity);
    Complex<Real> x0 = j0[0] * j1[0];
    Complex<Real> x1 = j0[1] * j1[1];
    Complex<Real> x2 = j0[2] * j1[2];
    Complex<Real> x3 = j0[3] * j1[3];
    Complex<Real> x4 = x0 - x1 - x2 - x3;
    call.out[helicity] += call.factor * x4;
  }
}

AMPLGEN_TREE_KERNEL(tree_number_from_vector_vector_56066d782be7bd37)

}
