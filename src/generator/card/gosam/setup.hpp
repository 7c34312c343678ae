// The model that a card or a configuration file of GoSam's describes, whatever the process.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "generator/card/entries.hpp"
#include "generator/card/gosam/properties.hpp"
#include "generator/card/request.hpp"
#include "text/foreign_parameters.hpp"

namespace amplgen {

struct GosamSetup {
  Location file;
  /// Inputs of `sm` by amplgen's names, and "yukawa.b", the mass in the b quark's Yukawa coupling.
  std::map<std::string, double> values;
  ElectroweakInputs electroweak;  ///< the three from which GoSam derives the others
  /// False if `values` are only what a filter needs to know, and amplgen's own defaults hold.
  bool has_defaults = true;
  std::optional<GosamProperty> symmetries;
  std::set<std::string> zeros;  ///< those of `values` that GoSam would not let a program change
  bool complex_masses = false;
  bool dimensional_reduction = true;
  bool unit_gs = false;  ///< `one` names it
  bool unit_e = false;
  std::optional<int> nf;
  int generated_flavours = -1;  ///< Nfgen
  Location options_location;
  std::set<int> filtered;  ///< PDG numbers above zero
  Location filter_location;
};

/// Starts from GoSam's defaults. Throws InputError.
GosamSetup read_gosam_setup(const GosamProperties& properties, const Location& file, std::vector<std::string>& notes);

/// The same on top of amplgen's defaults, for the keys that mean the same there. Throws InputError for the others.
GosamSetup read_gosam_filters(const GosamProperties& properties, const Location& file, std::vector<std::string>& notes);

/// Makes the setup's electroweak inputs those of the model, and derives the other masses or alpha from them.
void derive_electroweak(const GosamSetup& setup, Request& request);

/// What a setup is used for.
struct GosamUse {
  std::set<int> external;  ///< PDG numbers above zero
  Request::Order order = Request::Order::nlo;
  int strong_power = 0;  ///< of alpha_s in the squared Born, or in the squared loop if there is none
  int weak_power = 0;
};

/// The entries for the parameters, schemes and excluded particles. Throws InputError if they cannot give what GoSam
/// would.
std::vector<CardEntry> gosam_model_entries(GosamSetup setup, const GosamUse& use, std::vector<std::string>& notes);

}  // namespace amplgen
