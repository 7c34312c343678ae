// A model as the generator sees it: particles, parameters and fully expanded vertices.
#pragma once

#include <ginac/ginac.h>

#include <array>
#include <compare>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "generator/colour/graph.hpp"
#include "text/input_error.hpp"

namespace amplgen {

enum class Spin { scalar, fermion, vector };

struct Parameter {
  std::string name;
  GiNaC::symbol symbol;
  /// Set for a derived parameter: built from earlier parameters, rational numbers, I and Pi by sums, products,
  /// powers with an integer or half-integer exponent, and conjugate.
  std::optional<GiNaC::ex> definition;
  double value = 0.0;  ///< the start value of an input
  enum class Range { any, non_negative, positive } range = Range::any;
  std::string fixed_because;  ///< if not empty, the input cannot change at run time, and this says why
  std::string slha;           ///< such as "MASS 6"; see text/slha.hpp
  Location location;
};

struct Particle {
  std::string name;
  int pdg = 0;
  std::size_t anti = 0;  ///< its own index if it is self-conjugate
  bool is_antiparticle = false;
  Spin spin = Spin::scalar;
  bool ghost = false;  ///< an anticommuting scalar, found only in closed loops
  Representation colour = Representation::singlet;
  /// The parameters for the mass in numerators and couplings, and for the squared mass in denominators. Both are
  /// complex if the particle has a width (with fixed widths, only the second is). Neither is set for a zero mass.
  std::optional<std::size_t> mass;
  std::optional<std::size_t> squared_mass;
  /// A massive vector without a Goldstone boson propagates in unitary gauge; every other in Feynman gauge.
  bool unitary_gauge = false;
  std::vector<std::string> aliases;
  std::vector<GiNaC::numeric> charges;     ///< one for each of the model's `charges`
  std::optional<std::size_t> gauge_boson;  ///< set for a ghost or a Goldstone boson, which is never external
  bool dropped = false;                    ///< a flavour beyond `nf`, which has no vertices
};

/// A four-vector in a Lorentz structure: the index of a vertex's leg, or the momentum that flows in through it.
struct LorentzVector {
  enum class Kind { index, momentum } kind = Kind::index;
  int leg = 0;  ///< counted from 0
  friend auto operator<=>(const LorentzVector&, const LorentzVector&) = default;
};

enum class Chirality { both, left, right };

/// A product of scalar products and, between the two fermions if there are any, of slashed vectors and then a
/// projector. The index of each vector leg occurs exactly once.
struct LorentzMonomial {
  std::vector<std::pair<LorentzVector, LorentzVector>> dots;
  std::vector<LorentzVector> slashes;
  Chirality projector = Chirality::both;
  friend auto operator<=>(const LorentzMonomial&, const LorentzMonomial&) = default;
};

struct VertexTerm {
  GiNaC::ex coupling;  ///< in the symbols of the parameters; holds the factor i of the Feynman rule
  ColourGraph colour;  ///< the index of each coloured leg occurs exactly once
  LorentzMonomial lorentz;
};

/// A Feynman rule with three or four legs, all incoming. A pair of fermions comes first, the antiparticle (the barred
/// spinor) before the particle. No two vertices of a model have the same particles.
struct Vertex {
  std::vector<std::size_t> particles;
  std::vector<VertexTerm> terms;
  int gs_power = 0;
  Location location;
};

/// A vertex of the model's definition whose coupling vanishes with inputs that are zero.
struct RemovedVertex {
  std::vector<std::size_t> particles;
  std::vector<std::string> zero_inputs;
};

struct Charge {
  std::string name;
  std::string description;  ///< such as "electric charge"
};

/// A condition on the inputs, outside which the model makes no sense.
struct Requirement {
  GiNaC::ex positive;  ///< in the symbols of the parameters; its real part must be above zero
  std::string text;    ///< such as "mass.z > mass.w"
  Location location;
};

struct Model {
  std::string name;
  std::vector<Parameter> parameters;  ///< among them the input "alpha_s" and "gs" = sqrt(4 pi alpha_s)
  std::vector<Particle> particles;
  std::vector<Vertex> vertices;
  std::vector<RemovedVertex> removed_vertices;
  std::vector<Charge> charges;
  std::vector<Requirement> requirements;
};

}  // namespace amplgen
