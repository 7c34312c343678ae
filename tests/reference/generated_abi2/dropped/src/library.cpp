// The parameters, couplings and channels of the library. Written by amplgen; amplgen/internal/tables.hpp explains each table.
#include <qd/qd_real.h>

#include <amplgen/internal/pack_calls.hpp>
#include <amplgen/internal/tables.hpp>

namespace amplgen_generated {

using namespace amplgen::abi1;

extern const TreeKernels<double> trees_in_double;
extern const TreeKernels<dd_real> trees_in_double_double;
extern const TreeKernels<qd_real> trees_in_quad_double;
extern const Precisions<LoopKernels> portable_kernels;
extern const amplgen::abi2::Kernels<4> simd_kernels;
extern const amplgen::abi2::Kernels<8> avx512_kernels;
extern const Plan amplitude_0;

namespace {

constexpr ChannelLeg legs_0[] = {
    {"u", 2, 2}, {"u~", -2, 3}, {"d", 1, 1}, {"d~", -1, 0},
};

constexpr Rational rationals[] = {
    {0, 1}, {2, 1}, {1, 1}, {-1, 1}, {-3, 16}, {-1, 24}, {3, 16}, {1, 3}, {-2, 3}, {-7, 3}, {1, 2}, {-1, 6}, {7, 1},
};

constexpr Operation operations[] = {
    {1, 0, 0}, {0, 0, 0}, {3, 0, 0}, {5, 1, 2}, {7, 3, 0}, {1, 1, 0}, {5, 4, 5}, {1, 3, 0}, {2, 0, 0}, {5, 8, 7},
    {5, 6, 9}, {5, 6, 6}, {5, 2, 2}, {6, 12, 0}, {5, 11, 13}, {1, 4, 0}, {5, 8, 15}, {5, 14, 16}, {5, 11, 6},
    {5, 18, 6}, {5, 19, 13}, {1, 5, 0}, {5, 8, 21}, {5, 20, 22}, {1, 6, 0}, {5, 8, 24}, {5, 14, 25}, {1, 12, 0},
};

constexpr Parameter parameters[] = {
    {"alpha_s", 1, false, 0.118, 2, "", "SMINPUTS 3"}, {"gs", 6, true, 0.0, 0, "", ""},
    {"dropped diagrams", 27, true, 0.0, 0, "", ""},
};

constexpr Mass masses[] = {
    {0, 0},
};

constexpr const Plan* plans[] = {
    &amplitude_0,
};

constexpr Channel channels[] = {
    {"u u~ > d d~", 0, 2, 1, legs_0},
};

constexpr Index step_operations[] = {
    428, 64, 84, 64, 84, 84, 64, 2,
};

constexpr Library library{
    /*order=*/1,
    /*scheme=*/0,
    /*light_flavours=*/5,
    {},
    rationals,
    operations,
    parameters,
    {},
    masses,
    plans,
    channels,
    step_operations,
    {&trees_in_double, &trees_in_double_double, &trees_in_quad_double},
    &portable_kernels,
    &simd_kernels,
    &avx512_kernels,
};

}  // namespace

extern "C" [[gnu::visibility("default")]] const Library* dropped_library() { return &library; }

}  // namespace amplgen_generated
