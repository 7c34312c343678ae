// The kernels of each instruction set, by the numbers that the amplitudes call them by. Written by amplgen.
// A kernel that was not compiled for a set has a null address there.
#include <amplgen/internal/pack_calls.hpp>

namespace amplgen::abi1::portable {
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_3de1e40d70b03d8f(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_weylbar_weyl_db24435a60dc3eec(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_0eed8afc6f0542ac(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_f633509c74c7daa4(const TreeCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const TreeCall<Real>&), 6> trees{
    /*0*/ tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7<Real>,
    /*1*/ tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55<Real>,
    /*2*/ tree_number_from_weylbar_weyl_vector_3de1e40d70b03d8f<Real>,
    /*3*/ tree_vector_from_weylbar_weyl_db24435a60dc3eec<Real>,
    /*4*/ tree_number_from_weylbar_weyl_vector_0eed8afc6f0542ac<Real>,
    /*5*/ tree_number_from_weylbar_weyl_vector_f633509c74c7daa4<Real>,
};

template <class Real> [[gnu::weak]] void loop_weylbar_from_weylbar_vector_391913cea0ad6b2c(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_vector_weylbar_46a6104e25a885b7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_weylbar_vector_ade266c7426b7bd2(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weylbar_weyl_da923bf0075ba97f(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_vector_weylbar_56f1f19ff1210c21(const StepCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const StepCall<Real>&), 6> steps{
    /*0*/ loop_weylbar_from_weylbar_vector_391913cea0ad6b2c<Real>,
    /*1*/ loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7<Real>,
    /*2*/ loop_weylbar_from_vector_weylbar_46a6104e25a885b7<Real>,
    /*3*/ loop_weylbar_from_weylbar_vector_ade266c7426b7bd2<Real>,
    /*4*/ loop_vector_from_weylbar_weyl_da923bf0075ba97f<Real>,
    /*5*/ loop_weylbar_from_vector_weylbar_56f1f19ff1210c21<Real>,
};

template <class Real> [[gnu::weak]] void close_loop_e1a6b771cefcc9c7(const double*, int, int, Complex<Real>*);
template <class Real>
static constexpr LoopKernels<Real> loops{steps<Real>, close_loop_e1a6b771cefcc9c7<Real>};
}

namespace amplgen::abi1::avx2 {
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_3de1e40d70b03d8f(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_weylbar_weyl_db24435a60dc3eec(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_0eed8afc6f0542ac(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_f633509c74c7daa4(const TreeCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const TreeCall<Real>&), 6> trees{
    /*0*/ tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7<Real>,
    /*1*/ tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55<Real>,
    /*2*/ tree_number_from_weylbar_weyl_vector_3de1e40d70b03d8f<Real>,
    /*3*/ tree_vector_from_weylbar_weyl_db24435a60dc3eec<Real>,
    /*4*/ tree_number_from_weylbar_weyl_vector_0eed8afc6f0542ac<Real>,
    /*5*/ tree_number_from_weylbar_weyl_vector_f633509c74c7daa4<Real>,
};

template <class Real> [[gnu::weak]] void loop_weylbar_from_weylbar_vector_391913cea0ad6b2c(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_vector_weylbar_46a6104e25a885b7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_weylbar_vector_ade266c7426b7bd2(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weylbar_weyl_da923bf0075ba97f(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_vector_weylbar_56f1f19ff1210c21(const StepCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const StepCall<Real>&), 6> steps{
    /*0*/ loop_weylbar_from_weylbar_vector_391913cea0ad6b2c<Real>,
    /*1*/ loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7<Real>,
    /*2*/ loop_weylbar_from_vector_weylbar_46a6104e25a885b7<Real>,
    /*3*/ loop_weylbar_from_weylbar_vector_ade266c7426b7bd2<Real>,
    /*4*/ loop_vector_from_weylbar_weyl_da923bf0075ba97f<Real>,
    /*5*/ loop_weylbar_from_vector_weylbar_56f1f19ff1210c21<Real>,
};

template <class Real> [[gnu::weak]] void close_loop_e1a6b771cefcc9c7(const double*, int, int, Complex<Real>*);
template <class Real>
static constexpr LoopKernels<Real> loops{steps<Real>, close_loop_e1a6b771cefcc9c7<Real>};
}

namespace amplgen::abi1::avx512 {
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_3de1e40d70b03d8f(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_vector_from_weylbar_weyl_db24435a60dc3eec(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_0eed8afc6f0542ac(const TreeCall<Real>&);
template <class Real> [[gnu::weak]] void tree_number_from_weylbar_weyl_vector_f633509c74c7daa4(const TreeCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const TreeCall<Real>&), 6> trees{
    /*0*/ tree_number_from_weylbar_weyl_vector_53399f24ca1e7ff7<Real>,
    /*1*/ tree_vector_from_weylbar_weyl_3e5a0a9dbada6c55<Real>,
    /*2*/ tree_number_from_weylbar_weyl_vector_3de1e40d70b03d8f<Real>,
    /*3*/ tree_vector_from_weylbar_weyl_db24435a60dc3eec<Real>,
    /*4*/ tree_number_from_weylbar_weyl_vector_0eed8afc6f0542ac<Real>,
    /*5*/ tree_number_from_weylbar_weyl_vector_f633509c74c7daa4<Real>,
};

template <class Real> [[gnu::weak]] void loop_weylbar_from_weylbar_vector_391913cea0ad6b2c(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_vector_weylbar_46a6104e25a885b7(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_weylbar_vector_ade266c7426b7bd2(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_vector_from_weylbar_weyl_da923bf0075ba97f(const StepCall<Real>&);
template <class Real> [[gnu::weak]] void loop_weylbar_from_vector_weylbar_56f1f19ff1210c21(const StepCall<Real>&);
template <class Real>
static constexpr std::array<void (*)(const StepCall<Real>&), 6> steps{
    /*0*/ loop_weylbar_from_weylbar_vector_391913cea0ad6b2c<Real>,
    /*1*/ loop_vector_from_weylbar_weyl_6e3faf8226e9bcc7<Real>,
    /*2*/ loop_weylbar_from_vector_weylbar_46a6104e25a885b7<Real>,
    /*3*/ loop_weylbar_from_weylbar_vector_ade266c7426b7bd2<Real>,
    /*4*/ loop_vector_from_weylbar_weyl_da923bf0075ba97f<Real>,
    /*5*/ loop_weylbar_from_vector_weylbar_56f1f19ff1210c21<Real>,
};

template <class Real> [[gnu::weak]] void close_loop_e1a6b771cefcc9c7(const double*, int, int, Complex<Real>*);
template <class Real>
static constexpr LoopKernels<Real> loops{steps<Real>, close_loop_e1a6b771cefcc9c7<Real>};
}

namespace amplgen_generated {
using namespace amplgen::abi1;
using amplgen::abi2::Kernels;
using amplgen::abi2::Pack;
extern const TreeKernels<double> trees_in_double{portable::trees<double>};
extern const TreeKernels<dd_real> trees_in_double_double{portable::trees<dd_real>};
extern const TreeKernels<qd_real> trees_in_quad_double{portable::trees<qd_real>};
extern const Precisions<LoopKernels> portable_kernels{
    portable::loops<double>, portable::loops<dd_real>, portable::loops<qd_real>};
extern const Kernels<4> simd_kernels{
    {avx2::loops<double>, avx2::loops<dd_real>, {}}, avx2::trees<Pack<4>>, avx2::steps<Pack<4>>};
extern const Kernels<8> avx512_kernels{
    {avx512::loops<double>, avx512::loops<dd_real>, {}}, avx512::trees<Pack<8>>, avx512::steps<Pack<8>>};
}  // namespace amplgen_generated
