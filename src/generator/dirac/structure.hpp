// Sums of Lorentz monomials, and the kinds of field that they are contracted with.
#pragma once

#include <compare>
#include <map>

#include "generator/model/model.hpp"

namespace amplgen {

/// At a vertex without fermions, slashed vectors stand for their trace.
using LorentzStructure = std::map<LorentzMonomial, GiNaC::numeric>;

inline void add_term(LorentzStructure& structure, const LorentzMonomial& monomial, const GiNaC::numeric& coefficient) {
  const auto entry = structure.try_emplace(monomial, 0).first;
  entry->second += coefficient;
  if (entry->second.is_zero()) structure.erase(entry);
}

/// All that the Lorentz algebra needs to know of a field.
struct FieldShape {
  Spin spin = Spin::scalar;
  bool barred = false;
  Chirality chirality = Chirality::both;
  bool massive = false;  ///< whether the numerator of its propagator holds a mass

  /// The number of its components that can differ from zero.
  [[nodiscard]] int dimension() const {
    if (spin == Spin::scalar) return 1;
    return chirality == Chirality::both ? 4 : 2;
  }
  friend auto operator<=>(const FieldShape&, const FieldShape&) = default;
};

}  // namespace amplgen
