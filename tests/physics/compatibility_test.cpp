// A directory that the first release generated must rebuild against today's headers and run on today's runtime.
#include <gmock/gmock.h>
#include <qd/qd_real.h>

#include "amplgen/internal/tables.hpp"
#include "physics/amplitudes.hpp"
#include "runtime/loading/abi1/import.hpp"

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

  Evaluator evaluator(load_library(directory));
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
  const std::array in_double{+[](const StepCall<double>& /*call*/) {}};
  const std::array in_double_double{+[](const StepCall<dd_real>& /*call*/) {}};
  abi2::Kernels<4> simd{};
  simd.in_double = {in_double, [](auto...) {}};
  simd.in_double_double = {in_double_double, [](auto...) {}};
  const abi2::Kernels<8> avx512{simd, {}, {}};
  const abi1::TreeKernels<double> trees_in_double;
  const abi1::TreeKernels<dd_real> trees_in_double_double;
  const abi1::TreeKernels<qd_real> trees_in_quad_double;
  abi1::Library library{};
  library.tree_kernels = {&trees_in_double, &trees_in_double_double, &trees_in_quad_double};
  library.portable = &simd;
  library.simd = &simd;
  library.avx512 = &avx512;
  const std::array<abi1::Index, 2> operations{};

  library.step_operations = {operations.data(), 1};
  const program::Kernels first = imported::kernels_of(library);
  EXPECT_EQ(&first.for_loops<double>(InstructionSet::avx512), &first.of<double>(InstructionSet::avx512));
  EXPECT_EQ(&first.for_loops<dd_real>(InstructionSet::avx512), &first.of<dd_real>(InstructionSet::simd));

  library.step_operations = {operations.data(), 2};
  const program::Kernels second = imported::kernels_of(library);
  EXPECT_EQ(&second.for_loops<dd_real>(InstructionSet::avx512), &second.of<dd_real>(InstructionSet::avx512));
}

}  // namespace
}  // namespace amplgen::test
