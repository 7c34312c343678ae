// What `cmake --install` delivers, used after a move.
#include <numbers>

#include "cli/fixtures.hpp"
#include "text/words.hpp"

namespace amplgen::test {
namespace {

std::string moved_installation(const Scratch& scratch) {
  output_of({"cmake", "--install", AMPLGEN_BINARY_DIR, "--prefix", scratch / "first"});
  std::filesystem::rename(scratch / "first", scratch / "moved");
  return scratch / "moved";
}

TEST(Installed, ServesTwoLibrariesInOneProgramThroughFindPackage) {
  const Scratch scratch;
  const std::string source = AMPLGEN_SOURCE_DIR;
  const std::string first = generated_directory("uubar_ddbar", text_of(source + "/examples/uubar_ddbar.card"));
  output_of({"cmake", "-G", "Ninja", "-S", source + "/tests/packaging/client", "-B", scratch / "build",
             "-DCMAKE_PREFIX_PATH=" + moved_installation(scratch), "-DFIRST=" + first,
             "-DSECOND=" + two_channel_directory()});
  output_of({"cmake", "--build", scratch / "build"});
  EXPECT_THAT(output_of({"ldd", scratch / "build/two_libraries"}), HasSubstr(scratch / "moved"));

  const std::vector<std::string> found = split_words(output_of({scratch / "build/two_libraries"}), " \n");
  ASSERT_EQ(found.size(), 6U);
  constexpr double pi = std::numbers::pi;
  const double gluon_born = 0.64 * pi * pi * 0.68 * (16 / (27 * 0.16) - 4.0 / 3);  // at t = -0.2 s and u = -0.8 s
  EXPECT_NEAR(std::stod(found[0]), born_at_point(0.1), 1e-12);
  EXPECT_NEAR(std::stod(found[1]), -0.1 / (2 * pi) * 16 / 3 * born_at_point(0.1), 1e-10);
  EXPECT_NEAR(std::stod(found[2]), gluon_born, 1e-11);
  EXPECT_NEAR(std::stod(found[3]), -0.2 / (2 * pi) * 26 / 3 * gluon_born, 1e-9);
  EXPECT_EQ(found[5], found[1]);
}

TEST(Installed, TellsPkgConfigWhereItIs) {
  const Scratch scratch;
  const std::string script = R"sh(export PKG_CONFIG_PATH=$(dirname "$(find "$1" -name amplgen.pc)")
    ls "$(pkg-config --variable=fortran_module amplgen)" "$(pkg-config --variable=libdir amplgen)/libamplgen.so.1" \
       "$(pkg-config --cflags amplgen | sed 's/^-I//; s/ *$//')/amplgen/amplgen.h")sh";
  EXPECT_THAT(output_of({"sh", "-ec", script, "sh", moved_installation(scratch)}), HasSubstr(scratch / "moved"));
}

TEST(Installed, HasAManualPageAndCompletion) {
  const Scratch scratch;
  const std::string prefix = moved_installation(scratch);
  EXPECT_THAT(text_of(prefix + "/share/man/man1/amplgen.1"),
              testing::AllOf(HasSubstr(".SS \"amplgen olp ORDERFILE"), HasSubstr(".TP\n.B \\-\\-points FILE\nread"),
                             HasSubstr(".B \\-o, \\-\\-output DIR\n")));

  const auto completions = [&](const std::string& line) {
    const std::string script = R"sh(source "$1/share/bash-completion/completions/amplgen"
      COMP_WORDS=(amplgen $2); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
      _amplgen "$1/bin/amplgen" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[*]}")sh";
    return output_of({"env", "-C", scratch.path(), "bash", "-c", script, "bash", prefix, line});
  };
  save(scratch / "old.card", "");
  EXPECT_EQ(completions("ol"), "olp old.card\n");
  EXPECT_EQ(completions("olp order --cont"), "--contract\n");
  EXPECT_EQ(completions("olp order --client sh"), "sherpa\n");
  EXPECT_EQ(completions("old.card --no"), "--no-compile\n");
}

TEST(RuntimeAlone, IsConfiguredWithoutTheLibrariesOfTheGenerator) {
  const Scratch scratch;
  output_of({"cmake", "-G", "Ninja", "-S", AMPLGEN_SOURCE_DIR, "-B", scratch.path(), "-DAMPLGEN_GENERATOR=OFF"});
  EXPECT_THAT(text_of(scratch / "CMakeCache.txt"), testing::AllOf(Not(HasSubstr("GINAC")), Not(HasSubstr("Boost_"))));
  EXPECT_THAT(text_of(scratch / "build.ninja"),
              testing::AllOf(HasSubstr("amplgen_runtime"), Not(HasSubstr("amplgen_generator"))));
}

}  // namespace
}  // namespace amplgen::test
