#include <numbers>

#include "../card/card_in_memory.hpp"

namespace amplgen {
namespace {

TEST(ModelSettings, FixesWhatTheCodeDependsOn) {
  const Request request = request_of("process = u u~ > z g\nwidth.z = 2");
  const Model& model = request.model;
  for (const char* name : {"mass.b", "width.b", "width.z", "ckm.lambda", "ckm.eta"}) {
    EXPECT_FALSE(parameter_named(model, name).fixed_because.empty()) << name;
    EXPECT_EQ(value_named(model, name), 0.0) << name;
  }
  for (const char* name : {"mass.t", "width.t", "mass.z", "width.w", "alpha", "alpha_s"}) {
    EXPECT_EQ(parameter_named(model, name).fixed_because, "") << name;
  }
  EXPECT_EQ(parameter_named(model, "mass.t").range, Parameter::Range::positive);
  EXPECT_FALSE(particle_named(model, "b").mass);
  EXPECT_EQ(vertex_named(model, "b~ b h"), nullptr);
  EXPECT_EQ(vertex_named(model, "u~ s w+"), nullptr);
  EXPECT_EQ(vertex_named(model, "t~ b phi+")->terms.size(), 1U);
  EXPECT_TRUE(says(join(request.notes, "\n"), "width.z = 2 is not used"));
  EXPECT_TRUE(says(join(request.notes, "\n"), "'cw' is complex through width.w"));
}

TEST(ModelSettings, AppliesTheWidthScheme) {
  const std::complex<double> w_squared(80.379 * 80.379, -80.379 * 2.085);
  const std::complex<double> z_squared(91.1876 * 91.1876, -91.1876 * 2.4952);
  for (const bool fixed : {false, true}) {
    const Model model =
        request_of(std::string("process = u d~ > e+ ve\n") + (fixed ? "width_scheme = fixed" : "")).model;
    const auto value = [&](const std::optional<std::size_t>& index) {
      return value_named(model, model.parameters.at(index.value_or(model.parameters.size())).name);
    };
    for (const char* name : {"w+", "w-", "phi-"}) {
      const Particle& particle = particle_named(model, name);
      EXPECT_LT(std::abs(value(particle.squared_mass) - w_squared), 1e-11);
      EXPECT_LT(std::abs(value(particle.mass) - (fixed ? 80.379 : std::sqrt(w_squared))), 1e-13);
      EXPECT_FALSE(particle.unitary_gauge);
    }
    EXPECT_LT(std::abs(value_named(model, "cw") - (fixed ? 80.379 / 91.1876 : std::sqrt(w_squared / z_squared))),
              1e-15);
    EXPECT_EQ(value_named(model, "e").imag(), 0.0);
  }
}

TEST(ModelSettings, KeepsYukawaCouplingsLinearInTheMassSymbol) {
  for (const char* process : {"process = g g > t t~ h", "process = g g > h g"}) {
    const Model model = request_of(process).model;
    const GiNaC::symbol& mass = model.parameters.at(particle_named(model, "t").mass.value_or(0)).symbol;
    for (const char* name : {"t~ t h", "t~ t chi", "t~ b phi+", "b~ t phi-"}) {
      const GiNaC::ex coupling = vertex_named(model, name)->terms.at(0).coupling;
      EXPECT_EQ(coupling.diff(mass) * mass, coupling) << name;
    }
  }
}

TEST(ModelSettings, DerivesAlphaFromTheFermiConstant) {
  const Model model = request_of("process = u u~ > z h\ngf = 1.1663787e-5\nwidth.w = 0\nmass.h = 120").model;
  EXPECT_NEAR(value_named(model, "vev").real(), 1 / std::sqrt(std::numbers::sqrt2 * 1.1663787e-5), 1e-11);
  EXPECT_TRUE(parameter_named(model, "alpha").definition);
  EXPECT_FALSE(parameter_named(model, "gf").definition);
  EXPECT_EQ(model.parameters.at(particle_named(model, "h").mass.value_or(0)).value, 120.0);
}

TEST(ModelSettings, HasAUnitaryCkmMatrixWithAPhase) {
  const Model model =
      request_of("process = u s~ > w+ g\nckm.lambda = 0.6\nckm.a = 0.8\nckm.rho = 0.3\nckm.eta = 0.7").model;
  const auto v = [&](char up, char down) { return value_named(model, std::string("ckm.") + up + down); };
  for (const char i : {'u', 'c', 't'}) {
    for (const char j : {'u', 'c', 't'}) {
      std::complex<double> product = 0.0;
      for (const char k : {'d', 's', 'b'}) product += v(i, k) * std::conj(v(j, k));
      EXPECT_LT(std::abs(product - (i == j ? 1.0 : 0.0)), 1e-15);
    }
  }
  EXPECT_GT((v('u', 's') * v('c', 'b') * std::conj(v('u', 'b') * v('c', 's'))).imag(), 0.01);

  const Model cabibbo = request_of("process = u s~ > w+ g\nckm.lambda = 0.22").model;
  EXPECT_EQ(parameter_named(cabibbo, "ckm.lambda").fixed_because, "");
  EXPECT_NE(parameter_named(cabibbo, "ckm.a").fixed_because, "");
  EXPECT_EQ(vertex_named(cabibbo, "c~ b w+"), nullptr);
}

TEST(ModelSettings, AddsAZPrime) {
  const Model model =
      request_of("model = examples/zprime\nprocess = u u~ > e+ e-\nzp.left.d = 0\nzp.right.d = 0").model;
  EXPECT_TRUE(particle_named(model, "zp").unitary_gauge);
  EXPECT_EQ(vertex_named(model, "d~ d zp"), nullptr);
  EXPECT_NE(parameter_named(model, "zp.left.d").fixed_because, "");
  EXPECT_EQ(parameter_named(model, "zp.right.v").fixed_because, "");
  EXPECT_EQ(vertex_named(model, "ve~ ve zp")->terms.size(), 2U);
}

}  // namespace
}  // namespace amplgen
