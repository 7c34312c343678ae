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
    {"u", 2, 0}, {"u~", -2, 1}, {"e+", -11, 2}, {"e-", 11, 3},
};

constexpr Index heavy_flavours[] = {
    1,
};

constexpr Rational rationals[] = {
    {0, 1}, {2, 1}, {-1, 1}, {1, 1}, {1, 2}, {2, 3}, {-1, 2}, {1, 6}, {4, 1}, {-3, 1}, {-1, 24}, {-1, 3}, {-1, 6},
    {3, 1}, {-4, 1},
};

constexpr Operation operations[] = {
    {1, 0, 0}, {0, 0, 0}, {3, 0, 0}, {5, 1, 2}, {7, 3, 0}, {1, 1, 0}, {5, 4, 5}, {0, 2, 0}, {0, 3, 0}, {0, 4, 0},
    {0, 5, 0}, {0, 6, 0}, {0, 7, 0}, {0, 8, 0}, {0, 9, 0}, {0, 10, 0}, {0, 11, 0}, {0, 12, 0}, {0, 13, 0}, {0, 14, 0},
    {0, 15, 0}, {0, 16, 0}, {0, 17, 0}, {0, 18, 0}, {0, 19, 0}, {0, 20, 0}, {0, 21, 0}, {0, 22, 0}, {0, 23, 0},
    {0, 24, 0}, {0, 25, 0}, {5, 29, 29}, {5, 30, 29}, {1, 2, 0}, {2, 0, 0}, {5, 34, 33}, {5, 32, 35}, {4, 31, 36},
    {7, 37, 0}, {0, 28, 0}, {0, 29, 0}, {5, 39, 39}, {5, 40, 39}, {5, 42, 35}, {4, 41, 43}, {7, 44, 0}, {0, 32, 0},
    {0, 33, 0}, {5, 46, 46}, {5, 47, 46}, {5, 49, 35}, {4, 48, 50}, {7, 51, 0}, {0, 36, 0}, {0, 37, 0}, {5, 53, 53},
    {5, 54, 53}, {5, 56, 35}, {4, 55, 57}, {7, 58, 0}, {0, 40, 0}, {5, 60, 2}, {7, 61, 0}, {5, 62, 5}, {6, 45, 0},
    {5, 64, 52}, {5, 65, 65}, {5, 66, 33}, {1, 3, 0}, {4, 67, 68}, {7, 69, 0}, {6, 70, 0}, {5, 71, 63}, {6, 65, 0},
    {5, 73, 72}, {6, 72, 0}, {5, 75, 52}, {5, 76, 5}, {5, 59, 59}, {5, 77, 77}, {6, 79, 0}, {5, 78, 80}, {1, 4, 0},
    {5, 81, 82}, {0, 48, 0}, {0, 49, 0}, {0, 50, 0}, {0, 51, 0}, {5, 46, 33}, {4, 88, 39}, {1, 5, 0}, {5, 34, 90},
    {5, 63, 91}, {5, 63, 35}, {5, 70, 70}, {5, 94, 74}, {5, 95, 91}, {1, 6, 0}, {5, 34, 97}, {5, 74, 98}, {4, 96, 99},
    {5, 34, 82}, {5, 74, 101}, {5, 95, 35}, {4, 102, 103}, {5, 6, 6}, {5, 2, 2}, {6, 106, 0}, {5, 105, 107},
    {5, 108, 63}, {1, 7, 0}, {5, 109, 110}, {1, 8, 0}, {5, 34, 112}, {5, 95, 113}, {1, 9, 0}, {5, 34, 115},
    {5, 74, 116}, {4, 114, 117}, {5, 108, 118}, {1, 10, 0}, {5, 34, 120}, {5, 119, 121}, {5, 94, 105}, {5, 123, 107},
    {5, 124, 74}, {5, 125, 110}, {1, 11, 0}, {5, 34, 127}, {5, 109, 128}, {5, 119, 120}, {1, 12, 0}, {5, 34, 131},
    {5, 125, 132},
};

