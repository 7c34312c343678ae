#include <gmock/gmock.h>

#include <csignal>
#include <thread>

#include "montecarlo/integration_cards.hpp"
#include "text/words.hpp"

namespace amplgen::test {
namespace {

using ::testing::HasSubstr;

constexpr const char* short_proton_run =
    "beams = pp\nsqrts = 2000\npdf = toy\nevents = 3000\nunweighted_events = 300\nscale_variations = 2 0.5\n"
    "histogram.y <b> = y(e+ e-) 4 -8 8\n";

/// What a run prints, and all that it writes.
std::map<std::string, std::string> products_of_run(std::vector<std::string> command, const std::string& jobs) {
  const Scratch folder;
  for (const std::string& word :
       lepton_pair_card.command(folder, short_proton_run, {"--json", "-j", jobs, "--lhe", folder / "born.lhe"})) {
    command.push_back(word);
  }
  const std::string output = output_of(command);
  std::map<std::string, std::string> products = snapshot(folder.path());
  products["output"] = output;
  return products;
}

TEST(Integrate, NothingDependsOnTheThreadsOrRanks) {
  const auto alone = products_of_run({}, "1");
  EXPECT_EQ(alone.size(), 7U);
  EXPECT_TRUE(products_of_run({}, "3") == alone);
  if (built_with_sanitizer || run({"sh", "-c", "command -v mpirun"}).status != 0) GTEST_SKIP() << "needs Open MPI";
  EXPECT_TRUE(products_of_run({"env", "OMPI_ALLOW_RUN_AS_ROOT=1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1",
                               "OMPI_MCA_btl=self,vader", "mpirun", "--oversubscribe", "--timeout", "300", "-n", "2"},
                              "1") == alone);
}

TEST(Integrate, HistogramsAndEventsAddUpToTheCrossSection) {
  auto products = products_of_run({}, "1");
  const auto result = nlohmann::json::parse(products["output"]);
  std::map<std::string, double> areas;
  for (const std::string& line : split_words(products["results/histograms.csv"], "\n")) {
    const std::vector<std::string> cells = split_words(line, ",");
    if (cells.size() == 6 && line.find("y <b>") != std::string::npos)
      areas[cells[1]] += 4 * parse_number(cells[4]).value();
  }
  for (const char* part : {"lo", "virtual", "real", "collinear", "nlo"})
    EXPECT_NEAR(areas[part] / value_in(result, part), 1, 1e-5) << part;
  EXPECT_THAT(products["results/index.html"], ::testing::AllOf(HasSubstr("y &#60;b&#62;"), HasSubstr("scan_parallel")));

  const std::vector<std::string> lines = split_words(products["born.lhe"], "\n");
  double weights = 0;
  for (std::size_t i = 0; i < lines.size(); ++i)
    weights += lines[i] == "<event>" ? parse_number(split_words(lines[i + 1]).at(2)).value() : 0;
  EXPECT_NEAR(weights / 300 / value_in(result, "lo"), 1, 1e-5);
}

// The mean of cos^2(theta) in 1 + cos^2(theta) is 2/5, with a variance of 17/175.
TEST(Integrate, UnweightedEventsFollowTheBorn) {
  const Scratch folder;
  output_of(quark_pair_card.command(folder, "sqrts = 2\nparts = lo\nevents = 1000\nunweighted_events = 8000",
                                    {"--lhe", folder / "born.lhe"}));
  std::vector<double> cosines;
  for (const std::string& line : split_words(text_of(folder / "born.lhe"), "\n")) {
    const std::vector<std::string> words = split_words(line);
    if (words.size() == 13 && words[0] == "2") cosines.push_back(parse_number(words[8]).value());
  }
  ASSERT_EQ(cosines.size(), 8000U);
  double mean = 0;
  for (const double cosine : cosines) mean += cosine * cosine / 8000;
  EXPECT_NEAR(mean, 0.4, 4 * std::sqrt(17.0 / 175 / 8000));
}

TEST(Integrate, AKilledRunResumesToTheSameNumbers) {
  const Scratch folder;
  const std::string keys = "sqrts = 30\nevents = 40000\nhistogram.e = energy(j1) 5 0 20\njets.y_cut = 0.1\n";
  const auto command = quark_pair_card.command(folder, keys, {"--json", "-j", "1", "--checkpoint", "0.001"});
  const std::string whole = output_of(command);
  const auto finished = snapshot(folder / "results");
  EXPECT_EQ(finished.size(), 3U);

  const auto kill_after = [&](const std::string& message) {
    const Program program(command);
    for (int waited = 0; waited < 60'000 && program.messages().find(message) == std::string::npos; ++waited) {
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(30));
    kill(program.id(), SIGKILL);
    return program.wait();
  };
  ASSERT_EQ(kill_after("virtual   training").status, -SIGKILL);
  EXPECT_THAT(kill_after("resuming from").err, HasSubstr("resuming from"));
  std::string checkpoint;
  for (const auto& entry : snapshot(folder / "results")) {
    if (entry.first.starts_with("checkpoint-") && entry.first.find('.') == std::string::npos)
      checkpoint = folder / ("results/" + entry.first);
  }
  const std::string intact = text_of(checkpoint);
  save(checkpoint, intact.substr(0, intact.size() - 8));
  EXPECT_THAT(run(command).err, HasSubstr("this checkpoint is damaged"));
  save(checkpoint, intact);

  const Outcome other_card = run(quark_pair_card.command(folder, "sqrts = 30\nevents = 100"));
  EXPECT_THAT(other_card.err, ::testing::Not(HasSubstr("resuming")));
  const Outcome resumed = run(quark_pair_card.command(folder, keys, {"--json", "-j", "2"}));
  EXPECT_THAT(resumed.err, HasSubstr("resuming from"));
  EXPECT_EQ(resumed.out, whole);
  EXPECT_EQ(text_of(folder / "results/histograms.yoda"), finished.at("histograms.yoda"));
  EXPECT_FALSE(std::filesystem::exists(checkpoint));
}

TEST(Integrate, RunKeysCompileNothingAndLoseNoFile) {
  const Scratch folder;
  output_of(quark_pair_card.command(folder, "sqrts = 30\nevents = 100"));
  save(folder / "results/index.html", "mine");
  const Outcome outcome = run(quark_pair_card.command(folder, "sqrts = 40\nscale_variations = 2\ndipole_alpha = 0.5"));
  EXPECT_THAT(outcome.err, ::testing::Not(HasSubstr("compiling")));
  EXPECT_EQ(outcome.status, 2);
  EXPECT_EQ(text_of(folder / "results/index.html"), "mine");
  EXPECT_THAT(run_amplgen({folder / "ee_uubar.card", "-o", quark_pair_card.directory()}).err, HasSubstr("up to date"));
}

TEST(Integrate, WrongRunKeysAreRefusedWithTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "the card has no energy"},
      {"sqrts = 91,2", "ee_uubar.card:3: 'sqrts' must be a number"},
      {"sqrt = 91", "did you mean 'sqrts'"},
      {"sqrts = 91\nevents = 100.5", "whole number"},
      {"sqrts = 91\ndipole_alpha = 0", "'dipole_alpha' must be a number from"},
      {"sqrts = 91\npdf = toy", "'pdf' needs 'beams = pp'"},
      {"sqrts = 91\nbeams = pp\npdf = toy", "needs two incoming massless quarks or gluons"},
      {"sqrts = 91\nparts = lo virtul", "did you mean 'virtual'"},
      {"sqrts = 91\nscale = shat", "'scale' takes"},
      {"sqrts = 91\nscale = mass", "needs an outgoing particle"},
      {"sqrts = 91\nscale_variations = 2:", "a scale variation is"},
      {"sqrts = 91\njets.eta_max = 2", "not infrared safe"},
      {"sqrts = 91\nhistogram.a = pt(j1) 5 0 1", "needs jets.pt_min"},
      {"sqrts = 91\nhistogram.a = pt(u) 5 0 1", "the process has no 'u'"},
      {"sqrts = 91\njets.y_cut = 0.1\nhistogram.a = pt(j1) 5 1 1", "upper edge"},
      {"sqrts = 91\nonly_diagrams = 1", "selection of diagrams"},
      {"sqrts = 91\njets.pt_min = 50\nevents = 100", "no point of the Born passes"}};
  for (const auto& entry : cases) EXPECT_THAT(quark_pair_card.refusal(entry.first), HasSubstr(entry.second));
  EXPECT_THAT(lepton_pair_card.refusal("sqrts = 91"), HasSubstr("the same incoming particles"));
  EXPECT_THAT(lepton_pair_card.refusal("sqrts = 91\nbeams = pp"), HasSubstr("needs a 'pdf'"));
  const LibraryCard tops{"never_built", "process = g g > t t~\n"};
  EXPECT_THAT(tops.refusal("sqrts = 300"), HasSubstr("threshold of 346 GeV"));
  EXPECT_THAT(tops.refusal("sqrts = 500\nparts = real"), HasSubstr("no dipoles for massive coloured particles"));
  EXPECT_THAT(tops.refusal("sqrts = 500\ndipole_alpha = 0.1"), HasSubstr("only for dipole_alpha = 1"));
}

TEST(Integrate, ADivergentBornIsRefused) {
  EXPECT_THAT(three_jet_card.refusal("sqrts = 91"), HasSubstr("are collinear; set jets.pt_min or jets.y_cut"));
  EXPECT_THAT(lepton_pair_card.refusal("sqrts = 91\nbeams = pp\npdf = toy\nleptons.mass_min = 0"),
              HasSubstr("are collinear; set leptons.mass_min"));
}

}  // namespace
}  // namespace amplgen::test
