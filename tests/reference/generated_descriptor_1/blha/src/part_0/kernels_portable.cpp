// The kernels for any processor, in double precision. Written by amplgen.
#include <amplgen/internal/open_loop.hpp>
#include <amplgen/internal/portable_lanes.hpp>

#define AMPLGEN_KERNEL_SET portable
#define AMPLGEN_TREE_KERNEL(name) template void name(const TreeCall<double>&);
#define AMPLGEN_LOOP_KERNEL(name) template void name(const StepCall<double>&);
#define AMPLGEN_TRACE_KERNEL(name) template void name(const double*, int, int, Complex<double>*);

#include "kernels/tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7.hpp"
#include "kernels/tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55.hpp"
#include "kernels/tree_number_from_weylbar_weyl_vector_3de1e40d70b03d8f.hpp"
#include "kernels/tree_vector_from_weylbar_weyl_db24435a60dc3eec.hpp"
#include "kernels/tree_number_from_weylbar_weyl_vector_0eed8afc6f0542ac.hpp"
#include "kernels/tree_number_from_weylbar_weyl_vector_f633509c74c7daa4.hpp"
#include "kernels/loop_weylbar_from_weylbar_vector_391913cea0ad6b2c.hpp"
#include "kernels/loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7.hpp"
#include "kernels/loop_weylbar_from_vector_weylbar_46a6104e25a885b7.hpp"
#include "kernels/loop_weylbar_from_weylbar_vector_ade266c7426b7bd2.hpp"
#include "kernels/loop_vector_from_weylbar_weyl_da923bf0075ba97f.hpp"
#include "kernels/loop_weylbar_from_vector_weylbar_56f1f19ff1210c21.hpp"
#include "kernels/close_loop_e1a6b771cefcc9c7.hpp"
