// The parameters of the Standard Model as BLHA clients, GoSam and OpenLoops name and combine them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace amplgen {

struct NamedValue {
  std::string name;
  double value = 0.0;
};

/// The X of `mass.X` for a PDG number of either sign; nothing for a particle that cannot have a mass.
std::optional<std::string> mass_label(int pdg);

/// Turns "mass(6)", "mT" or "top_mass" into "mass.t", and so on for "width.X", "yukawa.X" (a mass), "ckm.XY.re",
/// "ckm.XY.im", "alpha_s", "alpha", "gf", "sw2" and "nf". The value is converted for "gs", "e" and "sw". Nothing for
/// other names.
std::optional<NamedValue> standard_parameter(std::string_view name, double value);

/// "ckm.ud", "ckm.us" and so on, row by row.
std::vector<std::string> ckm_elements();

/// Whether this is a parameter of a lepton whose family has none of the `external` PDG numbers. Such a lepton is in no
/// tree, and in no QCD correction to one.
bool is_of_absent_lepton(std::string_view name, std::span<const int> external);

/// The inputs of the Standard Model that an SLHA file may hold, by amplgen's names, each with its key for `match_slha`.
std::vector<std::pair<std::string, std::string>> standard_slha_keys();

/// Any three of these fix the others at tree level.
struct ElectroweakInputs {
  std::optional<double> alpha, gf, sw2, mass_w, mass_z;

  /// The member with a name that standard_parameter gives, or null.
  std::optional<double>* find(std::string_view name);
  [[nodiscard]] int count() const {
    int given = 0;
    for (const std::optional<double>& input : {alpha, gf, sw2, mass_w, mass_z}) given += input ? 1 : 0;
    return given;
  }
};

struct ElectroweakValues {
  double alpha = 0.0;
  double mass_w = 0.0;
  double mass_z = 0.0;

  [[nodiscard]] double sw2() const;
  [[nodiscard]] double gf() const;
  [[nodiscard]] bool is_physical() const;
};

/// Of too many inputs, the masses count before sw2, and alpha before gf. Too few are filled up from `start`.
ElectroweakValues solve_electroweak(const ElectroweakInputs& given, const ElectroweakValues& start);

}  // namespace amplgen
