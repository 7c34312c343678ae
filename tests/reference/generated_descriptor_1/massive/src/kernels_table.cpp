// The kernels of each instruction set, by the numbers that the amplitudes call them by. Written by amplgen.
// A kernel that was not compiled for a set has a null address there.
#include <amplgen/internal/pack_calls.hpp>

namespace amplgen::abi1::portable {
template <class Real> [[gnu::weak]] void tree_number_from_diracbar_dirac_vector_57960c77a7c07ed1(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_diracbar_dirac_ccb2c0d76de09c6e(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_vector_vector_b9dad9b124169de8(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_vector_vector_f892df588abce39a(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_vector_vector_56066d782be7bd37(const TreeCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const TreeCall<Real>&), 7> trees{
    /*0*/ tree_number_from_diracbar_dirac_vector_57960c77a7c07ed1<Real>,
    /*1*/ tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55<Real>,
    /*2*/ tree_vector_from_diracbar_dirac_ccb2c0d76de09c6e<Real>,
    /*3*/ tree_number_from_vector_vector_b9dad9b124169de8<Real>,
    /*4*/ tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7<Real>,
    /*5*/ tree_number_from_vector_vector_f892df588abce39a<Real>,
    /*6*/ tree_number_from_vector_vector_56066d782be7bd37<Real>,
};

template <class Real> [[gnu::weak]] void loop_vector_from_vector_vector_13bb531c9ed642fa(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_dirac_diracbar_1fbae8245c4d896b(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_dirac_from_vector_dirac_fe31ad4c29d98f4e(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weyl_weylbar_71ce88ace75d83f5(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weyl_from_vector_weyl_f566587f797751e9(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_diracbar_from_vector_diracbar_7acea3c164374f26(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_diracbar_dirac_9fb9118509244843(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_scalar_from_scalar_vector_8d4489f7c893f8a8(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weyl_from_weyl_vector_5dcaa4ddd26b5f1a(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weyl_from_weyl_vector_4c9249731569ece4(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_weylbar_vector_391913cea0ad6b2c(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_vector_weylbar_46a6104e25a885b7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_dirac_from_dirac_vector_d65d4f8d65c5ac65(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_diracbar_from_diracbar_vector_f3a3638c5369ca0f(const StepCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const StepCall<Real>&), 15> steps{
    /*0*/ loop_vector_from_vector_vector_13bb531c9ed642fa<Real>,
    /*1*/ loop_vector_from_dirac_diracbar_1fbae8245c4d896b<Real>,
    /*2*/ loop_dirac_from_vector_dirac_fe31ad4c29d98f4e<Real>,
    /*3*/ loop_vector_from_weyl_weylbar_71ce88ace75d83f5<Real>,
    /*4*/ loop_weyl_from_vector_weyl_f566587f797751e9<Real>,
    /*5*/ loop_diracbar_from_vector_diracbar_7acea3c164374f26<Real>,
    /*6*/ loop_vector_from_diracbar_dirac_9fb9118509244843<Real>,
    /*7*/ loop_scalar_from_scalar_vector_8d4489f7c893f8a8<Real>,
    /*8*/ loop_weyl_from_weyl_vector_5dcaa4ddd26b5f1a<Real>,
    /*9*/ loop_weyl_from_weyl_vector_4c9249731569ece4<Real>,
    /*10*/ loop_weylbar_from_weylbar_vector_391913cea0ad6b2c<Real>,
    /*11*/ loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7<Real>,
    /*12*/ loop_weylbar_from_vector_weylbar_46a6104e25a885b7<Real>,
    /*13*/ loop_dirac_from_dirac_vector_d65d4f8d65c5ac65<Real>,
    /*14*/ loop_diracbar_from_diracbar_vector_f3a3638c5369ca0f<Real>,
};

template <class Real> [[gnu::weak]] void close_loop_e1a6b771cefcc9c7(const double*, int, int, Complex<Real>*);
template <class Real>
static constexpr auto* trace = close_loop_e1a6b771cefcc9c7<Real>;
}

namespace amplgen::abi1::avx2 {
template <class Real> [[gnu::weak]] void tree_number_from_diracbar_dirac_vector_57960c77a7c07ed1(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_diracbar_dirac_ccb2c0d76de09c6e(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_vector_vector_b9dad9b124169de8(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_vector_vector_f892df588abce39a(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_vector_vector_56066d782be7bd37(const TreeCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const TreeCall<Real>&), 7> trees{
    /*0*/ tree_number_from_diracbar_dirac_vector_57960c77a7c07ed1<Real>,
    /*1*/ tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55<Real>,
    /*2*/ tree_vector_from_diracbar_dirac_ccb2c0d76de09c6e<Real>,
    /*3*/ tree_number_from_vector_vector_b9dad9b124169de8<Real>,
    /*4*/ tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7<Real>,
    /*5*/ tree_number_from_vector_vector_f892df588abce39a<Real>,
    /*6*/ tree_number_from_vector_vector_56066d782be7bd37<Real>,
};

template <class Real> [[gnu::weak]] void loop_vector_from_vector_vector_13bb531c9ed642fa(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_dirac_diracbar_1fbae8245c4d896b(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_dirac_from_vector_dirac_fe31ad4c29d98f4e(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weyl_weylbar_71ce88ace75d83f5(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weyl_from_vector_weyl_f566587f797751e9(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_diracbar_from_vector_diracbar_7acea3c164374f26(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_diracbar_dirac_9fb9118509244843(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_scalar_from_scalar_vector_8d4489f7c893f8a8(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weyl_from_weyl_vector_5dcaa4ddd26b5f1a(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weyl_from_weyl_vector_4c9249731569ece4(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_weylbar_vector_391913cea0ad6b2c(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_vector_weylbar_46a6104e25a885b7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_dirac_from_dirac_vector_d65d4f8d65c5ac65(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_diracbar_from_diracbar_vector_f3a3638c5369ca0f(const StepCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const StepCall<Real>&), 15> steps{
    /*0*/ loop_vector_from_vector_vector_13bb531c9ed642fa<Real>,
    /*1*/ loop_vector_from_dirac_diracbar_1fbae8245c4d896b<Real>,
    /*2*/ loop_dirac_from_vector_dirac_fe31ad4c29d98f4e<Real>,
    /*3*/ loop_vector_from_weyl_weylbar_71ce88ace75d83f5<Real>,
    /*4*/ loop_weyl_from_vector_weyl_f566587f797751e9<Real>,
    /*5*/ loop_diracbar_from_vector_diracbar_7acea3c164374f26<Real>,
    /*6*/ loop_vector_from_diracbar_dirac_9fb9118509244843<Real>,
    /*7*/ loop_scalar_from_scalar_vector_8d4489f7c893f8a8<Real>,
    /*8*/ loop_weyl_from_weyl_vector_5dcaa4ddd26b5f1a<Real>,
    /*9*/ loop_weyl_from_weyl_vector_4c9249731569ece4<Real>,
    /*10*/ loop_weylbar_from_weylbar_vector_391913cea0ad6b2c<Real>,
    /*11*/ loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7<Real>,
    /*12*/ loop_weylbar_from_vector_weylbar_46a6104e25a885b7<Real>,
    /*13*/ loop_dirac_from_dirac_vector_d65d4f8d65c5ac65<Real>,
    /*14*/ loop_diracbar_from_diracbar_vector_f3a3638c5369ca0f<Real>,
};

template <class Real> [[gnu::weak]] void close_loop_e1a6b771cefcc9c7(const double*, int, int, Complex<Real>*);
template <class Real>
static constexpr auto* trace = close_loop_e1a6b771cefcc9c7<Real>;
}

namespace amplgen::abi1::avx512 {
template <class Real> [[gnu::weak]] void tree_number_from_diracbar_dirac_vector_57960c77a7c07ed1(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_diracbar_dirac_ccb2c0d76de09c6e(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_vector_vector_b9dad9b124169de8(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_vector_vector_f892df588abce39a(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_vector_vector_56066d782be7bd37(const TreeCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const TreeCall<Real>&), 7> trees{
    /*0*/ tree_number_from_diracbar_dirac_vector_57960c77a7c07ed1<Real>,
    /*1*/ tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55<Real>,
    /*2*/ tree_vector_from_diracbar_dirac_ccb2c0d76de09c6e<Real>,
    /*3*/ tree_number_from_vector_vector_b9dad9b124169de8<Real>,
    /*4*/ tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7<Real>,
    /*5*/ tree_number_from_vector_vector_f892df588abce39a<Real>,
    /*6*/ tree_number_from_vector_vector_56066d782be7bd37<Real>,
};

template <class Real> [[gnu::weak]] void loop_vector_from_vector_vector_13bb531c9ed642fa(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_dirac_diracbar_1fbae8245c4d896b(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_dirac_from_vector_dirac_fe31ad4c29d98f4e(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weyl_weylbar_71ce88ace75d83f5(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weyl_from_vector_weyl_f566587f797751e9(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_diracbar_from_vector_diracbar_7acea3c164374f26(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_diracbar_dirac_9fb9118509244843(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_scalar_from_scalar_vector_8d4489f7c893f8a8(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weyl_from_weyl_vector_5dcaa4ddd26b5f1a(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weyl_from_weyl_vector_4c9249731569ece4(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_weylbar_vector_391913cea0ad6b2c(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_vector_weylbar_46a6104e25a885b7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_dirac_from_dirac_vector_d65d4f8d65c5ac65(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_diracbar_from_diracbar_vector_f3a3638c5369ca0f(const StepCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const StepCall<Real>&), 15> steps{
    /*0*/ loop_vector_from_vector_vector_13bb531c9ed642fa<Real>,
    /*1*/ loop_vector_from_dirac_diracbar_1fbae8245c4d896b<Real>,
    /*2*/ loop_dirac_from_vector_dirac_fe31ad4c29d98f4e<Real>,
    /*3*/ loop_vector_from_weyl_weylbar_71ce88ace75d83f5<Real>,
    /*4*/ loop_weyl_from_vector_weyl_f566587f797751e9<Real>,
    /*5*/ loop_diracbar_from_vector_diracbar_7acea3c164374f26<Real>,
    /*6*/ loop_vector_from_diracbar_dirac_9fb9118509244843<Real>,
    /*7*/ loop_scalar_from_scalar_vector_8d4489f7c893f8a8<Real>,
    /*8*/ loop_weyl_from_weyl_vector_5dcaa4ddd26b5f1a<Real>,
    /*9*/ loop_weyl_from_weyl_vector_4c9249731569ece4<Real>,
    /*10*/ loop_weylbar_from_weylbar_vector_391913cea0ad6b2c<Real>,
    /*11*/ loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7<Real>,
    /*12*/ loop_weylbar_from_vector_weylbar_46a6104e25a885b7<Real>,
    /*13*/ loop_dirac_from_dirac_vector_d65d4f8d65c5ac65<Real>,
    /*14*/ loop_diracbar_from_diracbar_vector_f3a3638c5369ca0f<Real>,
};

template <class Real> [[gnu::weak]] void close_loop_e1a6b771cefcc9c7(const double*, int, int, Complex<Real>*);
template <class Real>
static constexpr auto* trace = close_loop_e1a6b771cefcc9c7<Real>;
}

#include <amplgen/internal/descriptor.hpp>

namespace amplgen_generated {

using namespace amplgen::descriptor;

using namespace amplgen::abi1;
using amplgen::abi2::Pack;

constexpr Section kernels_sections[] = {
  {"trees", "portable double", portable::trees<double>.data(), 7},
  {"steps", "portable double", portable::steps<double>.data(), 15},
  {"trace", "portable double", &portable::trace<double>, 1},
  {"trees", "portable dd_real", portable::trees<dd_real>.data(), 7},
  {"steps", "portable dd_real", portable::steps<dd_real>.data(), 15},
  {"trace", "portable dd_real", &portable::trace<dd_real>, 1},
  {"trees", "portable qd_real", portable::trees<qd_real>.data(), 7},
  {"steps", "portable qd_real", portable::steps<qd_real>.data(), 15},
  {"trace", "portable qd_real", &portable::trace<qd_real>, 1},
  {"steps", "avx2 double", avx2::steps<double>.data(), 15},
  {"trace", "avx2 double", &avx2::trace<double>, 1},
  {"steps", "avx2 dd_real", avx2::steps<dd_real>.data(), 15},
  {"trace", "avx2 dd_real", &avx2::trace<dd_real>, 1},
  {"trees", "avx2 Pack<4>", avx2::trees<Pack<4>>.data(), 7},
  {"steps", "avx2 Pack<4>", avx2::steps<Pack<4>>.data(), 15},
  {"steps", "avx512 double", avx512::steps<double>.data(), 15},
  {"trace", "avx512 double", &avx512::trace<double>, 1},
  {"steps", "avx512 dd_real", avx512::steps<dd_real>.data(), 15},
  {"trace", "avx512 dd_real", &avx512::trace<dd_real>, 1},
  {"trees", "avx512 Pack<8>", avx512::trees<Pack<8>>.data(), 7},
  {"steps", "avx512 Pack<8>", avx512::steps<Pack<8>>.data(), 15},
  table("step_operations", "entry",
    "428; 128; 192; 64; 84; 192; 128; 40; 76; 76; 76; 64; 84; 184; 184;"
  ),
};
extern constinit const Descriptor kernels(1, kernels_sections);

}  // namespace amplgen_generated
