// Finds the entries of a library's tables that make up one diagram.
#pragma once

#include <cstddef>
#include <vector>

#include "generator/diagrams/listing.hpp"
#include "generator/plan/workshop.hpp"
#include "runtime/program/program.hpp"

namespace amplgen {

/// What is left of an amplitude's tables for one diagram. Values are those of `DiagramMasks::values`.
struct DiagramMask {
  /// An entry, and what must be added to its coupling to take out the other diagrams that share it.
  struct Entry {
    Index index = 0;
    Index correction = no_index;
  };
  std::vector<Index> productions;
  std::vector<Index> born_terms;
  std::vector<Entry> seeds;  ///< the steps that start its loop; rising
  std::vector<Entry> rational_terms;
  /// Rational terms that the tables lack, since they cancel against those of other diagrams.
  std::vector<program::Counterterm> cancelled_terms;
};

/// Plans the library of a request once more, with a record of where each entry comes from.
class DiagramMasks {
 public:
  /// `request` must outlive this object. Throws InputError.
  explicit DiagramMasks(const Request& request);
  DiagramMasks(const DiagramMasks&) = delete;
  DiagramMasks& operator=(const DiagramMasks&) = delete;

  [[nodiscard]] std::size_t channel_count() const { return plan_.channels.size(); }

  /// Whether the tables of a channel are as long as those planned here, so that their entries correspond.
  [[nodiscard]] bool fits(std::size_t channel, const Program& found) const;

  [[nodiscard]] const Process& process(std::size_t channel) const;

  /// A mask for each diagram of a channel's list. That of a diagram which the card drops is of no use.
  std::vector<DiagramMask> masks(std::size_t channel, const DiagramList& list);

  /// Holds the values of all masks made so far.
  [[nodiscard]] const program::Formulas& values() const { return workshop_.values.formulas(); }

 private:
  Workshop workshop_;
  LibraryOrigins origins_;
  LibraryPlan plan_;
};

}  // namespace amplgen
