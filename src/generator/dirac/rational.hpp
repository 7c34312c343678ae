// The rational (R2) term of a loop: what the (n - 4)-dimensional part of its numerator gives against its UV pole.
#pragma once

#include <vector>

#include "generator/dirac/clifford.hpp"
#include "generator/dirac/components.hpp"

namespace amplgen {

/// A vertex of a loop, and the masses of the propagator that leaves it.
struct LoopVertex {
  KernelShape shape;
  GiNaC::ex mass;
  GiNaC::ex squared_mass;
};

/// A vertex whose legs are the loop's currents, numbered in the order in which the loop meets them.
using RationalTerm = std::map<LorentzMonomial, GiNaC::ex>;

/// The term to add to Int d^n q / (i pi^(n/2)) N(q) / (D_0 ... D_k) if N is computed in four dimensions, in the
/// 't Hooft-Veltman scheme. The pole's residue is computed with n left open in all of the algebra; the term is -2 times
/// its slope at n = 4. Gamma5 anticommutes; a closed loop is read from its first axial vertex, so that the anomaly goes
/// to the axial current. Couplings, colour and the sign of a closed fermion loop are left out.
RationalTerm rational_term(const std::vector<LoopVertex>& loop, CliffordAlgebra& algebra);

/// Splits a vertex into structures with one coefficient each, after renaming leg i to `new_leg[i]` and removing the
/// last leg's momentum by momentum conservation. Equal structures come out equal: each starts with coefficient 1.
std::vector<std::pair<GiNaC::ex, LorentzStructure>> canonical_structures(const RationalTerm& vertex,
                                                                         const std::vector<int>& new_leg);

}  // namespace amplgen
