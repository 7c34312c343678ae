// Compiled for AVX2, and linked after the units for narrower instruction sets.
#include "runtime/lanes/pack_algebra.hpp"

namespace amplgen {

template std::unique_ptr<LaneAlgebra> make_pack_algebra(const abi1::Plan&, const abi2::Kernels<4>&,
                                                        const Values<double>&);

}  // namespace amplgen
