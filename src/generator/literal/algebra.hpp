// Dirac and Lorentz algebra in the 't Hooft-Veltman scheme: the loop momentum and the summed indices have n
// dimensions, and the momenta, spinors and polarisations of the legs have four.
#pragma once

#include <optional>
#include <vector>

#include "generator/literal/symbols.hpp"

namespace amplgen::literal {

/// Sums the indices of metric tensors, and turns products of two momenta into invariants. An index that occurs only
/// once is left open. Returns the factor that this gives, which may be 0.
GiNaC::ex contract_dots(Structure& structure, const Symbols& symbols);

/// Numbers the summed indices in the order of their appearance.
void rename_indices(Structure& structure);

class Algebra {
 public:
  Algebra(const Symbols& symbols, std::vector<ChainEnds> ends) : symbols_(&symbols), ends_(std::move(ends)) {}

  [[nodiscard]] const Symbols& symbols() const { return *symbols_; }
  [[nodiscard]] const std::vector<ChainEnds>& ends() const { return ends_; }

  /// Sums each index that does not join two chains, works out traces of up to eight matrices without gamma5, and uses
  /// the Dirac equation where a momentum stands beside its spinor. The sum's indices must all be of one kind.
  [[nodiscard]] Sum contracted(const Sum& sum) const;

  /// Does the same, but also writes all momenta in those of single legs and sorts each chain, so that terms cancel.
  /// That can multiply the terms, so this gives up after `steps` steps. There must be no loop momentum.
  [[nodiscard]] std::optional<Sum> sorted(const Sum& sum, long steps) const;

 private:
  const Symbols* symbols_;
  std::vector<ChainEnds> ends_;
};

}  // namespace amplgen::literal
