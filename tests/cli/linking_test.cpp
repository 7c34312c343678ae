// Programs that use a generated directory in each documented way.
#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

constexpr const char* tree_card = "model = massless-qcd\norder = lo\nprocess = u u~ > d d~\n";

/// Runs shell commands in a folder, with `arguments` as $1 and so on, and the compiler that amplgen takes as $CXX.
std::string shell_output(const Scratch& folder, const std::string& script, const std::vector<std::string>& arguments) {
  std::vector<std::string> command{"env", "-C", folder.path(), "sh", "-ec", ": ${CXX:=c++}\n" + script, "sh"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return output_of(command);
}

TEST(Linking, WorksFromAnInstallationWithHostilePaths) {
  const Scratch scratch;
  const std::string hostile = "a b'c\"d $(touch planted) `touch planted`;e#f&g";
  output_of({"cmake", "--install", AMPLGEN_BINARY_DIR, "--prefix", scratch / "first place"});
  const std::string prefix = scratch / "moved 'n' $(touch planted)";
  std::filesystem::rename(scratch / "first place", prefix);
  const std::string directory = scratch / hostile;
  const std::string printed = shell_output(scratch, R"("$1/bin/amplgen" "$2" -o "$3")",
                                           {prefix, save(scratch / (hostile + ".card"), tree_card), directory});
  EXPECT_THAT(printed, Not(HasSubstr(AMPLGEN_BINARY_DIR)));

  const std::string link = "$CXX $CXXFLAGS " + printed.substr(printed.find("-std=c++20"));
  EXPECT_THAT(shell_output(scratch, link + "./*_example", {}), HasSubstr("status ok"));

  // xargs undoes pkg-config's escapes without running anything.
  const std::string flags =
      shell_output(scratch, R"(cd "$1/lib/pkgconfig"; pkg-config --cflags --libs *.pc | xargs -n 1)", {directory});
  EXPECT_THAT(flags, testing::AllOf(HasSubstr("-I" + directory + "/include\n"), HasSubstr("-I" + prefix + "/include\n"),
                                    HasSubstr("-L" + directory + "/lib\n"), Not(HasSubstr("rpath"))));
  EXPECT_FALSE(std::filesystem::exists(scratch / "planted"));
}

TEST(Linking, WorksThroughTheGeneratedCMakeFileAfterAMove) {
  const Scratch scratch;
  output_of({amplgen_program, save(scratch / "tree.card", tree_card), "-o", scratch / "first", "--no-compile"});
  const std::string directory = scratch / "moved here";
  std::filesystem::rename(scratch / "first", directory);
  output_of({"cmake", "-G", "Ninja", "-S", directory, "-B", scratch / "build"});
  output_of({"cmake", "--build", scratch / "build"});
  EXPECT_THAT(output_of({scratch / "build/example"}), HasSubstr("status ok"));
  EXPECT_THAT(output_of({amplgen_program, "check", directory}),
              testing::AllOf(HasSubstr("boost"), Not(HasSubstr("poles"))));
}

TEST(Linking, WorksFromPlainCThroughPkgConfig) {
  const Scratch scratch;
  const std::string printed = shell_output(scratch,
                                           R"($CXX $CXXFLAGS -x c -std=c99 -pedantic -Wall -Werror "$1" -o program \
           $(PKG_CONFIG_PATH="$2/lib/pkgconfig" pkg-config --cflags --libs two_channels) && ./program)",
                                           {AMPLGEN_SOURCE_DIR "/tests/cli/c_client.c", two_channel_directory()});
  EXPECT_NEAR(std::stod(printed), born_at_point(0.1), 1e-13);
}

TEST(Linking, NeedsNothingOfGinacOrCln) {
  const std::string needed = output_of(
      {"ldd", two_channel_directory() + "/lib/libtwo_channels.so", AMPLGEN_BINARY_DIR "/lib/libamplgen.so.1"});
  EXPECT_THAT(needed, testing::AllOf(HasSubstr("libqd"), Not(HasSubstr("libginac")), Not(HasSubstr("libcln"))));
}

}  // namespace
}  // namespace amplgen::test
