// The tree kernels in double precision. Written by amplgen.
#include "tree_kernels.hpp"

namespace amplgen_generated_0 {
using namespace amplgen::abi1;
extern const TreeKernels<double> trees_in_double{trees<double>};
}  // namespace amplgen_generated_0
