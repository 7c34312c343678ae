#include <random>

#include "card_in_memory.hpp"

namespace amplgen {
namespace {

TEST(ProcessLine, ReadsEachSpelling) {
  for (const std::string line :
       {"e+ e- > u u~", "E+ E- -> U UBAR", "-11 11 > 2 -2", "e+, e- --> u, u_bar", "e+ e->u ux", "e+ e-->u anti-u",
        "positron + electron => up + u~", "e+\u00A0e\u2212 \u2192 u u\u0304"}) {
    EXPECT_EQ(request_of("process = " + line).processes.at(0).text, "e+ e- > u u~") << line;
  }
  EXPECT_EQ(request_of("process = t->b w+").processes.at(0).incoming, 1U);
}

TEST(ProcessLine, NamesWhatIsWrong) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"g g > t tbra", "test.card:1: unknown particle 'tbra' in \"g g > t tbra\"; did you mean 't~'?"},
      {"u d~ > w g", "did you mean 'w+' or 'w-'?"},
      {"gg > t t~", "did you mean 'g g'?"},
      {"g g t t~", "expected a process such as"},
      {"g g > t t~, t > b w+", "more than one '>'"},
      {"g g > t t~ [QCD]", "keys of their own"},
      {"g g > gh gh~", "cannot be external"},
      {"u u~ > w+ g", "does not conserve electric charge: 0 comes in and 1 goes out"},
      {"u u~ > ve ve", "does not conserve lepton number"},
      {"e+ e- > z g", "does not conserve colour"},
      {"e+ e- > mu+ e-", "has no diagram: it changes N(e-) + N(ve)"},
      {"u s~ > w+ g", "has no diagram"},
      {"p p > e+ ve ve", "no channel"},
      {"g g > h", "2 > 1"},
      {"g g g > g g", "one or two"},
      {"> g g g", "one or two"},
      {"h > g", "at least two outgoing"},
      {"h > t t~", "closed decay: a mass of 125 GeV is not above the products' 346 GeV"},
      {"g > u u~", "closed decay"},
      {"g g > g g g g g", "has 7 legs; the limit is 6"},
      {"g g > g g g g g g\norder = lo", "has 8 legs"},
  };
  for (const auto& [line, message] : mistakes) EXPECT_TRUE(says(card_error("process = " + line), message));
  EXPECT_EQ(request_of("process = u s~ > w+ g\nckm.lambda = 0.22").processes.size(), 1U);
  EXPECT_EQ(request_of("process = g g > g g g g g\norder = lo").processes.at(0).particles.size(), 7U);
}

TEST(ProcessLine, ExpandsPartonsToDistinctChannels) {
  // With n flavours, gg has n + 1 final states, as has each of the 2n pairs of a quark and its antiquark; each of the
  // other (2n + 1)^2 - 2n - 1 ordered pairs scatters only into itself.
  for (const std::size_t n : {0, 2, 5}) {
    const Request request = request_of("model = massless-qcd\nprocess = p p > j j\nnf = " + std::to_string(n));
    EXPECT_EQ(request.processes.size(), (2 * n + 1) * (n + 1) + (2 * n + 1) * 2 * n);
  }
  EXPECT_EQ(request_of("process = p p > t t~\nmass.b = 4.75").processes.size(), 9U);

  const Request request = request_of("process = p p > t t~\nprocess = g g > t~ t\nprocess = g g > t~ t");
  ASSERT_EQ(request.processes.size(), 11U);
  EXPECT_TRUE(request.processes.front().from_wildcard);
  EXPECT_FALSE(request.processes.back().from_wildcard);
  EXPECT_EQ(request.processes.back().text, "g g > t~ t");
  EXPECT_EQ(request.notes.size(), 2U);
}

TEST(ProcessLine, AcceptsExactlyTheQcdProcessesThatConserveFlavour) {
  std::mt19937 random(3);
  int accepted = 0;
  for (int trial = 0; trial < 200; ++trial) {
    std::array<int, 3> flavour{};
    std::string line = "model = massless-qcd\nprocess =";
    for (int leg = 0, legs = 4 + static_cast<int>(random() % 3); leg < legs; ++leg) {
      const int pdg = static_cast<int>(random() % 5) - 2;
      flavour.at(static_cast<std::size_t>(std::abs(pdg))) += leg < 2 ? pdg : -pdg;
      line += (leg == 2 ? " > " : " ") + std::to_string(pdg == 0 ? 21 : pdg);
    }
    const bool conserved = flavour == std::array{0, 0, 0};
    accepted += conserved ? 1 : 0;
    EXPECT_EQ(card_error(line) == "(accepted)", conserved) << line;
  }
  EXPECT_GT(accepted, 5);
}

}  // namespace
}  // namespace amplgen
