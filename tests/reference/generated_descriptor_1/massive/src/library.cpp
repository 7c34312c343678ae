// The parameters, couplings and channels of the library. Written by amplgen; its docs/generated-code.md explains each table.
#include <amplgen/internal/descriptor.hpp>

namespace amplgen_generated {

using namespace amplgen::descriptor;

extern const Descriptor kernels;
extern const Descriptor amplitude_0;

constexpr const Descriptor* plans[] = {
  &amplitude_0,
};

constexpr const char* processes[] = {
  "u u~ > t t~",
};

constexpr Section library_sections[] = {
  {"processes", "", processes, 1},
  table("channels", "plan incoming identical_permutations legs",
    "0 2 1 ['u' 2 0  'u~' -2 1  't' 6 3  't~' -6 2];"
  ),
  {"plans", "", plans, 1},
  {"kernels", "", &kernels, 1},
  table("rationals", "numerator denominator",
    "0 1; 1 1; 2 1; -1 1; 1 2; 3 8; 5 16; -3 16; 1 48; -1 24; 7 48; 1 16; 1 3; 3 16; 1 4; -1 4; -2 3; -7 3; -1 6;"
    "4 3; 14 3; 23 3; -23 3; 2 3; -2 1; -8 3;"
  ),
  table("operations", "kind a b",
    "1 0 0; 1 1 0; 0 0 0; 3 0 0; 5 2 3; 7 4 0; 1 2 0; 5 5 6; 0 2 0; 0 3 0; 0 4 0; 0 5 0; 0 6 0; 0 7 0; 0 8 0;"
    "0 9 0; 0 10 0; 0 11 0; 0 12 0; 0 13 0; 0 14 0; 0 15 0; 0 16 0; 0 17 0; 0 18 0; 0 19 0; 0 20 0; 0 21 0; 0 22 0;"
    "0 23 0; 0 24 0; 0 25 0; 5 30 30; 0 27 0; 0 28 0; 5 33 33; 5 34 33; 1 3 0; 2 0 0; 5 38 37; 5 36 39; 4 35 40;"
    "7 41 0; 0 31 0; 0 32 0; 5 43 43; 5 44 43; 5 46 39; 4 45 47; 7 48 0; 0 35 0; 0 36 0; 5 50 50; 5 51 50; 5 53 39;"
    "4 52 54; 7 55 0; 0 39 0; 5 57 3; 7 58 0; 5 59 6; 6 42 0; 5 61 49; 5 62 62; 5 63 37; 4 64 1; 7 65 0; 6 66 0;"
    "5 67 60; 6 62 0; 5 69 68; 6 68 0; 5 71 49; 5 72 6; 5 56 56; 5 73 73; 6 75 0; 5 74 76; 1 4 0; 5 77 78; 0 47 0;"
    "0 48 0; 0 49 0; 0 50 0; 5 43 37; 4 84 33; 5 7 39; 5 7 7; 5 3 3; 6 88 0; 5 87 89; 1 5 0; 5 38 91; 5 90 92;"
    "1 6 0; 5 38 94; 5 90 95; 1 7 0; 5 38 97; 5 90 98; 5 87 7; 5 100 89; 5 101 97; 1 8 0; 5 101 103; 5 100 7;"
    "5 105 89; 1 9 0; 5 38 107; 5 106 108; 1 10 0; 5 38 110; 5 106 111; 1 11 0; 5 38 113; 5 90 114; 1 12 0;"
    "5 38 116; 5 101 117; 1 13 0; 5 38 119; 5 90 120; 1 14 0; 5 38 122; 5 90 123; 5 32 87; 5 125 89; 1 15 0;"
    "5 38 127; 5 126 128; 1 18 0; 5 130 88; 1 19 0; 5 131 132; 1 20 0; 4 134 133; 5 6 3; 6 136 0; 5 2 137; 1 21 0;"
    "1 22 0; 4 0 140; 4 0 0; 1 23 0; 4 141 143; 4 0 143; 9 32 0; 1 16 0; 5 147 146; 4 142 148; 1 24 0; 4 144 150;"
    "4 145 150; 5 6 146; 4 149 153; 1 25 0; 4 154 155; 4 151 150; 4 152 150; 4 156 153; 4 159 155; 5 138 157;"
    "5 138 158; 5 138 160;"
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
    "'width.t' 31 0 0 1 'an external particle has no width' 'DECAY 6'; 'squared_mass.t' 32 1 0 0 '' '';"
    "'mass.z' 33 0 91.1876 2 '' 'MASS 23'; 'width.z' 34 0 2.4952 1 '' 'DECAY 23'; 'squared_mass.z' 41 1 0 0 '' '';"
    "'complex_mass.z' 42 1 0 0 '' ''; 'mass.w' 43 0 80.379 2 '' 'MASS 24'; 'width.w' 44 0 2.085 1 '' 'DECAY 24';"
    "'squared_mass.w' 48 1 0 0 '' ''; 'complex_mass.w' 49 1 0 0 '' ''; 'mass.h' 50 0 125 2 '' 'MASS 25';"
    "'width.h' 51 0 0.00407 1 '' 'DECAY 25'; 'squared_mass.h' 55 1 0 0 '' ''; 'complex_mass.h' 56 1 0 0 '' '';"
    "'alpha' 57 0 0.007547169811320755 2 '' '1/SMINPUTS 1'; 'e' 60 1 0 0 '' ''; 'cw' 62 1 0 0 '' '';"
    "'sw' 66 1 0 0 '' ''; 'gw' 68 1 0 0 '' ''; 'gz' 70 1 0 0 '' ''; 'vev' 73 1 0 0 '' '';"
    "'higgs_quartic' 79 1 0 0 '' '';"
    "'ckm.lambda' 80 0 0 0 'it is zero in the card, so the code was generated without the vertices that need it' 'WOLFENSTEIN 1';"
    "'ckm.a' 81 0 0 0 'it is zero in the card, so the code was generated without the vertices that need it' 'WOLFENSTEIN 2';"
    "'ckm.rho' 82 0 0 0 'it is zero in the card, so the code was generated without the vertices that need it' 'WOLFENSTEIN 3';"
    "'ckm.eta' 83 0 0 0 'it is zero in the card, so the code was generated without the vertices that need it' 'WOLFENSTEIN 4';"
    "'ckm.s23' 0 1 0 0 '' ''; 'ckm.ub' 0 1 0 0 '' ''; 'ckm.c12' 1 1 0 0 '' ''; 'ckm.c23' 1 1 0 0 '' '';"
    "'ckm.c13' 1 1 0 0 '' ''; 'ckm.ud' 1 1 0 0 '' ''; 'ckm.us' 0 1 0 0 '' ''; 'ckm.cd' 0 1 0 0 '' '';"
    "'ckm.cs' 1 1 0 0 '' ''; 'ckm.cb' 0 1 0 0 '' ''; 'ckm.td' 0 1 0 0 '' ''; 'ckm.ts' 0 1 0 0 '' '';"
    "'ckm.tb' 1 1 0 0 '' '';"
  ),
  table("requirements", "value text",
    "43 'real_mass.w > 0'; 85 'real_mass.z > real_mass.w'; 1 'ckm.lambda^2 < 1'; 1 'ckm.s23^2 < 1';"
    "1 'ckm.ub*conj(ckm.ub) < 1';"
  ),
  table("masses", "mass squared",
    "0 0; 30 32;"
  ),
  table("constants", "pole logarithm finite",
    "0 0 1; 161 162 163;"
  ),
};
constexpr Descriptor library(1, library_sections);

extern "C" [[gnu::visibility("default")]] const Library* massive_library() {
  return as_library(library);
}

}  // namespace amplgen_generated
