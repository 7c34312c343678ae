// GoSam's electroweak schemes: three inputs, from which the masses of W and Z and alpha follow, also at run time.
#include <cln/dfloat.h>
#include <cln/rational.h>
#include <cln/real.h>

#include <algorithm>

#include "generator/card/gosam/setup.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

class SchemeChanger {
 public:
  explicit SchemeChanger(Model& model) : model_(model), before_(model.parameters) {}

  GiNaC::ex symbol(const std::string& name) { return parameter(name).symbol; }

  GiNaC::ex add_input(const std::string& name, double value, const std::string& slha) {
    model_.parameters.push_back({name, GiNaC::symbol(name), std::nullopt, value, Parameter::Range::positive, "", slha,
                                 parameter("alpha").location});
    return symbol(name);
  }

  /// `formula` may hold inputs, and what has been derived here before.
  GiNaC::ex derive(const std::string& name, const GiNaC::ex& formula) {
    parameter(name).definition = formula;
    parameter(name).slha.clear();
    derived_.push_back(name);
    return symbol(name);
  }

  /// Puts each parameter behind those that it depends on.
  void finish() {
    if (derived_.empty()) return;
    std::ranges::stable_sort(model_.parameters, {}, [&](const Parameter& p) {
      return p.definition ? std::ranges::find(derived_, p.name) - derived_.begin() : -1;
    });
    for (Particle& particle : model_.particles) {
      for (std::optional<std::size_t>* index : {&particle.mass, &particle.squared_mass}) {
        if (*index) *index = &parameter(before_[**index].name) - model_.parameters.data();
      }
    }
  }

 private:
  Parameter& parameter(const std::string& name) {
    return *std::ranges::find(model_.parameters, name, &Parameter::name);
  }

  Model& model_;
  const std::vector<Parameter> before_;
  std::vector<std::string> derived_;
};

}  // namespace

void derive_electroweak(const GosamSetup& setup, Request& request) {
  using GiNaC::ex;
  const ElectroweakInputs& given = setup.electroweak;
  if (given.mass_w && (!given.gf || setup.unit_e)) return;
  SchemeChanger scheme(request.model);
  const ex gf = given.gf ? scheme.add_input("gf", *given.gf, "SMINPUTS 2") : 0;
  const ex sw2 = given.sw2 ? scheme.add_input("sw2", *given.sw2, "") : 0;
  // With e = 1 in the vertices, the masses still follow from the card's alpha.
  const ex alpha =
      setup.unit_e ? GiNaC::numeric(cln::rational(cln::cl_DF(given.alpha.value_or(0)))) : scheme.symbol("alpha");
  const ex w = scheme.symbol("mass.w");
  const ex z = scheme.symbol("mass.z");
  const ex fermi_ratio = GiNaC::Pi / sqrt(ex(2));  // G_F mW^2 sw^2 / alpha
  if (given.mass_w) {
    scheme.derive("alpha", gf * w * w * (1 - w * w / (z * z)) / fermi_ratio);
  } else if (!given.mass_z) {
    scheme.derive("mass.z", scheme.derive("mass.w", sqrt(fermi_ratio * alpha / (gf * sw2))) / sqrt(1 - sw2));
  } else if (given.sw2) {
    scheme.derive("mass.w", z * sqrt(1 - sw2));
  } else {
    const ex discriminant = ex(1) / 4 - fermi_ratio * alpha / (gf * z * z);
    request.model.requirements.push_back({discriminant, "a W mass that fits alpha, gf and mass.z", setup.file});
    scheme.derive("mass.w", z * sqrt(ex(1) / 2 + sqrt(discriminant)));
  }
  scheme.finish();
  for (const std::optional<double>& input : {given.alpha, given.gf, given.sw2, given.mass_w, given.mass_z}) {
    request.fingerprint += " " + number_text(input.value_or(0));
  }
}

}  // namespace amplgen
