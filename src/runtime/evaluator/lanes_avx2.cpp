// Compiled for AVX2, and linked after the units for narrower instruction sets.
#include "runtime/evaluator/pack_algebra.hpp"

namespace amplgen {

template std::unique_ptr<LaneAlgebra> make_pack_algebra(const program::Plan&, const program::KernelSet<Pack<4>>&,
                                                        const Values<double>&);

}  // namespace amplgen
