// The vertices of trees, each with the propagator behind it, in Weyl components. Written by amplgen.
//
// j0, j1, ... are the currents at a vertex and p0, p1, ... their momenta. A kernel adds to a current or to an amplitude.
#pragma once

#include <amplgen/internal/kernel_calls.hpp>

namespace amplgen::abi1 {
namespace {

template <class Real>
void tree_number_from_scalar_vector_vector_0(const TreeCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Complex<Real>* j1 = call.attached.current(1, helicity);
    const Complex<Real>* j2 = call.attached.current(2, helicity);
    Complex<Real> x0 = j1[0] * j2[0];
    Complex<Real> x1 = j1[1] * j2[1];
    Complex<Real> x2 = j1[2] * j2[2];
    Complex<Real> x3 = j1[3] * j2[3];
    Complex<Real> x4 = x0 - x1 - x2 - x3;
    Complex<Real> x5 = x4 * j0[0];
    call.out[helicity] += call.factor * x5;
  }
}

template <class Real>
constexpr std::array<void (*)(const TreeCall<Real>&), 1> trees{
    tree_number_from_scalar_vector_vector_0<Real>,
};

}  // namespace
}  // namespace amplgen::abi1
