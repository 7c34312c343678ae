// What a card asks for, checked against its model.
#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "generator/card/entries.hpp"
#include "generator/model/model.hpp"
#include "generator/model/statements.hpp"

namespace amplgen {

struct Process {
  std::vector<std::size_t> particles;  ///< physical, in the order of the process line
  std::size_t incoming = 2;            ///< 1 or 2
  std::string text;                    ///< such as "u u~ > d d~", with the model's own names
  bool from_wildcard = false;          ///< comes from `p` or `j`, so it is no error if it has no diagram
  Location location;
};

struct Request {
  enum class Order { lo, nlo, loop_induced, loop_interference };
  enum class Scheme { thv, dred };

  std::string name;  ///< a valid C++ identifier that is safe as a namespace and a file name
  /// The model under the card's settings: start values are in place, flavours beyond `nf` have no vertices, and every
  /// input that is fixed at zero has been put into the couplings, with the terms and vertices that vanish dropped.
  Model model;
  std::vector<Process> processes;  ///< with `p` and `j` expanded
  Order order = Order::nlo;
  Scheme scheme = Scheme::thv;
  bool complex_masses = true;
  std::optional<int> alpha_s_power;
  Location alpha_s_power_location;
  /// Particles that may not propagate there, with their antiparticles, ghosts and Goldstone bosons.
  std::set<std::size_t> excluded_in_loops;
  std::set<std::size_t> excluded_outside_loops;
  /// Lists of diagram numbers. What they mean is known only once the diagrams are.
  std::optional<CardEntry> only_diagrams;
  std::optional<CardEntry> exclude_diagrams;
  std::vector<std::string> notes;  ///< for the user: what was assumed or left out
  /// Changes whenever the card's meaning or any file that it names changes.
  std::string fingerprint;
};

/// The value of the key `order`.
inline std::string order_name(Request::Order order) {
  return std::array{"lo", "nlo", "loop-induced", "loop-interference"}[static_cast<std::size_t>(order)];
}

/// Reads the entries of one of amplgen's cards, and its model. `card` gives its name and its folder. Throws InputError.
Request request_from_entries(CardEntries entries, const std::filesystem::path& card, const InputFiles& files);

}  // namespace amplgen
