#include "montecarlo/histograms/histogram.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <random>

#include "files/plot_axis.hpp"
#include "montecarlo/histograms/formats.hpp"

namespace amplgen::test {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST(Histogram, GivesADensityWithTheBinomialError) {
  constexpr int trials = 20000;
  Histogram whole(logarithmic_edges(3, 0.1, 0.8), 2), part = whole, merged = whole;
  std::mt19937 random(3);
  for (int i = 1; i <= trials; ++i) {
    const double x = std::uniform_real_distribution<double>()(random);
    for (Histogram* histogram : {&whole, &part}) {
      histogram->fill(x, std::array{1.0, -2.0});
      histogram->end_event();
    }
    if (i % 1000 != 0) continue;
    EXPECT_TRUE(merged.add(part.sums()).empty());
    part.clear();
  }
  const BinValues series = whole.density(0, trials);
  EXPECT_EQ(merged.density(0, trials).errors, series.errors);
  for (int bin = 0; bin < 3; ++bin) {
    const double width = 0.1 * (1 << bin);
    EXPECT_NEAR(series.errors[bin] * width / std::sqrt(width * (1 - width) / trials), 1, 0.04);
    EXPECT_NEAR(series.values[bin], 1, 4 * series.errors[bin]);
    EXPECT_EQ(merged.density(1, trials).values[bin], -2 * series.values[bin]);
  }
}

TEST(Histogram, CounterEventsCancelInTheErrorWithinABin) {
  Histogram histogram(linear_edges(2, 0, 2), 1);
  histogram.fill(0, std::array{1e6 + 1});
  histogram.fill(0.9, std::array{-1e6});
  for (const double outside : {-0.1, 2.0, std::nan("")}) histogram.fill(outside, std::array{1.0});
  histogram.end_event();
  EXPECT_THAT(std::vector(histogram.sums().begin(), histogram.sums().end()),
              testing::ElementsAre(1, 1, 1, 1, 0, 0, 1, 1));
  EXPECT_THROW(Histogram({1, 1}, 1), std::invalid_argument);
}

TEST(Histogram, IndependentSeriesAddInQuadrature) {
  BinValues sum;
  sum.add({{1}, {3}}).add({{2}, {2}}, -2);
  EXPECT_EQ(sum.values[0], -3);
  EXPECT_DOUBLE_EQ(sum.errors[0], 5);
}

TEST(HistogramFormats, WriteBinsAndScans) {
  const Distribution bins{
      "pt", "x", "y", {0, 2, 6}, {{"lo", {{3, 1}, {0.5, 0.25}}, {{"mur=2,muf=1", {{4, 2}, {0, 0}}}}}}};
  const Distribution scan{"scan", "x", "y", {7}, {{"lo", {{8}, {1}}, {}}}};
  EXPECT_EQ(csv_text({bins, scan}, "stamp"),
            "distribution,curve,variation,low,high,value,error,stamp\npt,lo,,0,2,3,0.5,\npt,lo,,2,6,1,0.25,\n"
            "pt,lo,\"mur=2,muf=1\",0,2,4,0,\npt,lo,\"mur=2,muf=1\",2,6,2,0,\nscan,lo,,7,7,8,1,\n");
  const std::string yoda = yoda_text({bins, scan}, 4, "stamp");
  EXPECT_THAT(yoda, HasSubstr("BEGIN YODA_HISTO1D_V2 /amplgen_lo/pt[MUR2_MUF1]\n"));
  EXPECT_THAT(yoda, HasSubstr("ScaledBy: 2.5000000000000000e-01\n"));
  EXPECT_THAT(yoda, HasSubstr("\t6.000000000000e+00\t4.000000000e+00\t1.000000000e+00\t1.600000000e+01"));
  EXPECT_THAT(yoda, HasSubstr("\n7.000000000e+00\t0\t0\t8.000000000e+00\t1.000000000e+00\t"));
}

TEST(HistogramFormats, YodaHasOverflowsAndOnePathForEachName) {
  Histogram histogram({0, 1}, 1);
  for (const double value : {-1.0, 0.5, 1.0, HUGE_VAL}) {
    histogram.fill(value, std::array{4.0});
    histogram.end_event();
  }
  std::vector<Distribution> all;
  for (const char* name : {"pt_\u03bc", "pt_\u03c4", "a b", "a/b"})
    all.push_back({name, "", "", {0, 1}, {{"lo+virtual", histogram.density(0, 4), {}}}});
  const std::string yoda = yoda_text(all, 4, "stamp");
  for (const char* text : {"Total   \t4.0", "Underflow\t1.0", "Overflow\t2.0", "/amplgen_lo_virtual/pt_cebc\n",
                           "/pt_cf84\n", "/a_b\n", "/a_b_2\n"}) {
    EXPECT_THAT(yoda, HasSubstr(text));
  }
}

TEST(HistogramFormats, KeepTextAsText) {
  const std::string text = "=<script>&'\"\nEND";
  const Distribution d{text, text, text, {0, 1}, {{text, {{1}, {0}}, {{text, {{1}, {0}}}}}, {text, {{2}, {0}}, {}}}};
  EXPECT_THAT(html_page({text, {text}, {{text}, {text}}}, {d}, "stamp"), Not(HasSubstr("<script")));
  EXPECT_THAT(yoda_text({d}, 1, "stamp"), HasSubstr("XLabel: '=<script>&''\"?END'\n"));
  EXPECT_THAT(yoda_text({d}, 1, "stamp"),
              HasSubstr("Path: /amplgen_h__script_____END/h__script_____END[_SCRIPT_____END]\n"));
  EXPECT_THAT(csv_text({d}, "stamp"), HasSubstr("\n\"'=<script>&'\"\"?END\","));
}

TEST(HistogramFormats, PlotAnyValuesAtFiniteCoordinates) {
  const std::vector<double> values{0, 1, 1, -3, 1e-320, 1e300, 1e-9, 70, NAN, INFINITY};
  std::mt19937 random(5);
  const auto series = [&](std::size_t size) {
    BinValues s;
    for (std::size_t i = 0; i < size; ++i) {
      s.values.push_back(values[random() % values.size()]);
      s.errors.push_back(std::abs(values[random() % values.size()]));
    }
    return s;
  };
  for (int i = 0; i < 500; ++i) {
    const std::size_t size = 2 + i % 2;
    const std::string svg = svg_plot(
        {"", "", "", {0, 1, 9}, {{"a", series(size), {{"v", series(size)}}}, {"b", series(size), {}}}, i % 3 == 0});
    ASSERT_THAT(svg, testing::AllOf(Not(HasSubstr("nan")), Not(HasSubstr("inf")), HasSubstr("ratio to a")));
  }
}

TEST(HistogramFormats, TicksAreRound) {
  const auto labels = [](const PlotAxis& axis) {
    std::string text;
    for (const PlotAxis::Tick& tick : axis.ticks()) text += tick.label + " ";
    return text;
  };
  EXPECT_EQ(labels({-0.25, 0.65, false, 0, 300}), "−0.2 0 0.2 0.4 0.6 ");
  EXPECT_EQ(labels({5e-6, 2, true, 300, 0}), "1e-5 0.0001 0.001 0.01 0.1 1 ");
  EXPECT_DOUBLE_EQ(PlotAxis(1, 100, true, 300, 100).pixel(10), 200);
}

}  // namespace
}  // namespace amplgen::test
