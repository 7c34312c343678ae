// Closes an open loop, by the trace over the index at which it was cut. Written by amplgen.
#pragma once

namespace amplgen::abi1::AMPLGEN_KERNEL_SET {

template <class Real>
void close_loop_e1a6b771cefcc9c7(const double* open_loop, int dimension, int monomials, Complex<Real>* out) {
  trace(open_loop, dimension, monomials, out);
}

AMPLGEN_TRACE_KERNEL(close_loop_e1a6b771cefcc9c7)

}
