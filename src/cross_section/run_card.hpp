// Reads the run keys of a card.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "generator/card/request.hpp"
#include "montecarlo/integration/settings.hpp"

namespace amplgen {

/// The entries of a card that are run keys. Each getter throws InputError for a value that it cannot take.
class RunEntries {
 public:
  RunEntries(const CardEntries& entries, const Model& model, const std::filesystem::path& card);

  [[nodiscard]] const std::vector<CardEntry>& all() const { return entries_.all(); }
  /// Null if the card does not have the key.
  [[nodiscard]] const CardEntry* find(const std::string& key) const { return entries_.find(key); }
  /// Throws at the key's line, or at the card if it does not have the key.
  [[noreturn]] void refuse(const std::string& key, const std::string& cause) const;

  /// A number from `least` to `most`.
  [[nodiscard]] double number(const std::string& key, double fallback, double least, double most) const;
  /// The same in GeV, which may be followed by GeV or TeV.
  [[nodiscard]] double energy(const std::string& key, double fallback, double least) const;
  [[nodiscard]] std::uint64_t count(const std::string& key, std::uint64_t fallback, std::uint64_t least) const;
  /// The place of `word`, which is the value of `key` or a part of it, among `words`.
  [[nodiscard]] std::size_t choice(const std::string& key, const std::string& word,
                                   const std::vector<std::string>& words) const;

 private:
  CardEntries entries_;
  Location card_;
};

struct RunCard {
  RunEntries entries;
  mc::Spectrum spectrum;
  mc::RunSettings settings;
  std::uint64_t unweighted_events = 0;
  std::vector<std::string> notes;  ///< for the user: what was assumed or left out
};

/// Fills in the defaults, and refuses what the process cannot have. `request` must come from the same `entries`.
RunCard read_run_card(const CardEntries& entries, const Request& request, const std::filesystem::path& card);

/// The cuts, and the jets that the process lines ask for.
mc::Cuts read_cuts(const RunEntries& run, const CardEntries& entries, const Request& request,
                   const mc::Spectrum& spectrum);

/// Adds a note on the cuts that no outgoing particle is subject to. With `radiates`, there is a real emission.
void note_idle_cuts(const RunEntries& run, const Request& request, const mc::Spectrum& spectrum, bool radiates,
                    std::vector<std::string>& notes);

std::vector<mc::HistogramRequest> read_histograms(const RunEntries& run, const Request& request, const mc::Cuts& cuts,
                                                  const mc::Spectrum& spectrum);

}  // namespace amplgen
