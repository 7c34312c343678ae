#include <HepMC3/LHEF.h>
#include <fmt/format.h>
#include <sys/stat.h>

#include <csignal>
#include <nlohmann/json.hpp>
#include <thread>

#include "cli/fixtures.hpp"
#include "montecarlo/phase_space/flat.hpp"
#include "montecarlo/reweight/progress.hpp"

namespace amplgen::test {
namespace {

constexpr const char* lhe_head =
    "<LesHouchesEvents version=\"1.0\">\n<init>\n2 -2 500 500 0 0 0 0 3 1\n1 0 1 1\n</init>\n";
constexpr const char* lhe_end = "</LesHouchesEvents>\n";

/// Six lines and the two tags, with a weight of 2.5, mu = 300 GeV and alpha_s = 0.1.
std::string lhe_event(const std::vector<int>& pdgs, const std::vector<Momentum>& p, const char* scales = "300 0 0.1") {
  std::string text = fmt::format("<event>\n4 1 2.5 {}\n", scales);
  for (int i = 0; i < 4; ++i) {
    text += fmt::format("{} {} 0 0 0 0 {:.9e} {:.9e} {:.9e} {:.9e} 0 0 9\n", pdgs[i], i < 2 ? -1 : 1, p[i][1], p[i][2],
                        p[i][3], p[i][0]);
  }
  return text + "# kept\n</event>\n";
}

Evaluator quark_channel() { return Evaluator(load_library(two_channel_directory())); }

std::vector<Momentum> lhe_point(int index) {
  static const FlatPhaseSpace space(quark_channel().legs(), 1000, 1);
  std::vector<Momentum> momenta(4);
  space.point(index, momenta);
  return momenta;
}

std::string lhe_events(int count) {
  std::string text = lhe_head;
  for (int i = 0; i < count; ++i) text += lhe_event({2, -2, i % 2 == 0 ? 1 : 21, i % 2 == 0 ? -1 : 21}, lhe_point(i));
  return text + lhe_end;
}

std::vector<std::string> reweight_command(const std::string& in, const std::string& out,
                                          const std::vector<std::string>& options = {}) {
  std::vector<std::string> command{amplgen_program, "reweight", two_channel_directory(), in, "-o", out, "--json"};
  command.insert(command.end(), options.begin(), options.end());
  return command;
}

/// The named weights of each event, as HepMC3 reads them.
std::vector<std::map<std::string, double>> lhe_weights_in(const std::string& path) {
  std::istringstream text(output_of({"gzip", "-dcf", path}));
  std::vector<std::map<std::string, double>> events;
  for (LHEF::Reader reader(text); reader.readEvent();) {
    events.emplace_back();
    for (const LHEF::Weight& weight : reader.hepeup.namedweights) events.back()[weight.name] = weight.weights.at(0);
  }
  return events;
}

TEST(Reweight, AttachesKAndKeepsEveryLine) {
  const Scratch folder;
  const std::string input = lhe_events(6);
  output_of({"gzip", save(folder / "in.lhe", input)});
  const auto summary = nlohmann::json::parse(output_of(reweight_command(folder / "in.lhe.gz", folder / "out.lhe")));
  EXPECT_EQ(summary["evaluated"], 6);

  const auto events = lhe_weights_in(folder / "out.lhe");
  double sum = 0;
  for (int i = 0; i < 6; ++i) {
    Evaluator evaluator(load_library(two_channel_directory()), i % 2);
    evaluator.set("alpha_s", 0.1);
    const Result result = evaluator.evaluate(lhe_point(i), 300);
    const double k = (result.finite + evaluator.i_operator(lhe_point(i), 300).finite) / result.born;
    EXPECT_NEAR(events.at(i).at("amplgen_k"), k, 1e-8);
    EXPECT_NEAR(events[i].at("amplgen_virtual"), 2.5 * k, 1e-8);
    EXPECT_NEAR(events[i].at("amplgen_born_virtual"), 2.5 * (1 + k), 1e-8);
    sum += k;
  }
  EXPECT_NEAR(summary["k"]["value"].get<double>(), sum / 6, 1e-8);

  const std::string output = text_of(folder / "out.lhe");
  std::istringstream lines(input.substr(input.find("<init>")));
  std::size_t place = 0;
  for (std::string line; std::getline(lines, line);) ASSERT_NE(place = output.find(line + "\n", place), output.npos);

  EXPECT_THAT(run(reweight_command(folder / "out.lhe", folder / "twice.lhe")).err, HasSubstr("--prefix"));
  output_of(
      reweight_command(folder / "out.lhe", folder / "twice.lhe.gz", {"--prefix=b", "--set=alpha_s=0.2", "--vary=1"}));
  const auto twice = lhe_weights_in(folder / "twice.lhe.gz").at(0);
  EXPECT_NEAR(twice.at("b_k"), 2 * twice.at("amplgen_k"), 1e-9);
  EXPECT_EQ(twice.at("b_born_virtual_mur1"), twice.at("b_born_virtual"));
}

TEST(Reweight, KeepsMarksAndCountsWhatItCannotEvaluate) {
  const Scratch folder;
  const std::vector<int> quarks{2, -2, 1, -1};
  const std::vector<Momentum> beams{{500, 0, 0, 500}, {500, 0, 0, -500}};
  const std::string input = lhe_head + lhe_event({-2, 2, -1, 1}, lhe_point(0), "300 0 -1") +
                            lhe_event({21, 21, 21, 21}, lhe_point(0)) + lhe_event(quarks, lhe_point(0), "-1 0 0.1") +
                            lhe_event(quarks, {beams[0], beams[1], {500, 500, 0, 0}, {500, 0, 500, 0}}) +
                            lhe_event(quarks, {beams[0], beams[1], {500, 400, 0, 0}, {500, -400, 0, 0}}) +
                            "<event>\n4 1 *****\n</event>\n<eventgroup>\n" + lhe_event(quarks, lhe_point(0)) +
                            "</eventgroup>\n" + lhe_end;
  const Outcome outcome = run(reweight_command(save(folder / "in.lhe", input), folder / "out.lhe"));
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const auto summary = nlohmann::json::parse(outcome.out);
  EXPECT_EQ(summary["events"], 7);
  EXPECT_EQ(summary["evaluated"], 1);
  EXPECT_EQ(summary["alpha_s_assumed"], 1);
  const std::string output = text_of(folder / "out.lhe");
  for (const std::string cause : {"no_channel", "scale", "momenta", "mass", "unreadable", "event_group"}) {
    EXPECT_EQ(summary.at("not_evaluated").at(cause).at("events"), 1);
    EXPECT_THAT(output,
                HasSubstr("<wgt id='amplgen_evaluated'> +0.0000000000e+00 </wgt>\n</rwgt>\n<amplgen status='" + cause));
  }
  EXPECT_THAT(outcome.err, HasSubstr("in.lhe:14: the library has no channel"));
  EXPECT_THAT(outcome.err, HasSubstr("21 21 > 21 21"));
}

TEST(Reweight, ReportsATruncatedFile) {
  const Scratch folder;
  const std::string whole = lhe_events(40);
  const std::string input = save(folder / "in.lhe", whole.substr(0, whole.rfind("# kept")));
  const Outcome outcome = run(reweight_command(input, folder / "out.lhe"));
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err,
              HasSubstr("in.lhe:323: the file is truncated: it ends within the event that starts at line 318"));
  EXPECT_EQ(snapshot(folder.path()).size(), 1);
  output_of(reweight_command(input, folder / "out.lhe", {"--allow-truncated"}));
  EXPECT_EQ(lhe_weights_in(folder / "out.lhe").size(), 39);

