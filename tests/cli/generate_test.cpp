#include <chrono>
#include <csignal>
#include <thread>

#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

/// Waits for something that another process is about to do.
template <class Condition>
bool comes_true(const Condition& condition) {
  for (int tries = 0; tries < 12000 && !condition(); ++tries)
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  return condition();
}

class GenerateCommand : public testing::Test {
 protected:
  [[nodiscard]] std::vector<std::string> command(const std::string& compiler) const {
    return {"env", compiler, "CXXFLAGS=", "AMPLGEN_CACHE=off", amplgen_program, card, "-o", directory, "-j", "1"};
  }

  /// Leaves its process id in the file "started", and waits while the file "hold" exists.
  [[nodiscard]] std::string slow_compiler() const {
    save(tools / "hold", "");
    return mock_compiler(tools, "slow",
                         "cd \"${0%/*}\"; echo $$ > id; mv id started; while [ -e hold ]; do sleep 0.02; done");
  }

  [[nodiscard]] bool compiler_starts() const {
    return comes_true([&] { return std::filesystem::exists(tools / "started"); });
  }

  Scratch tools;
  Scratch work;
  std::string card = save(tools / "process.card", two_channel_card);
  std::string directory = work / "deep/library";
  std::string quick = mock_compiler(tools, "quick");
};

TEST_F(GenerateCommand, WritesTheDocumentedFilesAndPrintsAResult) {
  const Outcome outcome = run(command(quick));
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("finite"), HasSubstr("u u~ > g g"), HasSubstr("-ltwo_channels")));
  EXPECT_THAT(outcome.err, HasSubstr("] linking libtwo_channels.so"));
  const auto files = snapshot(directory);
  for (const char* name : {"include/two_channels.hpp", "include/two_channels.h", "src", "lib/libtwo_channels.so",
                           "lib/pkgconfig/two_channels.pc", "CMakeLists.txt", "example.cpp", "amplgen.manifest"}) {
    EXPECT_TRUE(files.contains(name)) << name;
  }
  EXPECT_EQ(files.at("two_channels.card"), two_channel_card);
}

TEST_F(GenerateCommand, RefusesAWrongCardAndLeavesNothing) {
  for (const std::string line : {"process = u u~ > d dbra", "proces = u u~ > d d~", "process = u u > d d",
                                 "process = g g > g g g g g g g g", "process = u u~ > d d~\nexclude = g"}) {
    save(card, "model = massless-qcd\n" + line + "\n");
    const Outcome outcome = run(command(quick));
    EXPECT_EQ(outcome.status, 2) << line;
    EXPECT_THAT(outcome.err, HasSubstr("process.card:2: ")) << line;
    EXPECT_TRUE(snapshot(work.path()).empty()) << line;
  }
}

TEST_F(GenerateCommand, RebuildsOnlyAfterAChange) {
  const auto compiles = [&](const std::vector<std::string>& words) {
    const Outcome outcome = run(words);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return outcome.err.find("compiling") != std::string::npos;
  };
  EXPECT_TRUE(compiles(command(quick)));
  EXPECT_FALSE(compiles(command(quick)));

  save(card, "# a comment\n" + text_of(card));
  EXPECT_FALSE(compiles(command(quick)));
  EXPECT_EQ(text_of(directory + "/two_channels.card"), text_of(card));
  EXPECT_FALSE(compiles(command(quick)));

  save(card, text_of(card) + "nf = 4\n");
  EXPECT_TRUE(compiles(command(quick)));
  std::filesystem::remove(directory + "/lib/libtwo_channels.so");
  EXPECT_TRUE(compiles(command(quick)));
  std::vector<std::string> with_flags = command(quick);
  with_flags[2] = "CXXFLAGS=-g";
  EXPECT_TRUE(compiles(with_flags));
}

TEST_F(GenerateCommand, NeedsNoCompilerToWriteSourcesAndLeavesNoStaleLibrary) {
  output_of(command(quick));
  save(card, text_of(card) + "nf = 4\n");
  std::vector<std::string> sources_only = command("CXX=" + tools / "missing");
  sources_only.emplace_back("--no-compile");
  output_of(sources_only);
  const Outcome outcome = run_amplgen({"check", directory});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("without --no-compile"));
}

