// The cache of compiled code, with the real compiler.
#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

class CompileCache : public testing::Test {
 protected:
  /// Generates a Born in a new directory. The messages say what was compiled, and the output has a result.
  Outcome generate(const std::string& card, std::vector<std::string> command = {}) {
    command.insert(command.begin(), {"env", "AMPLGEN_CACHE=" + cache, "CXXFLAGS=-O0"});
    directory = folder / ("library_" + std::to_string(++runs));
    command.insert(command.end(),
                   {amplgen_program, save(folder / "born.card", "order = lo\n" + card), "-o", directory});
    Outcome outcome = run(command);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    outcome.out = output_of({amplgen_program, "eval", directory, "--random", "2"});
    return outcome;
  }

  Scratch folder;
  std::string cache = folder / "cache";
  std::string directory;
  int runs = 0;
  std::string tops = "process = g g > t t~\n";
};

TEST_F(CompileCache, SparesWhatWasCompiledForAnyCard) {
  const Outcome first = generate(tops);
  EXPECT_THAT(first.err, HasSubstr("compiling kernels_portable.cpp"));
  const Outcome again = generate(tops);
  EXPECT_THAT(again.err, Not(HasSubstr("compiling")));
  EXPECT_EQ(again.out, first.out);
  EXPECT_THAT(generate(tops + "mass.t = 160\n").err, HasSubstr("[1/2] compiling library.cpp"));

  // This one needs a few more kernels, and the next then takes its own from two objects.
  EXPECT_THAT(generate("process = g g > t t~ g\n").err, HasSubstr("compiling kernels_portable.cpp"));
  const std::string bottoms = "process = g g > b b~ g\nmass.b = 4.7\n";
  const Outcome shared = generate(bottoms);
  EXPECT_THAT(shared.err, Not(HasSubstr("compiling kernels_p")));
  EXPECT_EQ(shared.out, generate(bottoms, {"AMPLGEN_CACHE=off"}).out);
}

TEST_F(CompileCache, TellsFlagsAndHeadersApart) {
  generate(tops);
  EXPECT_THAT(generate(tops, {"CXXFLAGS=-O0 -g1"}).err, HasSubstr("compiling kernels_portable.cpp"));
  save(folder / "headers/qd/qd_real.h", "#pragma once\n#include_next <qd/qd_real.h>\nstruct NewerRelease;\n");
  EXPECT_THAT(generate(tops, {"CPATH=" + folder / "headers"}).err, HasSubstr("compiling kernels_portable.cpp"));
}

TEST_F(CompileCache, CostsOnlyTimeIfItIsDamagedOrCannotBeWritten) {
  const Outcome first = generate(tops);
  for (const auto& [name, bytes] : snapshot(cache)) save(cache + "/" + name, bytes.substr(0, bytes.size() / 2));
  EXPECT_EQ(generate(tops).out, first.out);
  EXPECT_THAT(generate(tops).err, Not(HasSubstr("compiling")));

  const Outcome blocked = generate(tops, {"AMPLGEN_CACHE=" + save(folder / "a file", "mine")});
  EXPECT_THAT(blocked.err, HasSubstr("set AMPLGEN_CACHE"));
  EXPECT_EQ(blocked.out, first.out);
}

TEST_F(CompileCache, IsInTheUsersCacheFolderUnlessItIsOff) {
  const std::string compiler = mock_compiler(folder, "quick");
  const std::string card = save(folder / "two.card", two_channel_card);
  const auto with = [&](const std::string& setting) {
    output_of({"env", "-C", folder.path(), "-u", "AMPLGEN_CACHE", "-u", "XDG_CACHE_HOME", "HOME=" + folder / "home",
               compiler, setting, amplgen_program, card, "-o", folder / std::to_string(++runs)});
  };
  with("AMPLGEN_CACHE=off");
  EXPECT_FALSE(std::filesystem::exists(folder / "home") || std::filesystem::exists(folder / "off"));
  with("XDG_CACHE_HOME=" + folder / "caches");
  EXPECT_FALSE(snapshot(folder / "caches/amplgen").empty());
  with("AMPLGEN_CACHE=");
  EXPECT_FALSE(snapshot(folder / "home/.cache/amplgen").empty());
}

}  // namespace
}  // namespace amplgen::test
