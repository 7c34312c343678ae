// The vertex u~ u g, in a loop. Written by amplgen.
//
// Lorentz structure, as in a model file: gamma(3)
// Leg 1, a barred spinor of a left-handed line, takes `in`, the open loop, with the momentum q + offset.
// Leg 2, a spinor of a left-handed line, takes the current j0, with the momentum p0.
// Leg 3, a vector, leads on through a propagator, whose numerator is part of the result.
// `in` is the coefficient of one monomial in q. out(0, i) is component i for the same monomial, and
// out(1 + mu, i) for that monomial times q^mu. Spinors have Weyl components.
#pragma once

namespace amplgen::abi1::AMPLGEN_KERNEL_SET {

template <class Real>
void loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7(const StepCall<Real>& call) {
  for (int helicity = 0; helicity < call.attached.helicities; ++helicity) {
    const Complex<Real>* j0 = call.attached.current(0, helicity);
    Complex<Real> x0 = times_i(j0[0]);
    Complex<Real> x1 = times_i(j0[1]);
    for_each_coefficient<2, 4>(call, helicity, [&](const auto& in, const auto& out) AMPLGEN_INLINE {
      out.set(0, 0, out.get(0, 0).minus(x0, in[0]).minus(x1, in[1]));
      out.set(0, 1, out.get(0, 1).plus(x0, in[1]).plus(x1, in[0]));
      out.set(0, 2, out.get(0, 2).minus(j0[0], in[1]).plus(j0[1], in[0]));
      out.set(0, 3, out.get(0, 3).plus(x0, in[0]).minus(x1, in[1]));
    });
  }
}

AMPLGEN_LOOP_KERNEL(loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7)

}
