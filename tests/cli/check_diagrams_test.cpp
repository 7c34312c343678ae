#include <cmath>
#include <nlohmann/json.hpp>
#include <numbers>
#include <regex>

#include "cli/fixtures.hpp"

namespace amplgen::test {
namespace {

TEST(CheckDiagrams, PassesOnEveryChannel) {
  EXPECT_THAT(output_of({amplgen_program, "check", two_channel_directory(), "--diagrams", "--set", "alpha_s=0.2"}),
              testing::ContainsRegex("u u~ > d d~\n  ok +1 tree diagram .*ok +9 loop diagrams.*"
                                     "u u~ > g g\n  ok +3 tree diagrams.*ok +28 loop diagrams.*ok +they add up"));
}

TEST(CheckDiagrams, PassesWithFormFactors) {
  EXPECT_THAT(output_of({amplgen_program, "check", two_channel_directory(), "--diagrams", "--channel", "0",
                         "--reduction", "form-factors"}),
              testing::ContainsRegex("ok +9 loop diagrams"));
}

TEST(CheckDiagrams, RefusesTheCardOfAnotherLibrary) {
  const Scratch folder;
  const Outcome outcome = run_amplgen({"check", two_channel_directory(), "--diagrams", "--card",
                                       save(folder / "other.card", "process = u u~ > d d~\n")});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("regenerate it"));
}

/// A generated directory whose tables a test edits. It is compiled without optimisation, which is quicker.
class DirectoryWithFault {
 public:
  explicit DirectoryWithFault(const std::string& card) {
    output_of({amplgen_program, save(folder_ / "faulty.card", card), "-o", folder_ / "out", "--no-compile"});
    tables_ = text_of(folder_ / "out/src/amplitude_0.cpp");
    compile("-c src/kernels_*.cpp src/library.cpp");
  }

  /// Lowers the number that is the second group of the first match in a table.
  Outcome check_with_fault(const std::string& table, const std::string& pattern) {
    const std::size_t start = tables_.find("table(\"" + table);
    const std::string rest = tables_.substr(start);
    std::smatch entry;
    if (!std::regex_search(rest, entry, std::regex(pattern))) throw std::runtime_error("no entry in " + table);
    save(folder_ / "out/src/amplitude_0.cpp", tables_.substr(0, start) + entry.prefix().str() + entry.str(1) +
                                                  std::to_string(std::stoi(entry[2]) - 1) + entry.str(3) +
                                                  entry.suffix().str());
    compile(R"(-shared src/amplitude_0.cpp ./*.o -L"$2/lib" -lamplgen -lqd -o lib/libfaulty.so)");
    return run_amplgen({"check", folder_ / "out", "--diagrams", "--json", "--points", "1"});
  }

 private:
  void compile(const std::string& arguments) {
    output_of({"sh", "-c", R"(cd "$1" && mkdir -p lib && c++ -std=c++20 -fPIC -Iinclude -I"$2/include" )" + arguments,
               "sh", folder_ / "out", AMPLGEN_BINARY_DIR});
  }

  Scratch folder_;
  std::string tables_;
};

TEST(CheckDiagrams, NamesAFaultPlantedInTheSource) {
  DirectoryWithFault directory("process = u u~ > u u~\n");

  // A step that starts a loop of the top quark, the only one with a mass, gets another coupling. Those loops
  // are the diagrams 4 and 8, and the first such step is in the t channel.
  const Outcome in_loop = directory.check_with_fault("steps", R"(([;"] ?\d+ \d+ )(\d+)((?: \d+){7} 1;))");
  EXPECT_EQ(in_loop.status, 1);
  EXPECT_THAT(in_loop.err, HasSubstr("u u~ > u u~: the routes differ by more than 1e-09 in diagram 8\n"));
  const auto report = nlohmann::json::parse(in_loop.out);
  EXPECT_EQ(report["passed"], false);
  ASSERT_EQ(report["checks"].size(), 2 + 20 + 1);
  for (const auto& check : report["checks"]) EXPECT_EQ(check["passed"], check.value("number", 0) != 8) << check;

  // A fault in a tree shows in all that interferes with the Born.
  const Outcome in_tree = directory.check_with_fault("born_terms", R"(("\d+ )(\d+)( \d+ \d+;))");
  EXPECT_EQ(in_tree.status, 1);
  EXPECT_THAT(in_tree.err, testing::ContainsRegex("the square or the sign is wrong in diagram [12],"));
}

