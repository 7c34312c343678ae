// A directory that the first release generated must rebuild against today's headers and run on today's runtime.
#include <gmock/gmock.h>

#include "physics/amplitudes.hpp"
#include "runtime/evaluator/dispatch.hpp"

namespace amplgen::test {
namespace {

TEST(Compatibility, ADirectoryOfAbiOneStillGivesItsNumbers) {
  const Scratch scratch;
  const std::string directory = scratch / "stored";
  std::filesystem::copy(AMPLGEN_SOURCE_DIR "/tests/reference/generated_abi1", directory,
                        std::filesystem::copy_options::recursive);
  std::filesystem::create_directory(directory + "/lib");
  const std::string headers = "-I" AMPLGEN_SOURCE_DIR "/include";
  std::vector<std::string> command{"c++", "-std=c++20", "-shared", "-fPIC", "-ffp-contract=off", headers};
  if (widest_instruction_set() == InstructionSet::avx512) command.insert(command.end(), {"-mavx2", "-mfma"});
  for (const auto& file : std::filesystem::directory_iterator(directory + "/src")) {
    if (file.path().extension() == ".cpp") command.push_back(file.path());
  }
  command.insert(command.end(), {"-lqd", "-o", directory + "/lib/libreference.so"});
  output_of(command);
  output_of({"c++", "-std=c++20", "-fsyntax-only", headers, "-xc++", directory + "/include/reference.hpp",
             directory + "/include/reference.h"});

  Evaluator evaluator(cli::load_library(directory));
  const nlohmann::json point = reference_amplitudes("massless_uux_ddx")["points"][0];
  for (const Precision precision : {Precision::automatic, Precision::high}) {
    evaluator.set_precision(precision);
    expect_close(evaluator.evaluate(point["momenta"].get<std::vector<Momentum>>(), point["mu"]),
                 {point["born"], point["finite"], point["single"], point["double"]}, 1e-12);
  }
  EXPECT_THAT([&] { return evaluator.colour_vectors(ColourDecomposition::trace); },
              ::testing::ThrowsMessage<std::invalid_argument>(::testing::HasSubstr("regenerate")));
}

TEST(Compatibility, OnlyALibraryWithLaneKernelsRunsDoubleDoubleOnAvx512) {
  // Marks the kernels as present. They are chosen but never called, so any processor can run this test.
  abi1::Precisions<abi1::LoopKernels> portable{};
  portable.in_double.trace = [](auto...) {};
  portable.in_double_double.trace = [](auto...) {};
  const auto simd = portable;
  const auto avx512 = portable;
  abi1::Library library{};
  library.portable = &portable;
  library.simd = &simd;
  library.avx512 = &avx512;
  EXPECT_EQ(&loop_kernels<double>(library, InstructionSet::avx512), &avx512.in_double);
  EXPECT_EQ(&loop_kernels<dd_real>(library, InstructionSet::avx512), &simd.in_double_double);

  const std::array<abi1::Index, 1> mark{};
  library.step_operations = {mark.data(), mark.size()};
  EXPECT_EQ(&loop_kernels<dd_real>(library, InstructionSet::avx512), &avx512.in_double_double);
}

}  // namespace
}  // namespace amplgen::test
