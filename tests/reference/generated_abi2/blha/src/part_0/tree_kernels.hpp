// The vertices of trees, each with the propagator behind it, in Weyl components. Written by amplgen.
//
// j0, j1, ... are the currents at a vertex and p0, p1, ... their momenta. A kernel adds to a current or to an amplitude.
#pragma once

#include <amplgen/internal/kernel_calls.hpp>

namespace amplgen::abi1 {
namespace {

template <class Real>
void tree_number_from_weylbar_weyl_vector_0(const TreeCall<Real>& call) {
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

template <class Real>
void tree_vector_from_weylbar_weyl_1(const TreeCall<Real>& call) {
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
    Complex<Real> x7 = times_i(x6);
    Complex<Real> x8 = x4 - x5;
    Complex<Real> x9 = x0 - x1;
    Complex<Real> x10 = times_i(x9);
    call.out[4 * helicity + 0] += call.factor * x3;
    call.out[4 * helicity + 1] += call.factor * x7;
    call.out[4 * helicity + 2] += call.factor * x8;
    call.out[4 * helicity + 3] += call.factor * x10;
  }
}

template <class Real>
void tree_number_from_weylbar_weyl_vector_2(const TreeCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Complex<Real>* j1 = call.attached.current(1, helicity);
    const Complex<Real>* j2 = call.attached.current(2, helicity);
    Complex<Real> x0 = j2[0] - j2[3];
    Complex<Real> x1 = x0 * j1[0];
    Complex<Real> x2 = j2[1] + times_i(-j2[2]);
    Complex<Real> x3 = x2 * j1[1];
    Complex<Real> x4 = x1 - x3;
    Complex<Real> x5 = x4 * j0[0];
    Complex<Real> x6 = j2[0] + j2[3];
    Complex<Real> x7 = x6 * j1[1];
    Complex<Real> x8 = j2[1] + times_i(j2[2]);
    Complex<Real> x9 = x8 * j1[0];
    Complex<Real> x10 = x7 - x9;
    Complex<Real> x11 = x10 * j0[1];
    Complex<Real> x12 = x5 + x11;
    call.out[helicity] += call.factor * x12;
  }
}

template <class Real>
void tree_vector_from_weylbar_weyl_3(const TreeCall<Real>& call) {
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

template <class Real>
void tree_number_from_weylbar_weyl_vector_4(const TreeCall<Real>& call) {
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
    Complex<Real> x13 = Real(2.0) * x12;
    call.out[helicity] += call.factor * x13;
  }
}

template <class Real>
void tree_number_from_weylbar_weyl_vector_5(const TreeCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    const Complex<Real>* j1 = call.attached.current(1, helicity);
    const Complex<Real>* j2 = call.attached.current(2, helicity);
    Complex<Real> x0 = j2[0] - j2[3];
    Complex<Real> x1 = x0 * j1[0];
    Complex<Real> x2 = j2[1] + times_i(-j2[2]);
    Complex<Real> x3 = x2 * j1[1];
    Complex<Real> x4 = x1 - x3;
    Complex<Real> x5 = x4 * j0[0];
    Complex<Real> x6 = j2[0] + j2[3];
    Complex<Real> x7 = x6 * j1[1];
    Complex<Real> x8 = j2[1] + times_i(j2[2]);
    Complex<Real> x9 = x8 * j1[0];
    Complex<Real> x10 = x7 - x9;
    Complex<Real> x11 = x10 * j0[1];
    Complex<Real> x12 = x5 + x11;
    Complex<Real> x13 = Real(2.0) * x12;
    call.out[helicity] += call.factor * x13;
  }
}

template <class Real>
constexpr std::array<void (*)(const TreeCall<Real>&), 6> trees{
    tree_number_from_weylbar_weyl_vector_0<Real>,
    tree_vector_from_weylbar_weyl_1<Real>,
    tree_number_from_weylbar_weyl_vector_2<Real>,
    tree_vector_from_weylbar_weyl_3<Real>,
    tree_number_from_weylbar_weyl_vector_4<Real>,
    tree_number_from_weylbar_weyl_vector_5<Real>,
};

}  // namespace
}  // namespace amplgen::abi1
