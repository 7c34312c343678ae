// The off-shell currents of an amplitude: subtrees with one colour structure, summed and shared.
#pragma once

#include <map>
#include <tuple>
#include <vector>

#include "generator/colour/catalogue.hpp"
#include "generator/diagrams/forest.hpp"
#include "generator/plan/workshop.hpp"

namespace amplgen {

/// Such as "(1,3)", counting from 1.
std::string leg_numbers(Legs legs);

/// One piece of a vertex with a current in each slot that is not open.
struct Attachment {
  const Piece* piece = nullptr;
  std::size_t shape = 0;  ///< interned
  std::vector<std::size_t> currents;
  std::size_t colour = 0;  ///< in the catalogue
  GiNaC::numeric factor;   ///< of colour and fermion order; the piece's coupling is not in it
  int weak_order = 0;
};

class Currents {
 public:
  /// Fills the tables of trees in `plan`, whose legs must be set.
  Currents(Workshop& workshop, AmplitudePlan& plan);

  /// The currents that make up a subtree.
  const std::vector<std::size_t>& of(const Forest& forest, int subtree);

  /// The node for each piece of its rule and each choice of currents, except where its colour factor vanishes.
  std::vector<Attachment> attachments(const Forest& forest, const Node& node);
  std::vector<Attachment> attachments(const Forest& forest, const Node& node, const Rule& rule);

  /// The entry of the plan for a kernel with these currents, which are planned too.
  Index junction(Index kernel, const std::vector<std::size_t>& currents);

  [[nodiscard]] Legs legs(std::size_t current) const { return currents_[current].legs; }
  [[nodiscard]] FieldShape shape(std::size_t current) const { return workshop_.fields.shape(currents_[current].field); }
  [[nodiscard]] const Particle& particle(std::size_t current) const {
    return workshop_.fields.particle(currents_[current].field);
  }
  [[nodiscard]] Index helicities(Legs legs) const;

  /// The sign of the permutation that sorts the fermions of these sets of legs, each set being sorted.
  [[nodiscard]] int fermion_sign(const std::vector<Legs>& order) const;

  /// Where the plan's maps list the helicities of all legs, in the order in which these sets vary, first set fastest.
  Index permutation(const std::vector<Legs>& order);

  /// The lines that bring these currents to a vertex.
  [[nodiscard]] Fork fork(const std::vector<std::size_t>& currents) const;

  /// Adds the propagators that end in a vertex, and if the card drops diagrams, all those behind them.
  void add_stems(const Attachment& vertex, Outline& outline) const;

  /// Whether the card keeps the tree that this vertex closes.
  [[nodiscard]] bool keeps_tree(const Attachment& vertex) const;

  ColourCatalogue& colours() { return colours_; }

 private:
  struct Current {
    Legs legs = 0;
    std::size_t field = 0;
    std::size_t colour = 0;
    std::vector<Attachment> productions;  // none for an external leg
    Index storage = no_index;
  };

  void attach(const Node& node, const Rule& rule, const std::vector<std::size_t>& chosen, std::vector<Attachment>& out);
  Index store(std::size_t index);
  [[nodiscard]] std::string caption(std::size_t current) const;
  Index map_entry(const std::vector<std::uint16_t>& map);
  /// The number, among the helicities of `part`, of helicity `helicity` of `whole`.
  [[nodiscard]] Index restricted(Index helicity, Legs whole, Legs part) const;

  Workshop& workshop_;
  AmplitudePlan& plan_;
  Legs fermions_ = 0;
  ColourCatalogue colours_;
  std::vector<Current> currents_;
  /// By legs, weak order, and the fields of the subtree and of its legs; if the card drops diagrams, also by all its
  /// propagators.
  std::map<std::tuple<Legs, int, std::vector<std::size_t>>, std::vector<std::size_t>> by_subtree_;
  std::map<std::pair<Index, std::vector<std::size_t>>, Index> junctions_;
  std::map<std::vector<std::uint16_t>, Index> maps_;
  std::map<std::vector<Legs>, Index> permutations_;
};

}  // namespace amplgen
