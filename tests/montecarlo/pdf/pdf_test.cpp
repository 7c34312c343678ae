#include "montecarlo/pdf/pdf.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <cmath>
#include <functional>
#include <random>

#include "support/programs.hpp"

namespace amplgen::test {
namespace {

using GridFunction = std::function<double(double x, double q)>;

/// The gluon is `f`, the u quark twice it, and the photon three times.
std::string subgrid_text(const std::vector<double>& xs, const std::vector<double>& qs, const GridFunction& f) {
  std::string text = fmt::format("{}\n{}\n2 21 22\n", fmt::join(xs, " "), fmt::join(qs, " "));
  for (const double x : xs) {
    for (const double q : qs) text += fmt::format("{} {} {}\n", 2 * f(x, q), f(x, q), 3 * f(x, q));
  }
  return text + "---\n";
}

std::string member_text(const GridFunction& f) {
  return "Format: lhagrid1\n---\n" + subgrid_text({1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1}, {2, 4, 8, 16, 32}, f);
}

Pdf pdf_from(const std::string& info, const std::string& member) { return {info, "set.info", member, "set.dat"}; }

double power_law(double x, double q) { return std::pow(x, -0.3) * std::pow(q, 0.4); }

std::string pdf_refusal(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "no refusal";
}

TEST(Pdf, IsExactForAParabolaInTheLogarithms) {
  const GridFunction f = [](double x, double q) { return (1 + std::pow(std::log(x), 2)) * std::pow(std::log(q), 2); };
  const Pdf pdf = pdf_from("", member_text(f));
  std::mt19937 random(1);
  std::uniform_real_distribution<double> unit;
  for (int i = 0; i < 200; ++i) {  // the outermost intervals have one-sided slopes
    const double x = 1e-4 * std::pow(1e3, unit(random)), q = 4 * std::pow(4, unit(random));
    const PartonDensities xf = pdf.xf(x, q);
    EXPECT_NEAR(xf[21] / f(x, q), 1, 1e-13);
    EXPECT_NEAR(xf[2] / f(x, q), 2, 1e-13);
    EXPECT_NEAR(xf[22] / f(x, q), 3, 1e-13);
    EXPECT_EQ(xf[0], xf[21]);
    EXPECT_EQ(xf[-2] + xf[11], 0);
  }
  EXPECT_EQ(pdf.xf(1, 10)[21], 0);
}

TEST(Pdf, KeepsSubgridsApart) {
  const Pdf pdf = pdf_from("", "---\n" + subgrid_text({0.01, 0.1, 1}, {1, 2, 5}, [](double, double) { return 1; }) +
                                   subgrid_text({0.01, 0.5, 1}, {5, 9}, [](double, double) { return 7; }));
  EXPECT_DOUBLE_EQ(pdf.xf(0.3, 4.999)[21], 1);
  EXPECT_DOUBLE_EQ(pdf.xf(0.3, 5)[21], 7);
  EXPECT_DOUBLE_EQ(pdf.xf(0.3, 9)[21], 7);
}

TEST(Pdf, LeavesTheGridAsTheSetSays) {
  const Pdf continued = pdf_from("", member_text(power_law));
  EXPECT_FALSE(continued.covers(1e-7, 8));
  for (const auto& [x, q] : {std::pair(1e-7, 8.0), {1e-2, 500.0}, {1e-7, 500.0}}) {
    EXPECT_NEAR(continued.xf(x, q)[21] / power_law(x, q), 1, 1e-12);
  }
  EXPECT_NEAR(continued.xf(1e-2, 2 - 1e-9)[21], power_law(1e-2, 2), 1e-8);
  EXPECT_NEAR(continued.xf(1e-2, 2e-4)[21] / power_law(1e-2, 2), 1e-8, 1e-13);  // it vanishes as Q^2
  EXPECT_DOUBLE_EQ(pdf_from("Extrapolator: nearest", member_text(power_law)).xf(1e-7, 500)[21], power_law(1e-5, 32));
  EXPECT_THAT(pdf_refusal([] { (void)pdf_from("Extrapolator: error", member_text(power_law)).xf(1e-2, 33); }),
              testing::HasSubstr("Q from 2 to 32 GeV"));
  EXPECT_THROW((void)continued.xf(0, 10), InputError);
  EXPECT_THROW((void)continued.xf(0.1, NAN), InputError);
}

TEST(Pdf, ForcesPositiveValuesOnlyOnRequest) {
  const std::string member = member_text([](double, double) { return -1; });
  EXPECT_DOUBLE_EQ(pdf_from("", member).xf(0.05, 5)[21], -1);
  EXPECT_EQ(pdf_from("ForcePositive: 1", member).xf(0.05, 5)[21], 0);
  EXPECT_EQ(pdf_from("ForcePositive: 2", member).xf(0.05, 5)[21], 1e-10);
}

TEST(Pdf, RefusesEveryTruncationAndNamesTheLine) {
  const std::string member = member_text(power_law);
  for (std::size_t size = 0; size + 1 < member.size(); size += 7) {
    EXPECT_THROW(pdf_from("", member.substr(0, size)), InputError) << size;
  }
  EXPECT_THAT(pdf_refusal([] { pdf_from("", "---\n0.1 1\n1 2\n21\n1\nabc\n"); }), testing::StartsWith("set.dat:6:"));
  EXPECT_THAT(pdf_refusal([&] { pdf_from("A: b\nFormat: x", member.substr(17)); }), testing::StartsWith("set.info:2:"));
}

TEST(Pdf, IsFoundByNameOrPath) {
  const Scratch folder;
  save(folder / "sets/Mine/Mine.info", "SetIndex: 900\n");
  save(folder / "sets/Mine/Mine_0000.dat", member_text(power_law));
  save(folder / "sets/Mine/Mine_0002.dat", member_text([](double, double) { return 5; }));
  for (const char* name : {"sets/Mine/2", "./sets/Mine/Mine_0002.dat"}) {
    const Pdf pdf = Pdf::load(name, folder.path());
    EXPECT_DOUBLE_EQ(pdf.xf(0.1, 4)[21], 5);
    EXPECT_EQ(pdf.description().id, 902);
    EXPECT_EQ(pdf.description().name, "Mine/2");
  }
  EXPECT_EQ(Pdf::load(folder / "sets/Mine/").description().name, "Mine/0");
  EXPECT_THAT(pdf_refusal([&] {
                Pdf::load("Mine", folder.path(), {"a.card", 3});
              }),
              testing::AllOf(testing::StartsWith("a.card:3:"), testing::HasSubstr("LHAPDF_DATA_PATH")));

  setenv("LHAPATH", ("/nowhere:" + folder / "sets").c_str(), 1);
  EXPECT_EQ(Pdf::load("Mine").description().id, 900);
  EXPECT_THAT(pdf_refusal([] { Pdf::load("Mine/1"); }), testing::HasSubstr("Mine_0001.dat is missing"));
  EXPECT_THAT(pdf_refusal([] { Pdf::load("mine"); }), testing::HasSubstr("did you mean 'Mine'"));
  unsetenv("LHAPATH");
}

TEST(Pdf, ReadsTheOdditiesOfPublishedGrids) {
  const std::vector<double> qs{2, 4, 8, 16, 32};
  const Pdf plain = pdf_from("", member_text(power_law));
  const Pdf repeated_x = pdf_from("SetIndex: <index>\nParticle: proton\nOrderQCD: null\nSetDesc: a fit\n  Format: new",
                                  "---\n" + subgrid_text({1e-5, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1}, qs, power_law));
  for (const double x : {1e-6, 2e-5, 0.3}) EXPECT_EQ(repeated_x.xf(x, 5)[21], plain.xf(x, 5)[21]);

  const Pdf short_of_one = pdf_from("", "---\n" + subgrid_text({0.01, 0.1, 0.99}, qs, power_law));
  EXPECT_DOUBLE_EQ(short_of_one.xf(0.99, 8)[21], power_law(0.99, 8));
  EXPECT_EQ(short_of_one.xf(0.995, 8)[21], 0);
  EXPECT_EQ(short_of_one.xf(0.995, 100)[21], 0);

  const Pdf repeated_q =
      pdf_from("", "---\n0.1 1\n1 5 5 9\n21 11\n1 nan\n1 nan\n7 nan\n7 nan\nnan 0\nnan 0\nnan 0\nnan 0\n---\n");
  EXPECT_DOUBLE_EQ(repeated_q.xf(0.1, 4.999)[21], 1);
  EXPECT_DOUBLE_EQ(repeated_q.xf(0.1, 5.001)[21], 7);
  EXPECT_THAT(pdf_refusal([] { pdf_from("", "---\n0.1 1\n1 2\n21\n1\nnan\n"); }),
              testing::HasSubstr("no finite number"));
}

TEST(Pdf, TakesWhatASetLacksFromTheConfigurationOfLhapdf) {
  const Scratch folder;
  const std::string member = member_text([](double, double) { return -1; });
  save(folder / "Mine/Mine.info", "AlphaS_Type: ode\nAlphaS_OrderQCD: 1\nAlphaS_MZ: 0.118\n");
  save(folder / "Mine/Mine_0000.dat", member);
  // Five flavours at any scale, and four below the b quark.
  const auto one_loop = [](double alpha_s, double from, double to, int flavours) {
    return 1 / (1 / alpha_s + (33 - 2 * flavours) / (6 * M_PI) * std::log(to / from));
  };
  const auto expect_threshold = [&](const Pdf& pdf, double bottom) {
    EXPECT_NEAR(pdf.alpha_s()(5000), one_loop(0.118, 91.1876, 5000, 5), 1e-9);
    EXPECT_NEAR(pdf.alpha_s()(2), one_loop(one_loop(0.118, 91.1876, bottom, 5), bottom, 2, 4), 1e-9);
  };
  expect_threshold(pdf_from(text_of(folder / "Mine/Mine.info"), member), 4.19);
  save(folder / "lhapdf.conf", "ForcePositive: 1\nMBottom: 5\nAlphaS_MZ: 0.2\n");
  expect_threshold(Pdf::load(folder / "Mine"), 5);
  EXPECT_EQ(Pdf::load(folder / "Mine").xf(0.1, 4)[21], 0);
}

// The Les Houches benchmark, hep-ph/0204316, table 2: leading order, variable flavour number, Q^2 = 1e4 GeV^2.
TEST(Pdf, TheToyMeetsTheEvolutionBenchmark) {
  const Pdf toy = Pdf::load("toy");
  const std::vector<std::array<double, 6>> table{{1e-7, 5.8771e-5, 1.0181e+2, 4.9088e+1, 4.6070e+1, 1.3272e+3},
                                                 {1e-3, 5.0893e-2, 5.0424e+0, 1.8147e+0, 1.4582e+0, 3.1333e+1},
                                                 {0.1, 5.7166e-1, 4.0496e-1, 5.8288e-2, 3.5056e-2, 8.4358e-1},
                                                 {0.5, 1.3284e-1, 2.8066e-3, 2.5958e-4, 1.3522e-4, 7.4719e-3}};
  for (const auto& row : table) {
    const PartonDensities f = toy.xf(row[0], 100);
    if (row[0] > 1e-7) {  // there the valence is lost in the sea's eight digits
      EXPECT_NEAR((f[2] - f[-2]) / row[1], 1, 3e-4);
    }
    EXPECT_NEAR(2 * (f[-1] + f[-2]) / row[2], 1, 3e-4);
    EXPECT_NEAR((f[4] + f[-4]) / row[3], 1, 3e-4);
    EXPECT_NEAR((f[5] + f[-5]) / row[4], 1, 3e-4);
    EXPECT_NEAR(f[21] / row[5], 1, 3e-4);
  }
  EXPECT_NEAR(toy.alpha_s()(std::sqrt(2.0)), 0.35, 1e-9);
}

StrongCoupling coupling_from(const std::string& info) { return pdf_from(info, member_text(power_law)).alpha_s(); }

TEST(StrongCoupling, SolvesTheTwoLoopEquation) {
  const double b0 = 23 / (12 * M_PI), b1 = 29 / (12 * M_PI * M_PI);
  const auto log_scale = [&](double a) { return 1 / (b0 * a) + b1 / (b0 * b0) * std::log(a / (b0 + b1 * a)); };
  const StrongCoupling alpha_s = StrongCoupling::two_loop(0.118, 91.1876, 5);
  for (const double q : {1.0, 3.3, 91.1876, 100.0, 1e6}) {
    EXPECT_NEAR(log_scale(alpha_s(q)) - log_scale(0.118), 2 * std::log(q / 91.1876), 1e-8);
  }
  EXPECT_THROW(alpha_s(0.2), InputError);
  EXPECT_THROW(alpha_s(-1), InputError);
}

TEST(StrongCoupling, InterpolatesATableWithAThreshold) {
  const StrongCoupling alpha_s = coupling_from(
      "AlphaS_Type: ipol\nAlphaS_Qs: [1, 2, 4,\n  4, 16]\nAlphaS_Vals:\n- 0.5\n- 0.4\n- 0.3\n- 0.2\n- 0.1\n");
  EXPECT_DOUBLE_EQ(alpha_s(std::sqrt(8.0)), 0.35);
  EXPECT_DOUBLE_EQ(alpha_s(4), 0.2);
  EXPECT_DOUBLE_EQ(alpha_s(8), 0.15);
  EXPECT_DOUBLE_EQ(alpha_s(100), 0.1);
  EXPECT_DOUBLE_EQ(alpha_s(0.5), 0.625);
  EXPECT_THROW(coupling_from("")(10), InputError);
  EXPECT_THROW(coupling_from("AlphaS_Type: ipol\nAlphaS_Qs: [1, 2]\nAlphaS_Vals: [1]"), InputError);
}

// The values are entries of the table of the set CT10nlo (arXiv:1007.2241), which HOPPET made.
TEST(StrongCoupling, RunsAcrossThresholds) {
  const StrongCoupling alpha_s = coupling_from(
      "AlphaS_Type: ode\nAlphaS_OrderQCD: 2\nAlphaS_MZ: 0.1180007\nMZ: 91.1876\nMCharm: 1.3\nMBottom: 4.75\n"
      "NumFlavors: 5");
  EXPECT_NEAR(alpha_s(1.501480), 0.3432310, 2e-6);
  EXPECT_NEAR(alpha_s(4.75), 0.2154104, 1e-6);
  EXPECT_NEAR(alpha_s(1e5), 0.05782768, 1e-7);
}

TEST(StrongCoupling, TheExpansionDiffersFromTheSolutionInTheNextOrder) {
  const double parameter = 6 * M_PI / (23 * std::log(91.1876 / 0.213));
  for (int loops = 2; loops <= 4; ++loops) {
    const std::string common = fmt::format("FlavorScheme: fixed\nNumFlavors: 5\nAlphaS_OrderQCD: {}\n", loops);
    const StrongCoupling expanded = coupling_from(common + "AlphaS_Type: analytic\nAlphaS_Lambda5: 0.213");
    const StrongCoupling solved =
        coupling_from(common + fmt::format("AlphaS_Type: ode\nMZ: 1e8\nAlphaS_MZ: {}", expanded(1e8)));
    EXPECT_NEAR(expanded(91.1876) / solved(91.1876), 1, std::pow(parameter, loops));
    if (loops == 4) {
      EXPECT_NEAR(expanded(91.1876), 0.1184, 5e-5);  // S. Bethke, arXiv:0908.1135
    }
  }
}

}  // namespace
}  // namespace amplgen::test
