#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

TEST(FortranModule, IsStandardAndServesEveryCall) {
  if (built_with_sanitizer) GTEST_SKIP() << "the Fortran compiler does not link the sanitizer";
  const Scratch scratch;
  const std::string source = AMPLGEN_SOURCE_DIR;
  const std::string library = two_channel_directory() + "/lib";
  const std::string runtime = AMPLGEN_BINARY_DIR "/lib";
  output_of({"gfortran", "-std=f2018", "-Wall", "-Werror", "-fcheck=bounds", "-J", scratch.path(),
             source + "/src/fortran/amplgen.f90", source + "/tests/fortran/client.f90", "-o", scratch / "client",
             "-L" + library, "-ltwo_channels", "-L" + runtime, "-lamplgen"});
  const Outcome outcome = run({"env", "LD_LIBRARY_PATH=" + library + ":" + runtime, scratch / "client"});
  EXPECT_EQ(outcome.out, "passed\n") << outcome.err;
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("unknown parameter 'alpha_z'"));
}

}  // namespace
}  // namespace amplgen::test
