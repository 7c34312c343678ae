#include "text/words.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>
#include <random>

namespace amplgen {
namespace {

TEST(Words, ReadsNumbersAsTheyAreTyped) {
  EXPECT_EQ(parse_number("1.0D+03"), 1000.0);
  EXPECT_EQ(parse_number("+.5"), 0.5);
  EXPECT_EQ(parse_number("5."), 5.0);
  EXPECT_EQ(parse_number("\u22122.5e\u22121"), -0.25);
  EXPECT_EQ(parse_number("0.25-100"), 0.25e-100);
  EXPECT_EQ(parse_number("-1e999"), -std::numeric_limits<double>::infinity());
  EXPECT_EQ(parse_number("1d-999"), 0.0);
  EXPECT_TRUE(std::isnan(parse_number("NaN").value_or(0.0)));
  for (const char* word : {"", "-", "+-1", "1,5", "1.2.3", "0x10", "1e", "12 GeV", "1-100", "d3"}) {
    EXPECT_FALSE(parse_number(word)) << word;
  }
  EXPECT_EQ(parse_integer("\u221211"), -11);
  EXPECT_FALSE(parse_integer("1.0"));
  EXPECT_FALSE(parse_integer("99999999999"));
}

TEST(Words, NumbersSurviveTheirText) {
  std::mt19937_64 random(2);
  for (int i = 0; i < 1000; ++i) {
    const double value = std::ldexp(static_cast<double>(random()), static_cast<int>(random() % 1800) - 1000);
    EXPECT_EQ(parse_number(number_text(value)), value);
  }
}

TEST(Words, SuggestsOnlyNearWords) {
  const std::vector<std::string> keys{"process", "order", "nf"};
  EXPECT_EQ(did_you_mean("PORCESS", keys), "; did you mean 'process'?");
  EXPECT_EQ(did_you_mean("beams", keys), "");
}

TEST(Words, KnowsCommentsAndQuotes) {
  EXPECT_EQ(without_comment("a = \"x # y\" # z"), "a = \"x # y\" ");
  EXPECT_EQ(without_comment("a = z' # it's"), "a = z' ");
  EXPECT_EQ(without_quotes("\u201Cx y\u201D"), "x y");
  EXPECT_EQ(without_quotes("\""), "\"");
  EXPECT_EQ(trim_unicode("\u00A0 x\t\u00A0"), "x");
  EXPECT_EQ(in_quotes("a\x1B[2Jb"), "'a?[2Jb'");
}

}  // namespace
}  // namespace amplgen
