// Multiplies out the Feynman rules of a graph, and moves gamma5 out of the way.
#pragma once

#include <cstddef>
#include <vector>

#include "generator/literal/algebra.hpp"
#include "generator/literal/rules.hpp"

namespace amplgen::literal {

/// The numerator as the rules give it.
struct Integrand {
  std::vector<std::vector<Factor>> chains;  ///< the factors of each fermion line, from the left
  std::vector<Factor> others;
};

/// `pieces` says which piece of each vertex to take. Factors that are 1 are left out.
Integrand integrand_of(const GraphRules& rules, const std::vector<std::size_t>& pieces);

/// On an open line, gamma5 anticommutes to the right end. In a trace the first gamma5 stays at its vertex and the
/// others anticommute to it, so that an axial current has the anomaly and vector currents are conserved.
Sum multiplied_out(const Integrand& integrand, const Algebra& algebra);

}  // namespace amplgen::literal
