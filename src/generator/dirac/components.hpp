// Expands a vertex, with the propagator behind it, into components in the Weyl representation.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "generator/dirac/structure.hpp"

namespace amplgen {

/// A vertex with the use of each of its slots. All slots but these two hold currents, numbered in slot order.
struct KernelShape {
  LorentzStructure lorentz;
  std::vector<FieldShape> slots;
  std::optional<int> onward;     ///< leads on through a propagator; without it, the kernel gives a number
  std::optional<int> from_loop;  ///< takes an open loop
};

/// The symbols that kernels are expressed in. A Weyl spinor has components 0 and 1, whatever its chirality.
struct KernelSymbols {
  using Four = std::array<GiNaC::symbol, 4>;
  KernelSymbols();

  std::array<Four, 4> current;
  std::array<Four, 4> momentum;  ///< that each current brings in
  Four open_loop;
  Four offset;  ///< the open loop brings in q + offset
  GiNaC::symbol mass;
  GiNaC::symbol inverse_squared_mass;
};

/// The components of the result, without the propagator's denominator, as the coefficients of 1, q^0, ..., q^3.
/// Products are left unexpanded, so that common factors can be shared; what vanishes is 0.
using KernelComponents = std::array<std::vector<GiNaC::ex>, 5>;
KernelComponents expand_components(const KernelShape& shape, const KernelSymbols& symbols);

}  // namespace amplgen
