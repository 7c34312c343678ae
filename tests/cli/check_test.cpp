#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

TEST(CheckCommand, PassesOnEveryChannel) {
  const std::string report = output_of({amplgen_program, "check", two_channel_directory()});
  EXPECT_THAT(report, testing::ContainsRegex("u u~ > d d~\n  ok +poles.*u u~ > g g\n.*ok +Ward identities"));
  EXPECT_THAT(report, testing::AllOf(HasSubstr("ok    a rotation and a boost"), HasSubstr("ok    dependence on mu"),
                                     HasSubstr("ok    the other reduction")));
  EXPECT_THAT(run_amplgen({"check", two_channel_directory(), "--reduction", "golem"}).err,
              HasSubstr("takes numerator or form-factors"));
  EXPECT_THAT(output_of({amplgen_program, "check", two_channel_directory(), "--channel", "1", "--json"}),
              testing::AllOf(testing::StartsWith(R"({"passed": true)"), Not(HasSubstr("d d~"))));
}

TEST(CheckCommand, FailsOnAWrongSignInTheModel) {
  std::string model = text_of(AMPLGEN_SOURCE_DIR "/models/massless-qcd");
  const std::string rule = "vertex g g g = ";
  ASSERT_THAT(model, HasSubstr(rule));
  model.insert(model.find(rule) + rule.size(), "-");
  const std::string path = save(AMPLGEN_BINARY_DIR "/generated/wrong-sign.model", model);

  const Outcome outcome =
      run_amplgen({"check", generated_directory("wrong_sign", "model = \"" + path + "\"\nprocess = u u~ > g g\n")});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, testing::AllOf(HasSubstr("FAIL  poles"), HasSubstr("FAIL  Ward identities")));
}

}  // namespace
}  // namespace amplgen::test
