#include "files/points/points_file.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <sstream>

namespace amplgen::cli {
namespace {

struct ReadPoints {
  std::vector<Momentum> momenta;
  std::vector<std::optional<double>> scales;
  std::vector<int> lines;
  std::optional<double> alpha_s;
  std::vector<std::string> warnings;
};

/// Reads points of three legs, the first with a mass of 3.
ReadPoints read_three_legs(const std::string& bytes) {
  ReadPoints read;
  PointsClient client;
  client.masses = {3, 0, 0};
  client.alpha_s = [&](double value, const Location&) {
    EXPECT_TRUE(read.momenta.empty());
    read.alpha_s = value;
  };
  client.point = [&](std::span<const Momentum> momenta, std::optional<double> mu, const Location& where) {
    read.momenta.insert(read.momenta.end(), momenta.begin(), momenta.end());
    read.scales.push_back(mu);
    read.lines.push_back(where.line);
  };
  client.warning = [&](const std::string& message) { read.warnings.push_back(message); };
  std::istringstream stream(bytes);
  TextFile file(stream, "points");
  read_points(file, client);
  return read;
}

std::string as_utf16(const std::string& ascii) {
  std::string bytes = "\xFF\xFE";
  for (const char c : ascii) bytes += {c, '\0'};
  return bytes;
}

const std::string three_rows = "5 0 0 4\n4.5 0 0 4.5\n0.5 0 0 -0.5\n";
const std::string three_lists = "[[5, 0, 0, 4], [4.5, 0, 0, 4.5], [0.5, 0, 0, -0.5]]";

TEST(PointsFile, GivesTheSameMomentaForEachWayOfWritingThem) {
  const std::vector<Momentum> expected{{5, 0, 0, 4}, {4.5, 0, 0, 4.5}, {0.5, 0, 0, -0.5}};
  const std::vector<std::string> files{
      three_rows,
      "\xEF\xBB\xBF" + three_rows,
      as_utf16(three_rows),
      "Impulse f\xFCr Lauf 2\nE px py pz\n\n" + three_rows + "\n\n",
      "run 7, 2026-12-24 12:00:00\n--- 1 ---\n" + three_rows,
      "\r\n5\t0\t0\t4\r\n\r\n4.5\t0\t0\t4.5\r\n\r\n0.5\t0\t0\t-0.5",
      "0.5D+01 0 0 +4.\n45d-1 0 0 4.5E0 # a gluon\n# a comment\n.5 0 0 \xE2\x88\x92.5\n",
      "5,0,0,4\n4.5, 0, 0, 4.5,\n\"0.5\",\"0\",\"0\",\"-0.5\"\n,,,\n",
      "5;0;0;4\n4,5;0;0;4,500\n0,5 0,0 0,0 -0,5\n",
      "5 0 0 4 3\n4.5 0 0 4.5 1e-7\n0.5 0 0 -0.5 0\n",
      "# PX PY PZ E\n0 0 4 5\n0 0 4.5 4.5\n0 0 -0.5 0.5\n",
      "# the columns are px, py, pz, E\n0 0 4 5\n0 0 4.5 4.5\n0 0 -0.5 0.5\n",
      "name,E [GeV],p_x [GeV/c],p_y,p_z,m\nt,5,0,0,4,3\ng,4.5,0,0,4.5,0\ng,0.5,0,0,-0.5,0\n",
      "5 0 0 4 4.5 0 0 4.5 0.5 0 0 -0.5\n",
      R"({"points": [{"momenta": )" + three_lists + "}]}",
      R"([{"momenta": )" + three_lists + "},]",
      as_utf16(R"({"note": {"a": ["\"]}", null]}, "Points": [{"born": 1, "MOMENTA": )" + three_lists + "}]}\r\n"),
      R"({"points": [{"momenta": [[0.5D+01, 0, 0, "4", 3], [4.5, 0, 0, 4.5, 0], [0.5, 0, 0, -0.5, 0]]}]})",
  };
  for (const std::string& file : files) EXPECT_EQ(read_three_legs(file).momenta, expected) << file;
}

TEST(PointsFile, SeparatesPointsByBlankLinesHeadingsOrTheirLength) {
  EXPECT_EQ(read_three_legs(three_rows + "\n" + three_rows + "point 3\n" + three_rows + three_rows).lines,
            (std::vector{1, 5, 9, 12}));
}