  std::string packed = output_of({"gzip", "-c", save(input, whole)});
  EXPECT_THAT(run(reweight_command(save(input, packed.substr(0, packed.size() / 2)), folder / "b")).err,
              HasSubstr("truncated"));
  packed[packed.size() - 6] ^= 1;
  EXPECT_EQ(run(reweight_command(save(input, packed), folder / "b", {"--allow-truncated"})).status, 2);
}

TEST(Reweight, OverwritesNothingOfTheUsers) {
  const Scratch folder;
  const std::string input = save(folder / "in.lhe", lhe_events(1));
  output_of(reweight_command(input, folder / "own.lhe"));
  save(folder / "c.amplgen-checkpoint", "notes");
  save(folder / "notes", "notes");
  const auto before = snapshot(folder.path());
  for (const char* name : {"in.lhe", "notes", "c", "."})
    EXPECT_EQ(run(reweight_command(input, folder / name)).status, 2);
  EXPECT_EQ(run(reweight_command(folder / "own.lhe", folder / "./own.lhe", {"--prefix=b"})).status, 2);
  output_of(reweight_command(input, folder / "own.lhe"));
  EXPECT_EQ(snapshot(folder.path()), before);
}

TEST(Reweight, AKilledRunContinuesToTheSameBytes) {
  const Scratch folder;
  const std::string text = lhe_events(3000);
  const std::string input = save(folder / "in.lhe", text);
  const std::string expected = output_of(reweight_command(input, folder / "whole.gz", {"-j1"}));

  // The run reads a pipe that stays open, so it cannot finish before it is killed.
  const auto kill_a_run = [&] {
    ASSERT_EQ(mkfifo((folder / "pipe").c_str(), 0600), 0);
    const Program program(reweight_command(folder / "pipe", folder / "out.gz", {"-j2", "--checkpoint=1e-9"}));
    std::ofstream pipe(folder / "pipe");
    pipe << text.substr(0, text.size() - 100) << std::flush;
    for (int i = 0; i < 3000 && !std::filesystem::exists(folder / "out.gz.amplgen-checkpoint"); ++i) {
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    kill(program.id(), SIGKILL);
    EXPECT_EQ(program.wait().status, -SIGKILL);
    std::filesystem::remove(folder / "pipe");
  };
  kill_a_run();
  const Outcome resumed = run(reweight_command(input, folder / "out.gz", {"-j3"}));
  EXPECT_THAT(resumed.err, HasSubstr("continuing after"));
  EXPECT_EQ(resumed.out, expected);
  EXPECT_TRUE(text_of(folder / "out.gz") == text_of(folder / "whole.gz"));
  EXPECT_EQ(snapshot(folder.path()).size(), 3);

  kill_a_run();
  EXPECT_THAT(run(reweight_command(input, folder / "out.gz", {"--mu=50"})).err, HasSubstr("starting from the first"));
  kill_a_run();
  save(input, std::string(text).replace(text.find("2.5"), 3, "3.5"));
  const Outcome changed = run(reweight_command(input, folder / "out.gz"));
  EXPECT_THAT(changed.err, HasSubstr("starting from the first"));
  EXPECT_EQ(nlohmann::json::parse(changed.out)["events"], 3000);
}

TEST(Reweight, RanksGiveTheSameBytesAndEndTogether) {
  if (built_with_sanitizer || run({"sh", "-c", "command -v mpirun"}).status != 0) GTEST_SKIP() << "needs Open MPI";
  const Scratch folder;
  const std::string input = save(folder / "in.lhe", lhe_events(600));
  const auto on_ranks = [](const std::vector<std::string>& leader, const std::vector<std::string>& others) {
    std::vector<std::string> command{"env",
                                     "OMPI_ALLOW_RUN_AS_ROOT=1",
                                     "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1",
                                     "OMPI_MCA_btl=self,vader",
                                     "mpirun",
                                     "--oversubscribe",
                                     "--timeout",
                                     "120",
                                     "-n",
                                     "1"};
    command.insert(command.end(), leader.begin(), leader.end());
    command.insert(command.end(), {":", "-n", "2"});
    command.insert(command.end(), others.begin(), others.end());
    return run(command);
  };
  const auto good = reweight_command(input, folder / "ranks.lhe", {"--set=alpha_s=0.13"});
  const Outcome outcome = on_ranks(good, good);
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(outcome.out, output_of(reweight_command(input, folder / "alone.lhe", {"--set=alpha_s=0.13", "-j1"})));
  EXPECT_TRUE(text_of(folder / "ranks.lhe") == text_of(folder / "alone.lhe"));

  const Outcome other_fails = on_ranks(good, reweight_command(input, folder / "ranks.lhe", {"--pdf=absent"}));
  EXPECT_EQ(other_fails.status, 2);
  EXPECT_THAT(other_fails.err, testing::ContainsRegex("rank .: cannot find the PDF set"));
  EXPECT_EQ(on_ranks(reweight_command(folder / "absent", folder / "ranks.lhe"), good).status, 2);
  EXPECT_EQ(snapshot(folder.path()).size(), 3);
}

TEST(Reweight, AVariedScaleWithoutAlphaSLeavesTheOtherWeights) {
  const Scratch folder;
  const std::string input =
      save(folder / "in.lhe", lhe_head + lhe_event({2, -2, 1, -1}, lhe_point(0), "1.2 0 0.6") + lhe_end);
  output_of(reweight_command(input, folder / "central.lhe"));
  const Outcome outcome = run(reweight_command(input, folder / "varied.lhe", {"--vary=0.5,2"}));
  EXPECT_THAT(outcome.err, HasSubstr("in 1 events, alpha_s has no perturbative value at a varied scale"));
  EXPECT_EQ(nlohmann::json::parse(outcome.out)["scale_kept"], 1);
  const auto weights = lhe_weights_in(folder / "varied.lhe").at(0);
  EXPECT_EQ(weights.at("amplgen_k"), lhe_weights_in(folder / "central.lhe").at(0).at("amplgen_k"));
  EXPECT_EQ(weights.at("amplgen_born_virtual_mur0.5"), weights.at("amplgen_born_virtual"));
  EXPECT_LT(weights.at("amplgen_born_mur2"), 2.5 / 2);
}

TEST(Reweight, ReadsACheckpointOfVersionOne) {
  const Scratch folder;
  const Checkpoint checkpoint = reweight_checkpoint(folder / "out.lhe");
  std::filesystem::copy(AMPLGEN_SOURCE_DIR "/tests/reference/stored/reweight_checkpoint_1", checkpoint.path());
  const ReweightSummary saved = ReweightProgress::unpacked(checkpoint.read().value()).summary;
  EXPECT_GT(saved.events(), 0U);
  EXPECT_EQ(nlohmann::json::parse(saved.json(false))["evaluated"], saved.events());
}

}  // namespace
}  // namespace amplgen::test
