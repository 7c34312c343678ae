// The parameters, couplings and channels of the library. Written by amplgen; amplgen/internal/tables.hpp explains each table.
#include <qd/qd_real.h>

#include <amplgen/internal/tables.hpp>

namespace amplgen_generated {

using namespace amplgen::abi1;

extern const TreeKernels<double> trees_in_double;
extern const TreeKernels<dd_real> trees_in_double_double;
extern const TreeKernels<qd_real> trees_in_quad_double;
extern const Precisions<LoopKernels> portable_kernels, simd_kernels, avx512_kernels;
extern const Plan amplitude_0;

namespace {

constexpr ChannelLeg legs_0[] = {
    {"u", 2, 2}, {"u~", -2, 3}, {"d", 1, 1}, {"d~", -1, 0},
};

constexpr Rational rationals[] = {
    {0, 1}, {2, 1}, {1, 1}, {-1, 1}, {3, 8}, {5, 16}, {-3, 16}, {1, 48}, {-1, 24}, {7, 48}, {1, 3}, {3, 16}, {5, 24},
    {-2, 3}, {-7, 3},
};

constexpr Operation operations[] = {
    {1, 0, 0}, {0, 0, 0}, {3, 0, 0}, {5, 1, 2}, {7, 3, 0}, {1, 1, 0}, {5, 4, 5}, {1, 3, 0}, {2, 0, 0}, {5, 8, 7},
    {5, 6, 9}, {5, 6, 6}, {5, 2, 2}, {6, 12, 0}, {5, 11, 13}, {1, 4, 0}, {5, 8, 15}, {5, 14, 16}, {1, 5, 0},
    {5, 8, 18}, {5, 14, 19}, {1, 6, 0}, {5, 8, 21}, {5, 14, 22}, {5, 11, 6}, {5, 24, 13}, {5, 25, 21}, {1, 7, 0},
    {5, 25, 27}, {5, 24, 6}, {5, 29, 13}, {1, 8, 0}, {5, 8, 31}, {5, 30, 32}, {1, 9, 0}, {5, 8, 34}, {5, 30, 35},
    {1, 10, 0}, {5, 8, 37}, {5, 25, 38}, {1, 11, 0}, {5, 8, 40}, {5, 14, 41}, {1, 12, 0}, {5, 8, 43}, {5, 14, 44},
};

constexpr Parameter parameters[] = {
    {"alpha_s", 1, false, 0.118, 2, "", "SMINPUTS 3"}, {"gs", 6, true, 0.0, 0, "", ""},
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
    428, 64, 84, 84, 64, 40, 76, 76, 76, 64, 84, 84, 64, 76,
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

extern "C" [[gnu::visibility("default")]] const Library* reference_library() { return &library; }

}  // namespace amplgen_generated
