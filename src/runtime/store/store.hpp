// The store of libraries from which the stand-in for OpenLoops serves its clients.
//
// It has a shelf, which is a folder, for each family of processes and each choice of what shapes generated code. On a
// shelf, each generated directory holds the channels of one amplitude. Users keep their stores, so the names of shelves
// and directories are a format, whose version is in the name of each shelf.
#pragma once

#include <complex>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "amplgen/evaluator.hpp"

namespace amplgen {

/// A channel of the Standard Model, with all that its code depends on.
struct StoreRequest {
  /// The `name` of every stored library.
  static constexpr const char* library_name = "stored";
  /// The exit status by which the executable tells the stand-in that the channel has no diagram.
  static constexpr int status_if_absent = 3;

  std::vector<int> incoming;
  std::vector<int> outgoing;
  Order order = Order::nlo;
  std::optional<int> alpha_s_power;  ///< by default the highest
  bool complex_masses = true;
  std::map<std::string, double> masses;             ///< by the names of the inputs; one that is missing is zero
  std::map<std::string, std::complex<double>> ckm;  ///< all nine elements, or none for the unit matrix

  [[nodiscard]] std::vector<int> legs() const;
  /// The process line, in PDG numbers.
  [[nodiscard]] std::string channel() const;
  /// The same with p and j for the massless partons.
  [[nodiscard]] std::string family() const;
  /// Whether the channel can depend on this input.
  [[nodiscard]] bool depends_on(const std::string& input) const;
  /// A card with these process lines.
  [[nodiscard]] std::string card(const std::vector<std::string>& processes) const;
  /// Throws InputError if the user has no store.
  [[nodiscard]] std::filesystem::path shelf() const;
};

/// The name of a directory on a shelf. `is_highest` says that its channels have no higher power of alpha_s.
std::string stored_directory_name(int alpha_s_power, bool is_highest, const std::vector<std::string>& processes);

struct StoredLibrary {
  const Library* library = nullptr;
  int alpha_s_power = 0;
};

/// Loads a library that has the channel, if the store has one. Other programs may be adding to the store meanwhile.
std::optional<StoredLibrary> find_in_store(const StoreRequest& request);

}  // namespace amplgen
