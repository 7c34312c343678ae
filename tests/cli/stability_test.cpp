#include <nlohmann/json.hpp>

#include "checks/stability.hpp"
#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

nlohmann::json stability_report(std::vector<std::string> options) {
  options.insert(options.begin(), {amplgen_program, "stability", two_channel_directory(), "--channel", "1", "--json"});
  nlohmann::json report = nlohmann::json::parse(output_of(options));
  report.erase("rescue_time");
  return report;
}

TEST(StabilityCommand, ReportsTheSameFromEightThreadsAsFromOne) {
  const Scratch scratch;
  const nlohmann::json report = stability_report({"--points", "200", "-j", "8", "-o", scratch / "eight.svg"});
  EXPECT_EQ(report, stability_report({"--points", "200", "-j", "1", "-o", scratch / "one.svg"}));
  EXPECT_EQ(text_of(scratch / "eight.svg"), text_of(scratch / "one.svg"));
  EXPECT_THAT(text_of(scratch / "one.svg"), testing::AllOf(testing::StartsWith("<svg"), HasSubstr("u u~ &#62; g g")));
  EXPECT_EQ(report["within_1e-6"], 1.0);
  EXPECT_GT(report["largest_error"], 0.0);
}

TEST(StabilityCommand, WritesTheWorstPointsForEval) {
  const Scratch scratch;
  const nlohmann::json report =
      stability_report({"--points", "30", "-o", scratch / "plot.svg", "--worst", scratch / "worst.json"});
  const auto worst_result = [&](const char* precision) {
    return nlohmann::json::parse(
        output_of({amplgen_program, "eval", two_channel_directory(), "--channel", "1", "--json", "--points",
                   scratch / "worst.json", "--precision", precision}))["points"][0];
  };
  const nlohmann::json high = worst_result("high");
  const double scale =
      std::max(std::abs(high["finite"].get<double>()), 0.118 / (2 * 3.141592653589793) * high["born"].get<double>());
  EXPECT_DOUBLE_EQ(std::abs(worst_result("auto")["finite"].get<double>() - high["finite"].get<double>()) / scale,
                   report["largest_error"]);
}

TEST(StabilityCommand, ReplacesOnlyItsOwnPlot) {
  const Scratch scratch;
  const std::string plot = scratch / "plot.svg";
  EXPECT_EQ(stability_report({"--points", "2", "-o", plot})["points"], 2);
  EXPECT_GT(stability_report({"--points", "10", "-o", plot, "--accuracy", "1e-15"})["rescued"], 0.0);
  const std::string edited = text_of(plot) + "<!-- mine -->";
  EXPECT_EQ(run_amplgen({"stability", two_channel_directory(), "-o", save(plot, edited)}).status, 2);
  EXPECT_EQ(text_of(plot), edited);
}

TEST(StabilitySummary, CountsAsDocumented) {
  const checks::Survey survey{{{1e-14, 1e-14, 1e-16, Status::ok, true},
                               {1e-9, 1e-9, 1e-11, Status::ok, true},
                               {1e-7, 1e-2, 5e-8, Status::rescued, true},
                               {1e-3, 1.0, 1e-2, Status::unstable, false}},
                              4.0,
                              3.0};
  const checks::SurveySummary summary = checks::summarise_survey(survey);
  EXPECT_EQ(summary.largest_error, 1e-3);
  EXPECT_EQ(summary.within_1e6, 0.75);
  EXPECT_EQ(summary.within_1e8, 0.5);
  EXPECT_EQ(summary.rescued, 0.25);
  EXPECT_EQ(summary.unstable, 0.25);
  EXPECT_EQ(summary.rescue_time, 0.25);
  EXPECT_EQ(summary.underestimated, 1);
  EXPECT_EQ(summary.unsound_references, 1);
  EXPECT_EQ(summary.worst_ok_point, 1);
}

}  // namespace
}  // namespace amplgen::test
