// A model's Feynman rules in the form that diagrams are built from.
#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "generator/dirac/structure.hpp"
#include "generator/model/model.hpp"

namespace amplgen {

/// A particle, or one chirality of a massless fermion. An antiparticle has the chirality of the line that it ends.
struct Field {
  std::size_t particle = 0;
  Chirality chirality = Chirality::both;
  std::size_t anti = 0;
};

/// The part of a vertex with one colour structure and one coupling. Its structure constants stand for i f^abc.
struct Piece {
  GiNaC::ex coupling;
  ColourGraph colour;
  LorentzStructure lorentz;
};

struct Rule {
  std::vector<std::size_t> fields;
  std::vector<Piece> pieces;
  /// The order in couplings other than gs. It adds up to the same number in a Born and in its QCD correction.
  int weak_order = 0;
  /// Whether it conserves parity and is its own Hermitian conjugate, so that opposite helicities give conjugate
  /// results.
  bool mirror_symmetric = false;
  std::size_t vertex = 0;  ///< in the model
};

/// Where given fields sit in a rule: `slot[i]` takes the i-th of them, and the slots left over follow.
struct Placement {
  std::size_t rule = 0;
  std::vector<int> slot;
};

/// Whether two vertices have the same Feynman rule, whatever their particles.
bool same_terms(const Vertex& a, const Vertex& b);

class Theory {
 public:
  enum class Fermions { dirac, weyl_if_massless };

  /// `model` must outlive the theory.
  Theory(const Model& model, Fermions fermions);

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] const std::vector<Field>& fields() const { return fields_; }
  [[nodiscard]] const std::vector<Rule>& rules() const { return rules_; }
  [[nodiscard]] const Particle& particle(std::size_t field) const { return model_->particles[fields_[field].particle]; }
  [[nodiscard]] const std::vector<std::size_t>& fields_of(std::size_t particle) const { return fields_of_[particle]; }
  [[nodiscard]] FieldShape shape(std::size_t field) const;

  /// Each rule that holds all of these fields, which are sorted, once.
  [[nodiscard]] const std::vector<Placement>& placements(const std::vector<std::size_t>& fields) const;

 private:
  void add_rule(const Vertex& vertex, const std::vector<std::size_t>& fields);

  const Model* model_;
  std::vector<Field> fields_;
  std::vector<std::vector<std::size_t>> fields_of_;
  std::vector<Rule> rules_;
  std::map<std::vector<std::size_t>, std::vector<Placement>> placements_;
  std::vector<Placement> no_placements_;
};

}  // namespace amplgen
