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
static constexpr auto* trace = close_loop_e1a6b771cefcc9c7<Real>;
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
static constexpr auto* trace = close_loop_e1a6b771cefcc9c7<Real>;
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
static constexpr auto* trace = close_loop_e1a6b771cefcc9c7<Real>;
}

#include <amplgen/internal/descriptor.hpp>

namespace amplgen_generated_0 {

using namespace amplgen::descriptor;

using namespace amplgen::abi1;
using amplgen::abi2::Pack;

constexpr Section kernels_sections[] = {
  {"trees", "portable double", portable::trees<double>.data(), 6},
  {"steps", "portable double", portable::steps<double>.data(), 6},
  {"trace", "portable double", &portable::trace<double>, 1},
  {"trees", "portable dd_real", portable::trees<dd_real>.data(), 6},
  {"steps", "portable dd_real", portable::steps<dd_real>.data(), 6},
  {"trace", "portable dd_real", &portable::trace<dd_real>, 1},
  {"trees", "portable qd_real", portable::trees<qd_real>.data(), 6},
  {"steps", "portable qd_real", portable::steps<qd_real>.data(), 6},
  {"trace", "portable qd_real", &portable::trace<qd_real>, 1},
  {"steps", "avx2 double", avx2::steps<double>.data(), 6},
  {"trace", "avx2 double", &avx2::trace<double>, 1},
  {"steps", "avx2 dd_real", avx2::steps<dd_real>.data(), 6},
  {"trace", "avx2 dd_real", &avx2::trace<dd_real>, 1},
  {"trees", "avx2 Pack<4>", avx2::trees<Pack<4>>.data(), 6},
  {"steps", "avx2 Pack<4>", avx2::steps<Pack<4>>.data(), 6},
  {"steps", "avx512 double", avx512::steps<double>.data(), 6},
  {"trace", "avx512 double", &avx512::trace<double>, 1},
  {"steps", "avx512 dd_real", avx512::steps<dd_real>.data(), 6},
  {"trace", "avx512 dd_real", &avx512::trace<dd_real>, 1},
  {"trees", "avx512 Pack<8>", avx512::trees<Pack<8>>.data(), 6},
  {"steps", "avx512 Pack<8>", avx512::steps<Pack<8>>.data(), 6},
  table("step_operations", "entry",
    "76; 64; 84; 76; 64; 84;"
  ),
};
extern constinit const Descriptor kernels(1, kernels_sections);

}  // namespace amplgen_generated_0
