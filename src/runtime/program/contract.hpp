// What a BLHA library has signed. docs/blha.md describes its behaviour.
#pragma once

#include <string>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "runtime/program/formulas.hpp"

namespace amplgen::program {

struct OlpProcess {
  enum Type : Index {
    tree,
    colour_tree,
    spin_colour_tree,
    loop,
    loop_induced,
    spin_tensor_tree,
    colour_loop_induced,
    spin_colour_loop_induced,
    loop_interference,
  };
  enum Omit : Index { helicity_average = 1, colour_average = 2, symmetry_factor = 4 };
  Type type = loop;
  Index part = 0;  ///< among the contract's
  Index omit = 0;  ///< a sum of `Omit`
  Index incoming = 0;
  std::vector<int> pdg;
  bool is_empty = false;  ///< it has no diagram and no part, and its results are zero

  [[nodiscard]] static constexpr Order order_of(Type type) {
    if (type == loop) return Order::nlo;
    if (type == loop_interference) return Order::loop_interference;
    const bool induced = type == loop_induced || type == colour_loop_induced || type == spin_colour_loop_induced;
    return induced ? Order::loop_induced : Order::lo;
  }
};

struct OlpSetting {
  std::string name;
  double value = 0.0;
};

struct OlpContract {
  enum Strip : Index {
    strong = 1,       ///< gs = 1
    weak = 2,         ///< e = 1
    loop_factor = 4,  ///< no alpha_s / (2 pi) in OLP_EvalSubProcess2
    argument = 8,     ///< the alpha_s of OLP_EvalSubProcess is for alpha_s / (2 pi) alone
  };
  std::string release;
  int first_label = 0;
  Index strip = 0;              ///< a sum of `Strip`
  double fermi_constant = 0.0;  ///< in the G_F scheme its start value, and otherwise 0
  double accuracy_target = 0.0;
  std::vector<std::string> lines;  ///< of the contract's file
  std::vector<const Library*> parts;
  /// Those of each variant in turn, by their labels. In variant v, the masses at the places of v's bits are zero.
  std::vector<OlpProcess> processes;
  /// The order's electroweak inputs, and the widths that stay zero. Names that start with "scheme:" are inputs that
  /// hold until the client gives three of its own, and those with "file:" are what the order's ModelFile held.
  std::vector<OlpSetting> settings;
  std::vector<std::string> optional_masses{};  ///< that the client may set to zero
  bool needs_glue = false;                     ///< it starts only after OLP_Option(glue_greeting)

  /// What the glue code that `amplgen madgraph` writes says first.
  static constexpr const char* glue_greeting = "amplgen_glue=1";

  [[nodiscard]] std::size_t labels() const { return processes.size() >> optional_masses.size(); }
};

}  // namespace amplgen::program
