// Turns a setup of GoSam's into the entries of a card, where both mean the same.
#include <algorithm>

#include "generator/card/gosam/setup.hpp"
#include "text/foreign_parameters.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

constexpr int neutral_goldstone_pdg = 250;
constexpr int charged_goldstone_pdg = 251;

std::string gosam_mass_key(int pdg) { return "mass." + mass_label(pdg).value_or(""); }

bool is_massive_in(const GosamSetup& setup, int pdg) {
  const auto mass = setup.values.find(gosam_mass_key(pdg));
  return mass != setup.values.end() && mass->second != 0;
}

/// A Goldstone boson propagates only between two electroweak vertices, neither of them on a massless line.
bool goldstones_decouple(const GosamSetup& setup, const GosamUse& use) {
  bool has_lepton = false;
  bool has_massive_lepton = false;
  bool only_light_partons = true;
  for (const int pdg : use.external) {
    const bool lepton = pdg >= 11 && pdg <= 16;
    has_lepton = has_lepton || lepton;
    has_massive_lepton = has_massive_lepton || (lepton && is_massive_in(setup, pdg - 1 + pdg % 2));
    only_light_partons = only_light_partons && (pdg <= 4 || pdg == 21) && !is_massive_in(setup, pdg);
  }
  return use.weak_power <= 1 || (use.weak_power == 2 && ((has_lepton && !has_massive_lepton) || only_light_partons));
}

void settle_goldstones(GosamSetup& setup, const GosamUse& use) {
  for (const auto& [goldstone, vector] : {std::pair{neutral_goldstone_pdg, 23}, std::pair{charged_goldstone_pdg, 24}}) {
    const bool without_goldstone = setup.filtered.erase(goldstone) > 0;
    if (without_goldstone == setup.filtered.contains(vector) || goldstones_decouple(setup, use)) continue;
    throw InputError(setup.filter_location,
                     "the filter parts a Goldstone boson from its vector boson, which could break gauge invariance in "
                     "this process; leave out both or neither");
  }
}

void require_yukawa_of_mass(const GosamSetup& setup, const GosamUse& use) {
  if (setup.values.at("yukawa.b") == setup.values.at("mass.b")) return;
  const bool higgs_outside = use.external.contains(25);
  const bool higgs_inside = use.weak_power >= 2 && !setup.filtered.contains(25);
  const bool b_in_loops = use.order != Request::Order::lo && !setup.filtered.contains(5) && is_massive_in(setup, 5);
  if ((use.external.contains(5) && (higgs_outside || higgs_inside)) || (b_in_loops && higgs_outside)) {
    throw InputError(setup.file,
                     "'mBMS' differs from mB, but amplgen's Yukawa couplings follow the masses; give both "
                     "the same value in 'model.options', or name both in 'zero'");
  }
}

/// GoSam multiplies the loops of the massless quarks that it generates by Nf / Nfgen. Putting filtered quarks back
/// into the loops, without a mass, does the same as long as only gluons couple to them. Returns those quarks.
std::vector<int> settle_light_flavours(GosamSetup& setup, const GosamUse& use, std::vector<std::string>& notes) {
  if (use.order == Request::Order::lo || (use.order == Request::Order::nlo && use.strong_power == 0)) return {};
  int generated = 0;
  std::vector<int> spare;
  for (int quark = 1; quark <= 6; ++quark) {
    if (!setup.filtered.contains(quark)) {
      generated += is_massive_in(setup, quark) ? 0 : 1;
    } else if (!use.external.contains(quark)) {
      spare.push_back(quark);
    }
  }
  const int nf = setup.nf.value_or(5);
  const bool scaled = setup.generated_flavours > 0 && setup.generated_flavours != nf;
  const auto refuse = [&](const std::string& cause) {
    throw InputError(setup.options_location, "'Nf' is " + std::to_string(nf) + " and 'Nfgen' " +
                                                 std::to_string(setup.generated_flavours) + ", with " +
                                                 std::to_string(generated) + " massless quarks in the loops: " + cause);
  };
  if (use.order == Request::Order::loop_induced) {
    if (scaled && generated > 0) refuse("scaling the loops of a loop-induced process is not supported");
    return {};
  }
  if (scaled && setup.generated_flavours != generated) refuse("Nfgen must be that number");
  if (generated == nf) return {};
  const bool only_gluons_couple = use.weak_power == 0 || (use.weak_power == 1 && use.external.contains(25));
  const int missing = nf - generated;
  if (missing < 0 || missing > static_cast<int>(spare.size()) || !only_gluons_couple) {
    if (setup.nf || scaled) refuse("change Nf, 'zero' or the filter so that the numbers agree");
    notes.push_back("Nf is " + std::to_string(generated) +
                    ", the number of massless quarks in the loops; with GoSam's "
                    "default of 5 the ultraviolet poles would not cancel");
    return {};
  }
  spare.resize(missing);
  for (const int quark : spare) {
    setup.filtered.erase(quark);
    setup.values[gosam_mass_key(quark)] = 0;
  }
  notes.push_back("closed loops have Nf = " + std::to_string(nf) + " massless flavours, as in GoSam with Nfgen = " +
                  std::to_string(generated) + "; for another number, add Nf:N to 'model.options'");
  return spare;
}

template <class Numbers>
std::string pdg_list(const Numbers& numbers) {
  std::string text;
  for (const int pdg : numbers) text += std::to_string(pdg) + " ";
  return text;
}

}  // namespace

std::vector<CardEntry> gosam_model_entries(GosamSetup setup, const GosamUse& use, std::vector<std::string>& notes) {
  settle_goldstones(setup, use);
  if (!setup.has_defaults) {
    std::vector<CardEntry> entries{plain_entry("exclude", pdg_list(setup.filtered), setup.filter_location)};
    for (const std::string& name : setup.zeros) {
      if (name != "yukawa.b") entries.push_back(plain_entry(name, "0", setup.file));
    }
    return entries;
  }
  require_yukawa_of_mass(setup, use);
  const std::vector<int> only_in_loops = settle_light_flavours(setup, use, notes);
  std::vector<CardEntry> entries{
      plain_entry("scheme", setup.dimensional_reduction ? "dred" : "thv", setup.file),
      plain_entry("width_scheme", setup.complex_masses ? "complex-mass" : "fixed", setup.file),
      plain_entry("exclude", pdg_list(setup.filtered), setup.filter_location),
      plain_entry("exclude_outside_loops", pdg_list(only_in_loops), setup.filter_location)};
  setup.values.erase("yukawa.b");
  for (const auto& [name, value] : setup.values) {
    const bool is_idle_width = name.starts_with("width.") && setup.values.at("mass" + name.substr(5)) == 0;
    if (!is_idle_width) entries.push_back(plain_entry(name, number_text(value), setup.options_location));
  }
  return entries;
}

}  // namespace amplgen