/// With the mass on shell, a self-energy has the pole -C_F / eps, in units of alpha_s / (2 pi) times its own tree's
/// square. The coupling adds -2 (11/2 - 5/3) / eps, and the two legs -3 C_F / eps. A mass counterterm too many or too
/// few would show.
TEST(DroppedDiagrams, LeaveASelfEnergyWithItsOwnCounterterms) {
  const std::string directory = generated_directory("self_energy", "process = g g > t t~\nonly_diagrams = 2, 9\n");
  const auto points = nlohmann::json::parse(output_of({amplgen_program, "eval", directory, "--random", "5", "--json"}));
  ASSERT_EQ(points["points"].size(), 5);
  for (const auto& point : points["points"]) {
    const double unit = 0.118 / (2 * std::numbers::pi) * point["born"].get<double>();
    EXPECT_NEAR(point["single"].get<double>() / unit, -4.0 / 3 - 23.0 / 3 - 4, 1e-10);
    EXPECT_NEAR(point["double"].get<double>() / unit, 0, 1e-10);
    EXPECT_EQ(point["status"], "ok");
  }
  EXPECT_THAT(output_of({amplgen_program, "check", directory, "--diagrams"}), HasSubstr("ok    1 loop diagram "));

  // The gauge is that of the rest frame, also for a point that is nearly in it. A batch is as stable as a single call.
  Evaluator evaluator(load_library(directory));
  const double p = std::sqrt(500.0 * 500 - 173 * 173);
  std::vector<std::vector<Momentum>> moving(
      16, {{500, 0, 0, 500}, {500, 0, 0, -500}, {500, 0.8 * p, 0, 0.6 * p}, {500, -0.8 * p, 0, -0.6 * p}});
  const Result at_rest = evaluator.evaluate(moving.front(), 100);
  for (std::size_t k = 0; k < moving.size(); ++k) {
    const double rapidity = 0.02 * static_cast<double>(k);
    for (Momentum& q : moving[k])
      q = {q[0] * std::cosh(rapidity) + q[1] * std::sinh(rapidity),
           q[1] * std::cosh(rapidity) + q[0] * std::sinh(rapidity), q[2], q[3]};
  }
  std::vector<Result> results(moving.size());
  evaluator.evaluate(moving, std::vector<double>(moving.size(), 100), results);
  for (const Result& result : results) {
    EXPECT_NEAR(result.finite / at_rest.finite, 1, 1e-11);
    EXPECT_EQ(result.status, Status::ok);
  }
}

/// Of the two trees of identical quarks, that in the t channel squares to 4/9 gs^4 (s^2 + u^2) / t^2. The flavour and
/// the order of the legs are not those of the planned amplitude.
TEST(DroppedDiagrams, FollowTheLegsOfTheCard) {
  const Scratch folder;
  const std::string card = "model = massless-qcd\nprocess = c~ c > c~ c\norder = lo\nexclude_diagrams = 1\n";
  EXPECT_THAT(
      run_amplgen({save(folder / "warns.card", card), "-o", folder / "warns", "--no-compile"}).err,
      HasSubstr("keeps 1 tree and 0 loop diagrams; such a part of an amplitude is in general not gauge invariant"));
  Evaluator evaluator(generated_library("t_channel", card));
  const std::vector<Momentum> momenta{{500, 0, 0, 500}, {500, 0, 0, -500}, {500, 400, 0, 300}, {500, -400, 0, -300}};
  const double gs2 = 4 * std::numbers::pi * 0.118;
  EXPECT_NEAR(evaluator.born(momenta), 4.0 / 9 * gs2 * gs2 * (1 + 0.8 * 0.8) / (0.2 * 0.2), 1e-11);
  EXPECT_EQ(evaluator.get("dropped diagrams"), 1);
}

}  // namespace
}  // namespace amplgen::test
