#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

TEST(Commands, PrintTheirHelpAndTheVersion) {
  EXPECT_THAT(output_of({amplgen_program, "--version"}), testing::MatchesRegex("amplgen [0-9]+\\.[0-9]+\\.[0-9]+\n"));
  const std::string overview = output_of({amplgen_program, "--help"});
  for (const std::string command : {"eval", "check", "bench", "stability", "model"}) {
    EXPECT_THAT(overview, HasSubstr("amplgen " + command));
    EXPECT_THAT(output_of({amplgen_program, command, "--help"}), HasSubstr("Usage: amplgen " + command));
  }
}

TEST(Commands, RefuseAWrongCommandLineWithItsCause) {
  const Scratch empty;
  const std::string& library = two_channel_directory();
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{}, "name a process card"},
      {{"evl", library}, "did you mean 'eval'"},
      {{"eval"}, "DIR is missing"},
      {{"eval", library}, "--points FILE or --random N"},
      {{"eval", library, "extra"}, "unexpected argument 'extra'"},
      {{"eval", library, "--randm", "1"}, "did you mean '--random'"},
      {{"eval", library, "--random", "1", "--random", "2"}, "given twice"},
      {{"eval", library, "--random", "1.5"}, "whole number"},
      {{"eval", library, "--random", "1", "--sqrts", "-5"}, "positive number"},
      {{"eval", library, "--random", "1", "--precision", "quad"}, "auto, double or high"},
      {{"eval", library, "--random", "1", "--set", "alpha_s"}, "NAME=NUMBER"},
      {{"eval", library, "--random", "1", "--set", "alpha_z=1"}, "alpha_z"},
      {{"eval", library, "--random", "1", "--channel", "2"}, "u u~ > g g"},
      {{"eval", library, "--points", empty / "none.json"}, "none.json"},
      {{"check", empty.path()}, "no directory that amplgen generated"},
      {{empty / "none.card"}, "none.card"},
      {{library + "/two_channels.card", "-j", "0"}, "whole number"},
      {{"model", "massles-qcd"}, "massless-qcd"},
  };
  for (const auto& [arguments, cause] : cases) {
    const Outcome outcome = run_amplgen(arguments);
    EXPECT_EQ(outcome.status, 2) << cause;
    EXPECT_EQ(outcome.out, "") << cause;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST(Commands, ReportOutputThatCannotBeWritten) {
  const Outcome outcome = run({"sh", "-c", R"("$0" --help > /dev/full)", amplgen_program});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("cannot write the output"));
}

TEST(ModelCommand, ListsABundledModelAndAFile) {
  const Scratch scratch;
  const std::string listing = output_of({amplgen_program, "model", "massless-qcd"});
  EXPECT_THAT(listing, testing::AllOf(HasSubstr("alpha_s"), HasSubstr("g g g g"), Not(HasSubstr("w+"))));
  EXPECT_THAT(output_of({amplgen_program, "model"}), HasSubstr("w+"));
  const std::string own = save(scratch / "own", text_of(AMPLGEN_SOURCE_DIR "/models/massless-qcd"));
  EXPECT_THAT(output_of({amplgen_program, "model", own}), HasSubstr("g g g g"));
}

}  // namespace
}  // namespace amplgen::test
