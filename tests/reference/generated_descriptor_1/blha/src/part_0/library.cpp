// The parameters, couplings and channels of the library. Written by amplgen; its docs/generated-code.md explains each table.
#include <amplgen/internal/descriptor.hpp>

namespace amplgen_generated_0 {

using namespace amplgen::descriptor;

extern const Descriptor kernels;
extern const Descriptor amplitude_0;

constexpr const Descriptor* plans[] = {
  &amplitude_0,
};

constexpr const char* processes[] = {
  "u u~ > e- e+",
};

constexpr Section library_sections[] = {
  {"processes", "", processes, 1},
  table("channels", "plan incoming identical_permutations legs",
    "0 2 1 ['u' 2 0  'u~' -2 1  'e-' 11 3  'e+' -11 2];"
  ),
  {"plans", "", plans, 1},
  {"kernels", "", &kernels, 1},
  table("rationals", "numerator denominator",
    "0 1; 1 1; 2 1; -1 1; 1 2; 2 3; -1 2; 1 6; 4 1; -3 1; -1 24; -1 3; -1 6; 3 1; -4 1; 4 3; 14 3;"
  ),
  table("operations", "kind a b",
    "1 0 0; 1 1 0; 0 0 0; 3 0 0; 5 2 3; 7 4 0; 1 2 0; 5 5 6; 0 2 0; 0 3 0; 0 4 0; 0 5 0; 0 6 0; 0 7 0; 0 8 0;"
    "0 9 0; 0 10 0; 0 11 0; 0 12 0; 0 13 0; 0 14 0; 0 15 0; 0 16 0; 0 17 0; 0 18 0; 0 19 0; 0 20 0; 0 21 0; 0 22 0;"
    "0 23 0; 0 24 0; 0 25 0; 5 30 30; 5 31 30; 1 3 0; 2 0 0; 5 35 34; 5 33 36; 4 32 37; 7 38 0; 0 28 0; 0 29 0;"
    "5 40 40; 5 41 40; 5 43 36; 4 42 44; 7 45 0; 0 32 0; 0 33 0; 5 47 47; 5 48 47; 5 50 36; 4 49 51; 7 52 0;"
    "0 36 0; 0 37 0; 5 54 54; 5 55 54; 5 57 36; 4 56 58; 7 59 0; 0 40 0; 5 61 3; 7 62 0; 5 63 6; 6 46 0; 5 65 53;"
    "5 66 66; 5 67 34; 4 68 1; 7 69 0; 6 70 0; 5 71 64; 6 66 0; 5 73 72; 6 72 0; 5 75 53; 5 76 6; 5 60 60; 5 77 77;"
    "6 79 0; 5 78 80; 1 4 0; 5 81 82; 0 48 0; 0 49 0; 0 50 0; 0 51 0; 5 47 34; 4 88 40; 1 5 0; 5 35 90; 5 64 91;"
    "5 64 36; 5 70 70; 5 94 74; 5 95 91; 1 6 0; 5 35 97; 5 74 98; 4 96 99; 5 35 82; 5 74 101; 5 95 36; 4 102 103;"
    "5 7 7; 5 3 3; 6 106 0; 5 105 107; 5 108 64; 1 7 0; 5 109 110; 1 8 0; 5 35 112; 5 95 113; 1 9 0; 5 35 115;"
    "5 74 116; 4 114 117; 5 108 118; 1 10 0; 5 35 120; 5 119 121; 5 94 105; 5 123 107; 5 124 74; 5 125 110; 1 11 0;"
    "5 35 127; 5 109 128; 5 119 120; 1 12 0; 5 35 131; 5 125 132; 5 131 106; 1 15 0; 5 134 135; 1 16 0; 4 137 136;"
    "5 6 3; 6 139 0; 5 2 140; 4 0 0; 5 141 142; 5 141 0;"
  ),
  table("parameters", "name value derived start range fixed_because slha",
    "'alpha_s' 2 0 0.118 2 '' 'SMINPUTS 3'; 'gs' 7 1 0 0 '' '';"
    "'mass.d' 8 0 0 1 'the code was generated for a massless d' 'MASS 1';"
    "'width.d' 9 0 0 1 'a massless particle has no width' 'DECAY 1';"
    "'mass.u' 10 0 0 1 'the code was generated for a massless u' 'MASS 2';"
    "'width.u' 11 0 0 1 'a massless particle has no width' 'DECAY 2';"
    "'mass.s' 12 0 0 1 'the code was generated for a massless s' 'MASS 3';"
    "'width.s' 13 0 0 1 'a massless particle has no width' 'DECAY 3';"
    "'mass.c' 14 0 0 1 'the code was generated for a massless c' 'MASS 4';"
    "'width.c' 15 0 0 1 'a massless particle has no width' 'DECAY 4';"
    "'mass.b' 16 0 0 1 'the code was generated for a massless b' 'MASS 5';"
    "'width.b' 17 0 0 1 'a massless particle has no width' 'DECAY 5';"
    "'mass.e' 18 0 0 1 'the code was generated for a massless e-' 'MASS 11';"
    "'width.e' 19 0 0 1 'a massless particle has no width' 'DECAY 11';"
    "'mass.mu' 20 0 0 1 'the code was generated for a massless mu-' 'MASS 13';"
    "'width.mu' 21 0 0 1 'a massless particle has no width' 'DECAY 13';"
    "'mass.ta' 22 0 0 1 'the code was generated for a massless ta-' 'MASS 15';"
    "'width.ta' 23 0 0 1 'a massless particle has no width' 'DECAY 15';"
    "'mass.ve' 24 0 0 1 'the code was generated for a massless ve' 'MASS 12';"
    "'width.ve' 25 0 0 1 'a massless particle has no width' 'DECAY 12';"
    "'mass.vm' 26 0 0 1 'the code was generated for a massless vm' 'MASS 14';"
    "'width.vm' 27 0 0 1 'a massless particle has no width' 'DECAY 14';"
    "'mass.vt' 28 0 0 1 'the code was generated for a massless vt' 'MASS 16';"
    "'width.vt' 29 0 0 1 'a massless particle has no width' 'DECAY 16'; 'mass.t' 30 0 173 2 '' 'MASS 6';"
    "'width.t' 31 0 0 1 '' 'DECAY 6'; 'squared_mass.t' 38 1 0 0 '' ''; 'complex_mass.t' 39 1 0 0 '' '';"
    "'mass.z' 40 0 91.1876 2 '' 'MASS 23'; 'width.z' 41 0 2.4952 1 '' 'DECAY 23'; 'squared_mass.z' 45 1 0 0 '' '';"
    "'complex_mass.z' 46 1 0 0 '' ''; 'mass.w' 47 0 80.379 2 '' 'MASS 24'; 'width.w' 48 0 2.085 1 '' 'DECAY 24';"
    "'squared_mass.w' 52 1 0 0 '' ''; 'complex_mass.w' 53 1 0 0 '' ''; 'mass.h' 54 0 125 2 '' 'MASS 25';"
    "'width.h' 55 0 0.00407 1 '' 'DECAY 25'; 'squared_mass.h' 59 1 0 0 '' ''; 'complex_mass.h' 60 1 0 0 '' '';"
    "'alpha' 61 0 0.007547169811320755 2 '' '1/SMINPUTS 1'; 'e' 64 1 0 0 '' ''; 'cw' 66 1 0 0 '' '';"
    "'sw' 70 1 0 0 '' ''; 'gw' 72 1 0 0 '' ''; 'gz' 74 1 0 0 '' ''; 'vev' 77 1 0 0 '' '';"
    "'higgs_quartic' 83 1 0 0 '' '';"
    "'ckm.lambda' 84 0 0 0 'it is zero in the card, so the code was generated without the vertices that need it' 'WOLFENSTEIN 1';"
    "'ckm.a' 85 0 0 0 'it is zero in the card, so the code was generated without the vertices that need it' 'WOLFENSTEIN 2';"
    "'ckm.rho' 86 0 0 0 'it is zero in the card, so the code was generated without the vertices that need it' 'WOLFENSTEIN 3';"
    "'ckm.eta' 87 0 0 0 'it is zero in the card, so the code was generated without the vertices that need it' 'WOLFENSTEIN 4';"
    "'ckm.s23' 0 1 0 0 '' ''; 'ckm.ub' 0 1 0 0 '' ''; 'ckm.c12' 1 1 0 0 '' ''; 'ckm.c23' 1 1 0 0 '' '';"
    "'ckm.c13' 1 1 0 0 '' ''; 'ckm.ud' 1 1 0 0 '' ''; 'ckm.us' 0 1 0 0 '' ''; 'ckm.cd' 0 1 0 0 '' '';"
    "'ckm.cs' 1 1 0 0 '' ''; 'ckm.cb' 0 1 0 0 '' ''; 'ckm.td' 0 1 0 0 '' ''; 'ckm.ts' 0 1 0 0 '' '';"
    "'ckm.tb' 1 1 0 0 '' '';"
  ),
  table("requirements", "value text",
    "47 'real_mass.w > 0'; 89 'real_mass.z > real_mass.w'; 1 'ckm.lambda^2 < 1'; 1 'ckm.s23^2 < 1';"
    "1 'ckm.ub*conj(ckm.ub) < 1';"
  ),
  table("masses", "mass squared",
    "0 0; 39 38; 46 45;"
  ),
  table("constants", "pole logarithm finite",
    "0 0 1; 143 144 143;"
  ),
};
constexpr Descriptor library(1, library_sections);

extern "C" [[gnu::visibility("default")]] const Library* amplgen_olp_library() {
  return as_library(library);
}

}  // namespace amplgen_generated_0