constexpr Parameter parameters[] = {
    {"alpha_s", 1, false, 0.118, 2, "", "SMINPUTS 3"}, {"gs", 6, true, 0.0, 0, "", ""},
    {"mass.d", 7, false, 0.0, 1, "the code was generated for a massless d", "MASS 1"},
    {"width.d", 8, false, 0.0, 1, "a massless particle has no width", "DECAY 1"},
    {"mass.u", 9, false, 0.0, 1, "the code was generated for a massless u", "MASS 2"},
    {"width.u", 10, false, 0.0, 1, "a massless particle has no width", "DECAY 2"},
    {"mass.s", 11, false, 0.0, 1, "the code was generated for a massless s", "MASS 3"},
    {"width.s", 12, false, 0.0, 1, "a massless particle has no width", "DECAY 3"},
    {"mass.c", 13, false, 0.0, 1, "the code was generated for a massless c", "MASS 4"},
    {"width.c", 14, false, 0.0, 1, "a massless particle has no width", "DECAY 4"},
    {"mass.b", 15, false, 0.0, 1, "the code was generated for a massless b", "MASS 5"},
    {"width.b", 16, false, 0.0, 1, "a massless particle has no width", "DECAY 5"},
    {"mass.e", 17, false, 0.0, 1, "the code was generated for a massless e-", "MASS 11"},
    {"width.e", 18, false, 0.0, 1, "a massless particle has no width", "DECAY 11"},
    {"mass.mu", 19, false, 0.0, 1, "the code was generated for a massless mu-", "MASS 13"},
    {"width.mu", 20, false, 0.0, 1, "a massless particle has no width", "DECAY 13"},
    {"mass.ta", 21, false, 0.0, 1, "the code was generated for a massless ta-", "MASS 15"},
    {"width.ta", 22, false, 0.0, 1, "a massless particle has no width", "DECAY 15"},
    {"mass.ve", 23, false, 0.0, 1, "the code was generated for a massless ve", "MASS 12"},
    {"width.ve", 24, false, 0.0, 1, "a massless particle has no width", "DECAY 12"},
    {"mass.vm", 25, false, 0.0, 1, "the code was generated for a massless vm", "MASS 14"},
    {"width.vm", 26, false, 0.0, 1, "a massless particle has no width", "DECAY 14"},
    {"mass.vt", 27, false, 0.0, 1, "the code was generated for a massless vt", "MASS 16"},
    {"width.vt", 28, false, 0.0, 1, "a massless particle has no width", "DECAY 16"},
    {"mass.t", 29, false, 173.0, 2, "", "MASS 6"}, {"width.t", 30, false, 0.0, 1, "", "DECAY 6"},
    {"squared_mass.t", 37, true, 0.0, 0, "", ""}, {"complex_mass.t", 38, true, 0.0, 0, "", ""},
    {"mass.z", 39, false, 91.1876, 2, "", "MASS 23"}, {"width.z", 40, false, 2.4952, 1, "", "DECAY 23"},
    {"squared_mass.z", 44, true, 0.0, 0, "", ""}, {"complex_mass.z", 45, true, 0.0, 0, "", ""},
    {"mass.w", 46, false, 80.379, 2, "", "MASS 24"}, {"width.w", 47, false, 2.085, 1, "", "DECAY 24"},
    {"squared_mass.w", 51, true, 0.0, 0, "", ""}, {"complex_mass.w", 52, true, 0.0, 0, "", ""},
    {"mass.h", 53, false, 125.0, 2, "", "MASS 25"}, {"width.h", 54, false, 0.00407, 1, "", "DECAY 25"},
    {"squared_mass.h", 58, true, 0.0, 0, "", ""}, {"complex_mass.h", 59, true, 0.0, 0, "", ""},
    {"alpha", 60, false, 0.007547169811320755, 2, "", "1/SMINPUTS 1"}, {"e", 63, true, 0.0, 0, "", ""},
    {"cw", 65, true, 0.0, 0, "", ""}, {"sw", 70, true, 0.0, 0, "", ""}, {"gw", 72, true, 0.0, 0, "", ""},
    {"gz", 74, true, 0.0, 0, "", ""}, {"vev", 77, true, 0.0, 0, "", ""}, {"higgs_quartic", 83, true, 0.0, 0, "", ""},
    {"ckm.lambda", 84, false, 0.0, 0, "it is zero in the card, so the code was generated without the vertices that need it", "WOLFENSTEIN 1"},
    {"ckm.a", 85, false, 0.0, 0, "it is zero in the card, so the code was generated without the vertices that need it", "WOLFENSTEIN 2"},
    {"ckm.rho", 86, false, 0.0, 0, "it is zero in the card, so the code was generated without the vertices that need it", "WOLFENSTEIN 3"},
    {"ckm.eta", 87, false, 0.0, 0, "it is zero in the card, so the code was generated without the vertices that need it", "WOLFENSTEIN 4"},
    {"ckm.s23", 0, true, 0.0, 0, "", ""}, {"ckm.ub", 0, true, 0.0, 0, "", ""}, {"ckm.c12", 68, true, 0.0, 0, "", ""},
    {"ckm.c23", 68, true, 0.0, 0, "", ""}, {"ckm.c13", 68, true, 0.0, 0, "", ""}, {"ckm.ud", 68, true, 0.0, 0, "", ""},
    {"ckm.us", 0, true, 0.0, 0, "", ""}, {"ckm.cd", 0, true, 0.0, 0, "", ""}, {"ckm.cs", 68, true, 0.0, 0, "", ""},
    {"ckm.cb", 0, true, 0.0, 0, "", ""}, {"ckm.td", 0, true, 0.0, 0, "", ""}, {"ckm.ts", 0, true, 0.0, 0, "", ""},
    {"ckm.tb", 68, true, 0.0, 0, "", ""},
};

constexpr Requirement requirements[] = {
    {46, "real_mass.w > 0"}, {89, "real_mass.z > real_mass.w"}, {68, "ckm.lambda^2 < 1"}, {68, "ckm.s23^2 < 1"},
    {68, "ckm.ub*conj(ckm.ub) < 1"},
};

constexpr Mass masses[] = {
    {0, 0}, {38, 37}, {45, 44},
};

constexpr const Plan* plans[] = {
    &amplitude_0,
};

constexpr Channel channels[] = {
    {"u u~ > e+ e-", 0, 2, 1, legs_0},
};

constexpr Index step_operations[] = {
    76, 64, 84, 76, 64, 84, 2,
};

constexpr Library library{
    /*order=*/1,
    /*scheme=*/0,
    /*light_flavours=*/5,
    heavy_flavours,
    rationals,
    operations,
    parameters,
    requirements,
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

extern "C" [[gnu::visibility("default")]] const Library* kernel_files_library() { return &library; }

}  // namespace amplgen_generated
