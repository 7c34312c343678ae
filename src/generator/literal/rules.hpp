// The model's Feynman rules at the vertices and lines of one graph, with its indices and momenta put in.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "generator/literal/symbols.hpp"

namespace amplgen::literal {

struct Monomial {
  GiNaC::ex coefficient = 1;
  std::vector<Dot> dots;
  std::vector<Atom> gammas;
};

/// A sum of monomials.
using Factor = std::vector<Monomial>;

/// The terms of a vertex that have one colour structure.
struct VertexPiece {
  GiNaC::ex coupling;
  ColourGraph colour;
  Factor lorentz;
};

struct VertexRule {
  const Vertex* vertex = nullptr;
  std::vector<VertexPiece> pieces;
};

/// constant * numerator / (momentum^2 - squared mass). In Feynman gauge a vector's two vertices share one index.
struct PropagatorRule {
  const Particle* particle = nullptr;  ///< never an antiparticle
  std::size_t from = 0;                ///< the vertices that the particle runs between
  std::size_t to = 0;
  SignedAtom momentum;
  GiNaC::ex constant;
  Factor numerator;
  std::optional<GiNaC::ex> denominator;  ///< not set in the loop
};

/// Read against the arrows: vertex, propagator, vertex, and so on.
struct FermionLine {
  ChainEnds ends;
  std::vector<std::size_t> vertices;
  std::vector<std::size_t> propagators;
};

/// Propagator j has the momentum q_j = q_0 + r_j. A tree has no propagators here.
struct Loop {
  std::vector<SignedAtom> offsets;  ///< r_j
  /// S_ij = (r_i - r_j)^2 - m_i^2 - m_j^2.
  std::vector<std::vector<GiNaC::ex>> matrix;

  [[nodiscard]] std::size_t size() const { return offsets.size(); }
};

struct GraphRules {
  std::vector<VertexRule> vertices;
  std::vector<PropagatorRule> propagators;
  std::vector<FermionLine> lines;  ///< the open ones by their barred leg, then a closed one
  Loop loop;
  int permutation_sign = 1;  ///< of the legs at the ends of the open lines, in that order
  int loop_sign = 1;         ///< -1 for a closed loop of fermions or ghosts

  [[nodiscard]] std::vector<ChainEnds> ends() const;
};

/// Throws InputError for a loop that the form factors do not cover.
GraphRules feynman_rules(const DiagramGraph& graph, Symbols& symbols);

}  // namespace amplgen::literal
