#include <gtest/gtest.h>

#include <numbers>

#include "generator/card/reading/read.hpp"
#include "generator/card/request.hpp"
#include "gosam_values.hpp"
#include "support/libraries.hpp"

namespace amplgen::test {
namespace {

/// The second process has the same settings but for the top mass, so one library serves both cards.
const Library& gosam_top_library() {
  return generated_library("gosam_gg_ttbar", gosam_card_text("gg_ttbar") + "crossings = quarks: d d~ > t t~\n");
}

/// `born` is a function of 2 p1.p3 / s, 2 p2.p3 / s and 4 m^2 / s, with gs = 1.
template <class Born>
void expect_gosam_top_values(Evaluator& evaluator, const std::string& name, const Born& born) {
  const nlohmann::json published = gosam_values(name);
  const auto p = published.at("momenta").get<std::vector<Momentum>>();
  const auto dot = [&](int i, int j) {
    return p[i][0] * p[j][0] - p[i][1] * p[j][1] - p[i][2] * p[j][2] - p[i][3] * p[j][3];
  };
  const double mass = evaluator.get("mass.t");
  const Result r = evaluator.evaluate(p, published.at("mu").get<double>());
  EXPECT_NEAR(r.born / born(dot(0, 2) / dot(0, 1), dot(1, 2) / dot(0, 1), 2 * mass * mass / dot(0, 1)), 1, 1e-9);
  const double unit = evaluator.get("alpha_s") / (2 * std::numbers::pi) * r.born;
  EXPECT_NEAR(r.finite / unit / published.at("finite_over_born").get<double>(), 1, 1e-10);
}

TEST(GosamExamples, TopPairsFromGluons) {
  Evaluator evaluator(gosam_top_library());
  expect_gosam_top_values(evaluator, "gg_ttbar", [](double a, double b, double rho) {
    return (1 / (6 * a * b) - 3.0 / 8) * (a * a + b * b + rho - rho * rho / (4 * a * b));
  });
}

TEST(GosamExamples, TopPairsFromQuarks) {
  const auto request = [](const std::string& name) {
    return parse_request(gosam_card_text(name), name, {AMPLGEN_SOURCE_DIR "/models"});
  };
  const Request own = request("ddbar_ttbar");
  const Request generated = request("gg_ttbar");
  EXPECT_EQ(own.scheme, generated.scheme);
  EXPECT_EQ(own.excluded_in_loops, generated.excluded_in_loops);
  Evaluator evaluator(gosam_top_library(), 1);
  EXPECT_EQ(evaluator.process(), own.processes.at(0).text);
  for (const Parameter& input : own.model.parameters) {
    const bool is_quark_mass = input.slha.starts_with("MASS ") && input.slha.size() == 6;
    if (is_quark_mass || input.name == "alpha_s") evaluator.set(input.name, input.value);
  }
  expect_gosam_top_values(evaluator, "ddbar_ttbar",
                          [](double a, double b, double rho) { return 4.0 / 9 * (a * a + b * b + rho / 2); });
}

}  // namespace
}  // namespace amplgen::test