TEST_F(GenerateCommand, ChangesNothingWhenTheCompilerFails) {
  const std::string failing = mock_compiler(tools, "failing", "echo out of cheese >&2; exit 3");
  const Outcome first = run(command(failing));
  EXPECT_EQ(first.status, 1);
  EXPECT_THAT(first.err, HasSubstr("out of cheese"));
  EXPECT_TRUE(snapshot(work.path()).empty());

  output_of(command(quick));
  const auto before = snapshot(work.path());
  save(card, text_of(card) + "nf = 4\n");
  EXPECT_EQ(run(command(failing)).status, 1);
  EXPECT_THAT(run(command("CXX=" + tools / "missing")).err, HasSubstr("cannot run"));
  EXPECT_TRUE(snapshot(work.path()) == before);
}

TEST_F(GenerateCommand, RefusesFlagsThatBreakTheArithmetic) {
  std::vector<std::string> fast = command(quick);
  fast[2] = "CXXFLAGS=-O3 -ffast-math";
  const Outcome outcome = run(fast);
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("-ffast-math"));
  EXPECT_TRUE(snapshot(work.path()).empty());
}

TEST_F(GenerateCommand, ChangesNothingWhenTheDiskIsFull) {
  output_of(command(quick));
  const auto before = snapshot(work.path());
  save(card, text_of(card) + "nf = 4\n");
  std::vector<std::string> limited = command(quick);
  limited.insert(limited.begin(), {"prlimit", "--fsize=2000"});
  const Outcome outcome = run(limited);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("cannot write"));
  EXPECT_TRUE(snapshot(work.path()) == before);
}

TEST_F(GenerateCommand, ChangesNothingAndEndsTheCompilerWhenInterrupted) {
  output_of(command(quick));
  const auto before = snapshot(work.path());
  std::vector<std::string> slow = command(slow_compiler());
  slow.insert(slow.begin() + 1, "--default-signal");  // a test that runs in the background inherits an ignored SIGINT
  for (const int signal : {SIGINT, SIGTERM}) {
    const Program program(slow);
    ASSERT_TRUE(compiler_starts());
    kill(program.id(), signal);
    EXPECT_EQ(program.wait().status, -signal);
    EXPECT_FALSE(std::filesystem::exists("/proc/" + std::to_string(std::stoi(text_of(tools / "started")))));
    EXPECT_TRUE(snapshot(work.path()) == before);
    std::filesystem::remove(tools / "started");
  }
}

TEST_F(GenerateCommand, SurvivesBeingKilledAndClearsUpNextTime) {
  output_of(command(quick));
  const auto before = snapshot(work.path());
  const Program program(command(slow_compiler()));
  ASSERT_TRUE(compiler_starts());
  kill(program.id(), SIGKILL);
  EXPECT_EQ(program.wait().status, -SIGKILL);
  kill(std::stoi(text_of(tools / "started")), SIGKILL);
  EXPECT_EQ(run_amplgen({"eval", directory, "--random", "1"}).status, 0);

  output_of(command(mock_compiler(tools, "next")));
  EXPECT_EQ(snapshot(work.path()).size(), before.size());
}

TEST_F(GenerateCommand, MakesASecondRunWaitForTheFirst) {
  const Program first(command(slow_compiler()));
  ASSERT_TRUE(compiler_starts());
  save(card, text_of(card) + "nf = 4\n");
  const Program second(command(quick));
  EXPECT_TRUE(comes_true([&] { return second.messages().find("waiting") != std::string::npos; }));
  std::filesystem::remove(tools / "hold");
  EXPECT_EQ(first.wait().status, 0);
  EXPECT_EQ(second.wait().status, 0);
  EXPECT_THAT(run(command(quick)).err, HasSubstr("up to date"));
}

TEST_F(GenerateCommand, KeepsTheUsersFiles) {
  save(directory, "a file");
  EXPECT_EQ(run(command(quick)).status, 2);
  EXPECT_EQ(text_of(directory), "a file");
  std::filesystem::remove(directory);

  save(directory + "/src/mine.cpp", "added");
  output_of(command(quick));
  save(directory + "/example.cpp", "edited");
  save(card, text_of(card) + "nf = 4\n");
  const auto before = snapshot(work.path());
  const Outcome outcome = run(command(quick));
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("example.cpp: this has changed"));
  EXPECT_TRUE(snapshot(work.path()) == before);
  EXPECT_EQ(before.at("deep/library/src/mine.cpp"), "added");
}

}  // namespace
}  // namespace amplgen::test
