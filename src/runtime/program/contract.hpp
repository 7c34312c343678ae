// What a BLHA library has signed. docs/blha.md describes its behaviour.
#pragma once

#include <string>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "runtime/program/formulas.hpp"

namespace amplgen::program {

struct OlpProcess {
  enum Type : Index { tree, colour_tree, spin_colour_tree, loop, loop_induced };
  enum Omit : Index { helicity_average = 1, colour_average = 2, symmetry_factor = 4 };
  Type type = loop;
  Index part = 0;  ///< among the contract's
  Index omit = 0;  ///< a sum of `Omit`
  Index incoming = 0;
  std::vector<int> pdg;
};

struct OlpSetting {
  std::string name;
  double value = 0.0;
};

struct OlpContract {
  enum Strip : Index { strong = 1, weak = 2, loop_factor = 4 };
  std::string release;
  int first_label = 0;
  Index strip = 0;              ///< a sum of `Strip`: gs = 1, e = 1, and no alpha_s / (2 pi) in OLP_EvalSubProcess2
  double fermi_constant = 0.0;  ///< in the G_F scheme its start value, and otherwise 0
  double accuracy_target = 0.0;
  std::vector<std::string> lines;  ///< of the contract's file
  std::vector<const Library*> parts;
  std::vector<OlpProcess> processes;
  /// The order's electroweak inputs, and the widths that stay zero. Names that start with "scheme:" are inputs that
  /// hold until the client gives three of its own, and those with "file:" are what the order's ModelFile held.
  std::vector<OlpSetting> settings;
};

}  // namespace amplgen::program
