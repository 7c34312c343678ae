#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

TEST(PythonPackage, PassesItsOwnTests) {
  if (built_with_sanitizer) GTEST_SKIP() << "Python cannot load a sanitized library";
  const std::string build = AMPLGEN_BINARY_DIR;
  const std::string source = AMPLGEN_SOURCE_DIR;
  output_of({"env", "AMPLGEN_BUILD=" + build, source + "/examples/venv.sh"});
  const Outcome outcome =
      run({build + "/venv/bin/python", source + "/tests/python/test_amplgen.py", two_channel_directory()});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
}

}  // namespace
}  // namespace amplgen::test
