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
    {"u", 2, 0}, {"u~", -2, 1}, {"t", 6, 3}, {"t~", -6, 2},
};

constexpr Index heavy_flavours[] = {
    1,
};

constexpr Rational rationals[] = {
    {0, 1}, {2, 1}, {-1, 1}, {1, 1}, {1, 2}, {3, 8}, {5, 16}, {-3, 16}, {1, 48}, {-1, 24}, {7, 48}, {1, 16}, {1, 3},
    {3, 16}, {1, 4}, {-1, 4}, {-2, 3}, {-7, 3}, {-1, 6},
};

constexpr Operation operations[] = {
    {1, 0, 0}, {0, 0, 0}, {3, 0, 0}, {5, 1, 2}, {7, 3, 0}, {1, 1, 0}, {5, 4, 5}, {0, 2, 0}, {0, 3, 0}, {0, 4, 0},
    {0, 5, 0}, {0, 6, 0}, {0, 7, 0}, {0, 8, 0}, {0, 9, 0}, {0, 10, 0}, {0, 11, 0}, {0, 12, 0}, {0, 13, 0}, {0, 14, 0},
    {0, 15, 0}, {0, 16, 0}, {0, 17, 0}, {0, 18, 0}, {0, 19, 0}, {0, 20, 0}, {0, 21, 0}, {0, 22, 0}, {0, 23, 0},
    {0, 24, 0}, {0, 25, 0}, {5, 29, 29}, {0, 27, 0}, {0, 28, 0}, {5, 32, 32}, {5, 33, 32}, {1, 2, 0}, {2, 0, 0},
    {5, 37, 36}, {5, 35, 38}, {4, 34, 39}, {7, 40, 0}, {0, 31, 0}, {0, 32, 0}, {5, 42, 42}, {5, 43, 42}, {5, 45, 38},
    {4, 44, 46}, {7, 47, 0}, {0, 35, 0}, {0, 36, 0}, {5, 49, 49}, {5, 50, 49}, {5, 52, 38}, {4, 51, 53}, {7, 54, 0},
    {0, 39, 0}, {5, 56, 2}, {7, 57, 0}, {5, 58, 5}, {6, 41, 0}, {5, 60, 48}, {5, 61, 61}, {5, 62, 36}, {1, 3, 0},
    {4, 63, 64}, {7, 65, 0}, {6, 66, 0}, {5, 67, 59}, {6, 61, 0}, {5, 69, 68}, {6, 68, 0}, {5, 71, 48}, {5, 72, 5},
    {5, 55, 55}, {5, 73, 73}, {6, 75, 0}, {5, 74, 76}, {1, 4, 0}, {5, 77, 78}, {0, 47, 0}, {0, 48, 0}, {0, 49, 0},
    {0, 50, 0}, {5, 42, 36}, {4, 84, 32}, {5, 6, 38}, {5, 6, 6}, {5, 2, 2}, {6, 88, 0}, {5, 87, 89}, {1, 5, 0},
    {5, 37, 91}, {5, 90, 92}, {1, 6, 0}, {5, 37, 94}, {5, 90, 95}, {1, 7, 0}, {5, 37, 97}, {5, 90, 98}, {5, 87, 6},
    {5, 100, 89}, {5, 101, 97}, {1, 8, 0}, {5, 101, 103}, {5, 100, 6}, {5, 105, 89}, {1, 9, 0}, {5, 37, 107},
    {5, 106, 108}, {1, 10, 0}, {5, 37, 110}, {5, 106, 111}, {1, 11, 0}, {5, 37, 113}, {5, 90, 114}, {1, 12, 0},
    {5, 37, 116}, {5, 101, 117}, {1, 13, 0}, {5, 37, 119}, {5, 90, 120}, {1, 14, 0}, {5, 37, 122}, {5, 90, 123},
    {5, 31, 87}, {5, 125, 89}, {1, 15, 0}, {5, 37, 127}, {5, 126, 128},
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
    {"mass.t", 29, false, 173.0, 2, "", "MASS 6"},
    {"width.t", 30, false, 0.0, 1, "an external particle has no width", "DECAY 6"},
    {"squared_mass.t", 31, true, 0.0, 0, "", ""}, {"mass.z", 32, false, 91.1876, 2, "", "MASS 23"},
    {"width.z", 33, false, 2.4952, 1, "", "DECAY 23"}, {"squared_mass.z", 40, true, 0.0, 0, "", ""},
    {"complex_mass.z", 41, true, 0.0, 0, "", ""}, {"mass.w", 42, false, 80.379, 2, "", "MASS 24"},
    {"width.w", 43, false, 2.085, 1, "", "DECAY 24"}, {"squared_mass.w", 47, true, 0.0, 0, "", ""},
    {"complex_mass.w", 48, true, 0.0, 0, "", ""}, {"mass.h", 49, false, 125.0, 2, "", "MASS 25"},
    {"width.h", 50, false, 0.00407, 1, "", "DECAY 25"}, {"squared_mass.h", 54, true, 0.0, 0, "", ""},
    {"complex_mass.h", 55, true, 0.0, 0, "", ""}, {"alpha", 56, false, 0.007547169811320755, 2, "", "1/SMINPUTS 1"},
    {"e", 59, true, 0.0, 0, "", ""}, {"cw", 61, true, 0.0, 0, "", ""}, {"sw", 66, true, 0.0, 0, "", ""},
    {"gw", 68, true, 0.0, 0, "", ""}, {"gz", 70, true, 0.0, 0, "", ""}, {"vev", 73, true, 0.0, 0, "", ""},
    {"higgs_quartic", 79, true, 0.0, 0, "", ""},
    {"ckm.lambda", 80, false, 0.0, 0, "it is zero in the card, so the code was generated without the vertices that need it", "WOLFENSTEIN 1"},
    {"ckm.a", 81, false, 0.0, 0, "it is zero in the card, so the code was generated without the vertices that need it", "WOLFENSTEIN 2"},
    {"ckm.rho", 82, false, 0.0, 0, "it is zero in the card, so the code was generated without the vertices that need it", "WOLFENSTEIN 3"},
    {"ckm.eta", 83, false, 0.0, 0, "it is zero in the card, so the code was generated without the vertices that need it", "WOLFENSTEIN 4"},
    {"ckm.s23", 0, true, 0.0, 0, "", ""}, {"ckm.ub", 0, true, 0.0, 0, "", ""}, {"ckm.c12", 64, true, 0.0, 0, "", ""},
    {"ckm.c23", 64, true, 0.0, 0, "", ""}, {"ckm.c13", 64, true, 0.0, 0, "", ""}, {"ckm.ud", 64, true, 0.0, 0, "", ""},
    {"ckm.us", 0, true, 0.0, 0, "", ""}, {"ckm.cd", 0, true, 0.0, 0, "", ""}, {"ckm.cs", 64, true, 0.0, 0, "", ""},
    {"ckm.cb", 0, true, 0.0, 0, "", ""}, {"ckm.td", 0, true, 0.0, 0, "", ""}, {"ckm.ts", 0, true, 0.0, 0, "", ""},
    {"ckm.tb", 64, true, 0.0, 0, "", ""},
};

constexpr Requirement requirements[] = {
    {42, "real_mass.w > 0"}, {85, "real_mass.z > real_mass.w"}, {64, "ckm.lambda^2 < 1"}, {64, "ckm.s23^2 < 1"},
    {64, "ckm.ub*conj(ckm.ub) < 1"},
};

constexpr Mass masses[] = {
    {0, 0}, {29, 31},
};

constexpr const Plan* plans[] = {
    &amplitude_0,
};

constexpr Channel channels[] = {
    {"u u~ > t t~", 0, 2, 1, legs_0},
};

constexpr Index step_operations[] = {
    428, 128, 192, 64, 84, 192, 128, 40, 76, 76, 76, 64, 84, 184, 184, 2,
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

extern "C" [[gnu::visibility("default")]] const Library* massive_library() { return &library; }

}  // namespace amplgen_generated
