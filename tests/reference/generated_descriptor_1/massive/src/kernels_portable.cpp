// The kernels for any processor, in double precision. Written by amplgen.
#include <amplgen/internal/open_loop.hpp>
#include <amplgen/internal/portable_lanes.hpp>

#define AMPLGEN_KERNEL_SET portable
#define AMPLGEN_TREE_KERNEL(name) template void name(const TreeCall<double>&);
#define AMPLGEN_LOOP_KERNEL(name) template void name(const StepCall<double>&);
#define AMPLGEN_TRACE_KERNEL(name) template void name(const double*, int, int, Complex<double>*);

#include "kernels/tree_number_from_diracbar_dirac_vector_57960c77a7c07ed1.hpp"
#include "kernels/tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55.hpp"
#include "kernels/tree_vector_from_diracbar_dirac_ccb2c0d76de09c6e.hpp"
#include "kernels/tree_number_from_vector_vector_b9dad9b124169de8.hpp"
#include "kernels/tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7.hpp"
#include "kernels/tree_number_from_vector_vector_f892df588abce39a.hpp"
#include "kernels/tree_number_from_vector_vector_56066d782be7bd37.hpp"
#include "kernels/loop_vector_from_vector_vector_13bb531c9ed642fa.hpp"
#include "kernels/loop_vector_from_dirac_diracbar_1fbae8245c4d896b.hpp"
#include "kernels/loop_dirac_from_vector_dirac_fe31ad4c29d98f4e.hpp"
#include "kernels/loop_vector_from_weyl_weylbar_71ce88ace75d83f5.hpp"
#include "kernels/loop_weyl_from_vector_weyl_f566587f797751e9.hpp"
#include "kernels/loop_diracbar_from_vector_diracbar_7acea3c164374f26.hpp"
#include "kernels/loop_vector_from_diracbar_dirac_9fb9118509244843.hpp"
#include "kernels/loop_scalar_from_scalar_vector_8d4489f7c893f8a8.hpp"
#include "kernels/loop_weyl_from_weyl_vector_5dcaa4ddd26b5f1a.hpp"
#include "kernels/loop_weyl_from_weyl_vector_4c9249731569ece4.hpp"
#include "kernels/loop_weylbar_from_weylbar_vector_391913cea0ad6b2c.hpp"
#include "kernels/loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7.hpp"
#include "kernels/loop_weylbar_from_vector_weylbar_46a6104e25a885b7.hpp"
#include "kernels/loop_dirac_from_dirac_vector_d65d4f8d65c5ac65.hpp"
#include "kernels/loop_diracbar_from_diracbar_vector_f3a3638c5369ca0f.hpp"
#include "kernels/close_loop_e1a6b771cefcc9c7.hpp"
