// The other kernels for any processor. Written by amplgen.
#include <qd/qd_real.h>

#include <amplgen/internal/open_loop.hpp>

// These kernels only call the operations above, so optimising them would cost compile time and gain little.
#ifdef __clang__
#pragma clang optimize off
#else
#pragma GCC optimize("O0")
#endif
#include "loop_kernels.hpp"
#include "tree_kernels.hpp"

namespace amplgen_generated {
using namespace amplgen::abi1;
extern const TreeKernels<dd_real> trees_in_double_double{trees<dd_real>};
extern const TreeKernels<qd_real> trees_in_quad_double{trees<qd_real>};
extern const Precisions<LoopKernels> portable_kernels{loops<double>, loops<dd_real>, loops<qd_real>};
}  // namespace amplgen_generated
