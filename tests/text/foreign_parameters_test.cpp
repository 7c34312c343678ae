#include "text/foreign_parameters.hpp"

#include <gtest/gtest.h>

#include <vector>

namespace amplgen {
namespace {

TEST(ForeignParameters, KnowsTheNamesOfEachClient) {
  const std::vector<std::pair<std::string, std::string>> names{{"mass(6)", "mass.t"},
                                                               {"mT", "mass.t"},
                                                               {"top_mass", "mass.t"},
                                                               {"Width(24)", "width.w"},
                                                               {"wW", "width.w"},
                                                               {"mU", "mass.u"},
                                                               {"mmu", "mass.mu"},
                                                               {"alphaS", "alpha_s"},
                                                               {"Gf", "gf"},
                                                               {"CVDU", "ckm.ud.re"},
                                                               {"qcd(nf)", "nf"},
                                                               {"mBMS", "yukawa.b"},
                                                               {"mu", ""},
                                                               {"mass(21)", ""}};
  for (const auto& [foreign, own] : names) EXPECT_EQ(standard_parameter(foreign, 1).value_or(NamedValue()).name, own);
  EXPECT_EQ(standard_parameter("sw", 0.5).value_or(NamedValue()).value, 0.25);
}

TEST(ForeignParameters, AnyThreeElectroweakInputsGiveTheSamePoint) {
  // MadGraph's default parameter card has these, with the W mass derived from the others.
  const double alpha = 1 / 132.507;
  const double gf = 1.16639e-5;
  const double mass_z = 91.188;
  const double mass_w = 80.419002445756163;
  const double sw2 = 1 - mass_w * mass_w / (mass_z * mass_z);
  const std::vector<ElectroweakInputs> schemes{{{}, gf, {}, mass_w, mass_z}, {alpha, {}, {}, mass_w, mass_z},
                                               {alpha, {}, sw2, {}, mass_z}, {alpha, gf, sw2, {}, {}},
                                               {alpha, gf, {}, {}, mass_z},  {{}, gf, sw2, mass_w, {}}};
  for (const ElectroweakInputs& inputs : schemes) {
    const ElectroweakValues values = solve_electroweak(inputs, {1, 2, 3});
    EXPECT_NEAR(values.alpha / alpha, 1, 1e-12);
    EXPECT_NEAR(values.mass_w / mass_w, 1, 1e-12);
    EXPECT_NEAR(values.mass_z / mass_z, 1, 1e-12);
  }
  EXPECT_FALSE(solve_electroweak({1, gf, {}, {}, mass_z}, {}).is_physical());
}

}  // namespace
}  // namespace amplgen
