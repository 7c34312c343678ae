#include "text/foreign_parameters.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

#include "text/words.hpp"

namespace amplgen {
namespace {

struct MassNames {
  int pdg;
  std::string_view own, gosam, sherpa;
};

constexpr std::array<MassNames, 15> mass_names{{{1, "d", "d", ""},
                                                {2, "u", "u", ""},
                                                {3, "s", "s", ""},
                                                {4, "c", "c", "charm"},
                                                {5, "b", "b", "bottom"},
                                                {6, "t", "t", "top"},
                                                {11, "e", "e", ""},
                                                {12, "ve", "", ""},
                                                {13, "mu", "mu", ""},
                                                {14, "vm", "", ""},
                                                {15, "ta", "tau", ""},
                                                {16, "vt", "", ""},
                                                {23, "z", "z", "z"},
                                                {24, "w", "w", "w"},
                                                {25, "h", "h", "h"}}};

constexpr std::array<std::pair<std::string_view, std::string_view>, 16> coupling_names{{{"alphas", "alpha_s"},
                                                                                        {"alpha_s", "alpha_s"},
                                                                                        {"as", "alpha_s"},
                                                                                        {"alpha", "alpha"},
                                                                                        {"alphaew", "alpha"},
                                                                                        {"alpha_qed", "alpha"},
                                                                                        {"alpha_qed_0", "alpha"},
                                                                                        {"alpha_qed_mz", "alpha"},
                                                                                        {"gf", "gf"},
                                                                                        {"gmu", "gf"},
                                                                                        {"sw2", "sw2"},
                                                                                        {"sin_th_2", "sw2"},
                                                                                        {"nf", "nf"},
                                                                                        {"qcd(nf)", "nf"},
                                                                                        {"alpha_qcd", "alpha_s"},
                                                                                        {"mbms", "yukawa.b"}}};

std::optional<std::string> standard_mass_name(const std::string& name) {
  for (const MassNames& particle : mass_names) {
    if (name == "yuk(" + std::to_string(particle.pdg) + ")") return "yukawa." + std::string(particle.own);
    for (const std::string kind : {"mass", "width"}) {
      const std::string own = kind + "." + std::string(particle.own);
      if (name == own || name == kind + "(" + std::to_string(particle.pdg) + ")" ||
          (!particle.gosam.empty() &&
           (name == kind[0] + std::string(particle.gosam) || name == std::string(particle.gosam) + "_" + kind)) ||
          (!particle.sherpa.empty() && name == std::string(particle.sherpa) + "_" + kind)) {
        return own;
      }
    }
  }
  return std::nullopt;
}

/// GoSam calls an element VUD, and its conjugate CVDU. OpenLoops calls its two parts VCKMdu and VCKMIdu.
std::optional<std::string> standard_ckm_name(const std::string& name) {
  for (const char up : {'u', 'c', 't'}) {
    for (const char down : {'d', 's', 'b'}) {
      if (name == std::string{'v', up, down} || name == std::string{'c', 'v', down, up}) {
        return std::string("ckm.") + up + down + ".re";
      }
      if (name == std::string("vckm") + down + up) return std::string("ckm.") + up + down + ".re";
      if (name == std::string("vckmi") + down + up) return std::string("ckm.") + up + down + ".im";
    }
  }
  return std::nullopt;
}

/// G_F mW^2 sw^2 / alpha
constexpr double fermi_ratio = std::numbers::pi / std::numbers::sqrt2;

}  // namespace

std::optional<std::string> mass_label(int pdg) {
  for (const MassNames& particle : mass_names) {
    if (pdg == particle.pdg || pdg == -particle.pdg) return std::string(particle.own);
  }
  return std::nullopt;
}

std::optional<NamedValue> standard_parameter(std::string_view name, double value) {
  if (name == "mu") return std::nullopt;  // a scale, unlike GoSam's mU
  const std::string folded = fold_case(name);
  for (const auto& [foreign, own] : coupling_names) {
    if (folded == foreign) return NamedValue{std::string(own), value};
  }
  if (folded == "sw") return NamedValue{"sw2", value * value};
  if (folded == "gs" || folded == "e") {
    return NamedValue{folded == "e" ? "alpha" : "alpha_s", value * value / (4 * std::numbers::pi)};
  }
  std::optional<std::string> own = standard_mass_name(folded);
  if (!own) own = standard_ckm_name(folded);
  if (!own) return std::nullopt;
  return NamedValue{*own, value};
}

std::vector<std::string> ckm_elements() {
  std::vector<std::string> names;
  for (const char up : {'u', 'c', 't'}) {
    for (const char down : {'d', 's', 'b'}) names.push_back(std::string("ckm.") + up + down);
  }
  return names;
}

bool is_of_absent_lepton(std::string_view name, std::span<const int> external) {
  for (int lepton = 11; lepton <= 16; ++lepton) {
    if (!name.ends_with("." + mass_label(lepton).value_or(""))) continue;
    return std::ranges::none_of(external, [&](int pdg) { return (std::abs(pdg) + 1) / 2 == (lepton + 1) / 2; });
  }
  return false;
}

std::vector<std::pair<std::string, std::string>> standard_slha_keys() {
  std::vector<std::pair<std::string, std::string>> keys{{"alpha", "1/SMINPUTS 1"},   {"gf", "SMINPUTS 2"},
                                                        {"alpha_s", "SMINPUTS 3"},   {"ckm.lambda", "WOLFENSTEIN 1"},
                                                        {"ckm.a", "WOLFENSTEIN 2"},  {"ckm.rho", "WOLFENSTEIN 3"},
                                                        {"ckm.eta", "WOLFENSTEIN 4"}};
  for (const MassNames& particle : mass_names) {
    keys.emplace_back("mass." + std::string(particle.own), "MASS " + std::to_string(particle.pdg));
    keys.emplace_back("width." + std::string(particle.own), "DECAY " + std::to_string(particle.pdg));
  }
  return keys;
}

std::optional<double>* ElectroweakInputs::find(std::string_view name) {
  if (name == "alpha") return &alpha;
  if (name == "gf") return &gf;
  if (name == "sw2") return &sw2;
  if (name == "mass.w") return &mass_w;
  return name == "mass.z" ? &mass_z : nullptr;
}

double ElectroweakValues::sw2() const { return 1 - mass_w * mass_w / (mass_z * mass_z); }
double ElectroweakValues::gf() const { return fermi_ratio * alpha / (mass_w * mass_w * sw2()); }

bool ElectroweakValues::is_physical() const {
  return alpha > 0 && mass_w > 0 && mass_z > mass_w && std::isfinite(alpha * mass_z);
}

ElectroweakValues solve_electroweak(const ElectroweakInputs& given, const ElectroweakValues& start) {
  ElectroweakValues values{given.alpha.value_or(start.alpha), given.mass_w.value_or(start.mass_w),
                           given.mass_z.value_or(start.mass_z)};
  if (given.sw2 && !given.mass_z && (given.mass_w || (given.alpha && given.gf))) {
    if (!given.mass_w) values.mass_w = std::sqrt(fermi_ratio * values.alpha / (given.gf.value_or(0) * *given.sw2));
    values.mass_z = values.mass_w / std::sqrt(1 - *given.sw2);
  } else if (given.sw2 && !given.mass_w) {
    values.mass_w = values.mass_z * std::sqrt(1 - *given.sw2);
  } else if (given.alpha && given.gf && !given.mass_w) {
    const double product = fermi_ratio * values.alpha / (*given.gf * values.mass_z * values.mass_z);  // sw^2 cw^2
    values.mass_w = values.mass_z * std::sqrt(0.5 + std::sqrt(0.25 - product));
  }
  if (given.gf && !given.alpha) values.alpha = *given.gf * values.mass_w * values.mass_w * values.sw2() / fermi_ratio;
  return values;
}

}  // namespace amplgen
