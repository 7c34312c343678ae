#include <gtest/gtest.h>

#include <cmath>

#include "support/programs.hpp"
#include "text/words.hpp"

namespace amplgen::test {
namespace {

std::string example_output(const std::string& number, const std::string& events = "") {
  const std::string build = AMPLGEN_BINARY_DIR;
  const std::string script = AMPLGEN_SOURCE_DIR "/examples/run.sh";
  return output_of({"env", "AMPLGEN_BUILD=" + build, "PDF=toy", "EVENTS=" + events, script, number});
}

/// The numbers that follow the line that starts with `label`, on that line and below.
std::vector<double> numbers_after(const std::string& label, const std::string& output) {
  std::vector<double> numbers;
  for (const std::string& word : split_words(output.substr(output.find("\n" + label)), " \n()")) {
    if (const std::optional<double> number = parse_number(word)) numbers.push_back(*number);
  }
  return numbers;
}

TEST(Examples, FirstCallGivesRecolasNumbers) {
  const std::vector<double> found = numbers_after("born", example_output("01"));
  const std::vector<double> recola{2.5226866804579638e-09, -1.2918719971964748e-10, -2.1610741088893387e-10,
                                   -3.7901416398321844e-10};  // Recola 1.5.1
  for (std::size_t i = 0; i < recola.size(); ++i) EXPECT_NEAR(found.at(i) / recola[i], 1.0, 2e-11);
}

TEST(Examples, BatchAndThreadsEvaluateEveryPoint) {
  const std::vector<double> counts = numbers_after("ok", example_output("02"));
  EXPECT_EQ(counts.at(0) + counts.at(1), 200);
}

TEST(Examples, MonteCarloFindsTheClosedForm) {
  const std::vector<double> found = numbers_after("Born", example_output("03"));
  EXPECT_NEAR(found.at(0), found.at(2), 4 * found.at(1));
  EXPECT_LT(found.at(1), 0.01 * found.at(0));
  EXPECT_TRUE(std::isfinite(found.at(3)));
}

TEST(Examples, IntegralsFindTheClosedForm) {
  const std::string output = example_output("04");
  EXPECT_NEAR(numbers_after("box", output).at(0), numbers_after("closed form", output).at(0), 2e-9);
}

TEST(Examples, CProgramFindsTheClosedForm) {
  const double gs2 = 4 * 3.141592653589793 * 0.118;
  EXPECT_NEAR(numbers_after("born", example_output("05")).at(0), 4.0 / 9 * gs2 * gs2 * (0.2 * 0.2 + 0.8 * 0.8), 1e-12);
}

TEST(Examples, FortranProgramCancelsThePoles) {
  if (built_with_sanitizer) GTEST_SKIP() << "the Fortran compiler does not link the sanitizer";
  const std::vector<double> poles = numbers_after("single", example_output("08"));
  ASSERT_EQ(poles.size(), 4U);
  EXPECT_NEAR(poles[0] / poles[1], -1.0, 1e-9);
  EXPECT_NEAR(poles[2] / poles[3], -1.0, 1e-9);
}

TEST(Examples, PythonProgramFindsTheClosedForm) {
  if (built_with_sanitizer) GTEST_SKIP() << "Python cannot load a sanitized library";
  const std::vector<double> found = numbers_after("Born", example_output("09"));
  EXPECT_NEAR(found.at(0) / found.at(1), 1.0, 1e-10);
  EXPECT_EQ(found.at(3), 0);
}

TEST(Examples, ZPrimeReproducesTheZ) {
  constexpr std::size_t columns = 5;
  const std::vector<double> found = numbers_after("# With the Z", example_output("06"));
  ASSERT_EQ(found.size(), 6 * columns);
  for (std::size_t i = 0; i < 3 * columns; ++i) {
    const bool is_accuracy = i % columns == 4;
    EXPECT_TRUE(is_accuracy || std::abs(found[i + 3 * columns] / found[i] - 1) < 1e-10) << i;
  }
}

TEST(Examples, CrossSectionHasASmallerScaleDependenceAtNlo) {
  const std::vector<double> rows = numbers_after("    muR/mu0", example_output("10"));
  ASSERT_EQ(rows.size(), 7 * 6U);
  EXPECT_LT(std::abs(rows[16] / rows[10] - 1), std::abs(rows[14] / rows[8] - 1) / 2);
}

// As in the thesis, the Born falls with the scale, and the sum with the virtual part has a plateau above 2 mu0.
TEST(Examples, FourBQuarksHaveTheirPlateau) {
  const std::string output = example_output("11", "5000");
  const std::vector<double> at_two = numbers_after("          2          2", output);
  const std::vector<double> at_four = numbers_after("          4          4", output);
  EXPECT_LT(at_four.at(2), 0.8 * at_two.at(2));
  EXPECT_NEAR(at_four.at(4) / at_two.at(4), 1.0, 0.15);
}

}  // namespace
}  // namespace amplgen::test
