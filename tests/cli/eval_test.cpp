#include <nlohmann/json.hpp>

#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

class EvalCommand : public testing::Test {
 protected:
  [[nodiscard]] Outcome eval(const std::string& points, std::vector<std::string> options = {}) const {
    options.insert(options.begin(), {"eval", two_channel_directory(), "--json", "--points", "-"});
    return run_amplgen(options, save(scratch / "points", points));
  }

  [[nodiscard]] nlohmann::json first_result(const std::string& points,
                                            const std::vector<std::string>& options = {}) const {
    const Outcome outcome = eval(points, options);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return nlohmann::json::parse(outcome.out).at("points").at(0);
  }

  Scratch scratch;
  std::string json_point = std::string(R"({"mu": 50, "momenta": )") + point_as_json + "}";
  std::string json_file = R"({"alpha_s": 0.1, "points": [)" + json_point + "]}";
};

TEST_F(EvalCommand, GivesTheClosedFormsInEachPrecision) {
  for (const char* precision : {"auto", "double", "high"}) {
    const nlohmann::json r = first_result(json_file, {"--precision", precision});
    EXPECT_NEAR(r["born"], born_at_point(0.1), 1e-14);
    EXPECT_NEAR(r["double"], -4 * 4.0 / 3 * 0.1 / (2 * 3.141592653589793) * born_at_point(0.1), 1e-12);
    EXPECT_EQ(r["status"], "ok");
  }
}

TEST_F(EvalCommand, LetsTheCommandLineOverrideTheFile) {
  const nlohmann::json expected = first_result(json_file);
  EXPECT_EQ(first_result(point_as_text, {"--mu", "5d1", "--set", "ALPHA_S = 0.1"}), expected);
  EXPECT_EQ(first_result(R"({"points": [)" + json_point + R"(], "alpha_s": 0.1})"), expected);
  EXPECT_EQ(first_result(json_file, {"--mu", "1000", "--set", "alpha_s=0.118"}), first_result(point_as_text));
}

TEST_F(EvalCommand, ChoosesAChannelByNumberOrProcess) {
  const nlohmann::json gluons = first_result(json_file, {"--channel", "1"});
  EXPECT_EQ(first_result(json_file, {"--channel", "U u~  > g g"}), gluons);
  EXPECT_NE(first_result(json_file), gluons);
  EXPECT_THAT(eval(json_file).err, HasSubstr("the first of 2 channels"));
}

TEST_F(EvalCommand, GoesOnAfterInvalidPointsAndCapsItsWarnings) {
  std::string points = point_as_text;
  for (int i = 0; i < 20; ++i)
    points +=
        "\n500 0 0 500\n500 0 0 -500\n500 400 0 300\n" + std::string(i % 2 == 0 ? "nan" : "510") + " -400 0 -300\n";
  const Outcome outcome = eval(points + "\n" + point_as_text, {"--mu", "50", "--channel", "0"});
  ASSERT_EQ(outcome.status, 0);
  const nlohmann::json results = nlohmann::json::parse(outcome.out)["points"];
  ASSERT_EQ(results.size(), 22);
  EXPECT_EQ(results[21], results[0]);
  EXPECT_EQ(results[1]["status"], "invalid");
  EXPECT_TRUE(results[2]["born"].is_null());
  EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("standard input:6: point 2"), HasSubstr("20 points are invalid")));
  EXPECT_EQ(std::ranges::count(outcome.err, '\n'), 6);
}

TEST_F(EvalCommand, EndsItsDocumentWhereTheFileBreaks) {
  const Outcome outcome = eval(std::string(point_as_text) + "\n500 0 O 500\n");
  EXPECT_EQ(outcome.status, 2);
  const nlohmann::json document = nlohmann::json::parse(outcome.out);
  EXPECT_EQ(document["points"].size(), 1);
  EXPECT_EQ(document["error"], "standard input:6: 'O' is not a number");
}

TEST_F(EvalCommand, RepeatsRandomPointsForASeed) {
  const auto with_seed = [](const char* seed) {
    return output_of(
        {amplgen_program, "eval", two_channel_directory(), "--random", "3", "--sqrts", "500", "--seed", seed});
  };
  EXPECT_EQ(std::ranges::count(with_seed("7"), '\n'), 4);
  EXPECT_EQ(with_seed("7"), with_seed("7"));
  EXPECT_NE(with_seed("7"), with_seed("8"));
}

TEST_F(EvalCommand, ListsTheParametersThatAParameterCardSets) {
  const std::string card = save(scratch / "param_card.dat", "Block SMINPUTS\n  3 1.300000e-01 # aS\n");
  const nlohmann::json document =
      nlohmann::json::parse(eval(point_as_text, {"--parameters", "--param-card", card}).out);
  EXPECT_NEAR(document["points"][0]["born"], born_at_point(0.13), 1e-14);
  std::map<std::string, nlohmann::json> by_name;
  for (const nlohmann::json& parameter : document["parameters"]) by_name[parameter["name"]] = parameter;
  EXPECT_EQ(by_name["alpha_s"]["kind"], "input");
  EXPECT_EQ(by_name["gs"]["kind"], "derived");
  EXPECT_NEAR(by_name["gs"]["value"], std::sqrt(4 * 3.141592653589793 * 0.13), 1e-15);
}

TEST_F(EvalCommand, TakesNoMoreMemoryForMorePoints) {
  // Points with mu = 0 are invalid, and so cost little but their reading. With alpha_s last, they must be set aside.
  const auto peak_for = [&](int count) {
    std::ofstream file(scratch / "many.json");
    file << R"({"points": [)";
    for (int i = 0; i < count; ++i) file << R"({"mu": 0, "momenta": )" << point_as_json << "},\n";
    file << json_point << R"(], "alpha_s": 0.1})" << std::flush;
    // AddressSanitizer would hold on to freed memory.
    output_of({"env", "ASAN_OPTIONS=quarantine_size_mb=0", "time", "-f%M", "-o", scratch / "peak", amplgen_program,
               "eval", two_channel_directory(), "--points", scratch / "many.json"});
    return std::stoi(text_of(scratch / "peak"));
  };
  constexpr int kilobytes_of_the_momenta = 60000 * 128 / 1024;
  EXPECT_LT(peak_for(60000) - peak_for(100), kilobytes_of_the_momenta / 3);
}

TEST_F(EvalCommand, RefusesALibraryThatWasCopiedInPart) {
  std::filesystem::copy(two_channel_directory(), scratch / "copy", std::filesystem::copy_options::recursive);
  const std::string library = scratch / "copy/lib/libtwo_channels.so";
  const std::string whole = text_of(library);
  const std::string half = whole.substr(0, whole.size() / 2);
  for (const std::string& part :
       {std::string(), half, half + std::string(half.size() + 1, '\0'), whole.substr(0, whole.size() - 1)}) {
    save(library, part);
    const Outcome outcome = run_amplgen({"eval", scratch / "copy", "--random", "1"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("cut short"));
  }
}

TEST(BenchCommand, PrintsBothTimes) {
  const nlohmann::json times =
      nlohmann::json::parse(output_of({amplgen_program, "bench", two_channel_directory(), "--random", "4", "--json"}));
  EXPECT_EQ(times.size(), 2);
  EXPECT_GT(times["single_us"], 0.0);
  EXPECT_GT(times["batch_us"], 0.0);
}

}  // namespace
}  // namespace amplgen::test
