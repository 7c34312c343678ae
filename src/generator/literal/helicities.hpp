// The spinors and polarisation vectors of a point, and the values of structures for every choice of helicities.
// Nothing here is shared with the runtime, which it is meant to check.
#pragma once

#include <array>
#include <complex>
#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include "amplgen/result.hpp"
#include "generator/literal/symbols.hpp"
#include "generator/model/values.hpp"

namespace amplgen::literal {

using Number = std::complex<double>;
/// A contravariant vector, or a spinor in the Weyl representation with its left-handed components first.
using Components = std::array<Number, 4>;

/// The helicities of a particle: twice their value for a fermion.
std::vector<int> helicities_of(const Particle& particle);

/// The factor that averages over initial colours and helicities and counts identical final particles once.
double averaging_factor(const Symbols& symbols);

class Helicities {
 public:
  /// The momenta are physical.
  Helicities(const Symbols& symbols, const std::vector<Momentum>& momenta, const ParameterValues& values);

  /// The number of choices.
  [[nodiscard]] std::size_t count() const { return count_; }
  /// The square of the sum of these legs' incoming momenta.
  [[nodiscard]] double invariant(Legs legs) const;

  /// The vector for choice number `choice`.
  [[nodiscard]] Components vector(Atom vector, std::size_t choice) const;
  /// A leg's spinor, barred if it is at the left end of its line, or its polarisation.
  [[nodiscard]] const Components& wave(int leg, std::size_t choice) const;
  /// The first choice in which these legs have the same helicities.
  [[nodiscard]] std::size_t restricted(std::size_t choice, Legs legs) const;

 private:
  std::vector<Components> incoming_;
  std::vector<std::vector<Components>> waves_;
  std::vector<std::size_t> strides_;
  std::size_t count_ = 1;
};

/// Evaluates four-dimensional structures of one graph, and remembers their chains.
class StructureValues {
 public:
  StructureValues(const Helicities& helicities, std::vector<ChainEnds> ends)
      : helicities_(&helicities), ends_(std::move(ends)) {}

  /// One value for each choice of helicities.
  std::vector<Number> operator()(const Structure& structure);

 private:
  /// The values for all components of a chain's indices, the leftmost index changing fastest; none if all are zero.
  using Tensor = std::vector<Number>;
  struct ChainTable {
    Legs legs = 0;  ///< whose helicities it depends on
    std::map<std::size_t, Tensor> by_choice;
  };

  const ChainTable& table(std::size_t line, const Chain& chain);
  [[nodiscard]] Tensor tensor(const ChainEnds& ends, const Chain& chain, std::size_t choice) const;
  std::vector<Number> contracted(const std::vector<Chain>& chains);

  const Helicities* helicities_;
  std::vector<ChainEnds> ends_;
  std::map<std::pair<std::size_t, Chain>, ChainTable> tables_;
  std::size_t stored_ = 0;
  std::vector<Chain> last_chains_;
  std::vector<Number> last_values_;
};

}  // namespace amplgen::literal