TEST(PointsFile, GivesAlphaSFirstWhereverItStands) {
  const std::string points =
      "\"points\": [\n{\"momenta\": " + three_lists + ", \"mu\": 7},\n{\"momenta\": " + three_lists + "}]";
  for (const std::string& file : {R"({"alpha_s": 0.1, )" + points + "}", "{" + points + R"(, "alpha_s": 0.1})"}) {
    const ReadPoints read = read_three_legs(file);
    EXPECT_EQ(read.alpha_s, 0.1);
    EXPECT_EQ(read.scales, (std::vector<std::optional<double>>{7, std::nullopt}));
    EXPECT_EQ(read.lines, (std::vector{2, 3}));
  }
}

TEST(PointsFile, PassesOnNumbersThatAreNotFinite) {
  const ReadPoints read = read_three_legs(R"([{"momenta": [[NaN, null, -Infinity, 1e999], [1,0,0,1], [1,0,0,1]]}])");
  for (const double number : read.momenta.at(0)) EXPECT_FALSE(std::isfinite(number));
}

TEST(PointsFile, WarnsOfAKeyInTheWrongPlace) {
  EXPECT_THAT(read_three_legs(R"({"mu": 5, "points": []})").warnings,
              testing::ElementsAre("points:1: 'mu' is ignored here; it belongs in each point"));
}

TEST(PointsFile, NamesTheLineAndCauseOfWhatIsWrongOrAmbiguous) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"E px py pz\n", "points: there are no momenta"},
      {"5 0 0\n", "points:1: a momentum is E, px, py, pz"},
      {"5 0 0 4\n4.S 0 0 4.5\n", "points:2: '4.S' is not a number"},
      {"S 0 0 4\n", "points:1: 'S' is not a number"},
      {three_rows + "\n5 0 0 4\n", "points:5: this point has 1 momenta, and the process has 3 legs"},
      {"5 0 0 4\n4.5 0 0 4.5\n\n" + three_rows, "points:1: this point has 2 momenta"},
      {three_rows + "5 0 0 4\n\n" + three_rows, "points:1: this point has 4 momenta"},
      {"21 5 0 0 4\n", "points:1: five numbers are read as"},
      {"1,500 0 0 1,500\n", "points:1: the comma in '1,500' may mark decimals or thousands"},
      {"5;0;0;4,5\n1.500;0;0;1.500\n", "points:2: the numbers have both commas and points"},
      {three_rows + "1.250,5;0,0;0,0;1.250,5\n", "points:4: the numbers have both commas and points"},
      {three_rows + "5GeV 0GeV 0GeV 4GeV\n", "points:4: '5GeV' is not a number"},
      {three_rows + "E=5 px=0 py=0 pz=4\n", "points:4: 'E=5' is not a number"},
      {three_rows + "***** 0.0 ***** *****\n", "points:4: '*****' is not a number"},
      {three_rows + "0.5E+01-0.1E+01-0.1E+01-0.3E+01\n", "points:4: '0.5E+01-0.1E+01"},
      {"// a comment\n{}", "points:2: this looks like JSON"},
      {"E/MeV px py pz\n" + three_rows, "points:1: momenta must be in GeV"},
      {"mu = 91.2\n" + three_rows, "points:1: a text file holds only momenta"},
      {"{}", "the key 'points' is missing"},
      {"{\"alpha_s\": 0.1,\n\"ALPHA_S\": 0.2}", "points:2: the key 'ALPHA_S' is repeated"},
      {R"({"alphas": 0.1, "points": []})", "did you mean 'alpha_s'?"},
      {R"([{"mu_R": 9, "momenta": )" + three_lists + "}]", "did you mean 'mu'?"},
      {R"([{"momenta": [[1, 0, 0, 1]]}])", "this point has 1 momenta"},
      {R"([{"momenta": [[1, 0, 0 1]]}])", "expected ',' or ']', found '1'"},
      {R"({"points": [)", "the file ends"},
      {R"({"points": []} x)", "expected the end of the file"},
      {R"({"deep": )" + std::string(100000, '['), "deeper than the limit"},
  };
  for (const auto& wrong : cases) {
    EXPECT_THAT([&] { read_three_legs(wrong.first); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(wrong.second)));
  }
}

}  // namespace
}  // namespace amplgen::cli
