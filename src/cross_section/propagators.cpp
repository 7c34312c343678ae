#include "cross_section/propagators.hpp"

#include <bit>
#include <set>

#include "generator/diagrams/forest.hpp"

namespace amplgen {
namespace {

void collect_subtrees(const Forest& forest, const Node& node, std::set<int>& subtrees) {
  for (std::size_t slot = 0; slot < forest.theory().rules()[node.rule].fields.size(); ++slot) {
    if (node.slot[slot] < 0 || !subtrees.insert(node.slot[slot]).second) continue;
    for (const Node& inner : forest.subtree(node.slot[slot]).nodes) collect_subtrees(forest, inner, subtrees);
  }
}

/// Of the trees whose order in the couplings other than gs adds up to `weak_order` with that of some tree.
std::set<int> subtrees_in_square(const Forest& forest, int weak_order) {
  const std::vector<Node> trees = forest.trees();
  std::set<int> orders;
  for (const Node& tree : trees) orders.insert(tree.weak_order);
  std::set<int> subtrees;
  for (const Node& tree : trees) {
    if (orders.contains(weak_order - tree.weak_order)) collect_subtrees(forest, tree, subtrees);
  }
  return subtrees;
}

}  // namespace

PropagatorFinder::PropagatorFinder(const Request& request)
    : request_(request), theory_(request.model, Theory::Fermions::dirac), values_(request.model.parameters) {
  for (std::size_t i = 0; i < request.model.particles.size(); ++i) {
    if (!request.model.particles[i].gauge_boson) particles_[request.model.particles[i].pdg] = i;
  }
}

std::vector<std::size_t> PropagatorFinder::particles_of(const mc::Reaction& reaction) const {
  std::vector<std::size_t> particles;
  particles.reserve(reaction.legs.size());
  for (const int pdg : reaction.legs) particles.push_back(particles_.at(pdg));
  return particles;
}

std::optional<std::vector<mc::Propagator>> PropagatorFinder::find(const mc::Reaction& reaction,
                                                                  int alpha_s_power) const {
  const Model& model = request_.model;
  std::vector<std::size_t> fields;
  for (const std::size_t particle : particles_of(reaction)) {
    fields.push_back(
        theory_.fields_of(fields.size() < reaction.incoming ? particle : model.particles[particle].anti).front());
  }
  const bool interferes = request_.order == Request::Order::loop_interference;
  const bool has_loop = interferes || request_.order == Request::Order::loop_induced;
  const int legs_count = static_cast<int>(fields.size());
  const int weak_order = interferes ? legs_count - 2 : legs_count - (has_loop ? 0 : 2) - alpha_s_power;
  const Forest forest(theory_, fields, has_loop ? weak_order : 2 * weak_order, request_.excluded_outside_loops);
  std::set<int> subtrees = has_loop ? std::set<int>() : subtrees_in_square(forest, 2 * weak_order);
  for (Legs legs = 1; has_loop && legs < forest.all_legs(); ++legs) {
    subtrees.insert(forest.subtrees_of(legs).begin(), forest.subtrees_of(legs).end());
  }
  if (subtrees.empty()) return std::nullopt;

  std::set<mc::Propagator> lines;
  for (const int index : subtrees) {
    const Subtree& subtree = forest.subtree(index);
    if (std::has_single_bit(subtree.legs)) continue;
    const Particle& field = theory_.particle(subtree.field);
    const Particle& particle = field.gauge_boson ? model.particles[*field.gauge_boson] : field;
    const std::complex<double> pole = field.squared_mass ? values_(model.parameters[*field.squared_mass].symbol) : 0.0;
    const double mass = std::sqrt(pole.real());
    const bool has_last_beam = (subtree.legs >> (reaction.incoming - 1) & 1U) != 0;
    lines.insert({has_last_beam ? forest.all_legs() & ~subtree.legs : subtree.legs, mass,
                  mass > 0 ? std::abs(pole.imag()) / mass : 0.0, field.colour != Representation::singlet,
                  particle.is_antiparticle ? model.particles[particle.anti].name : particle.name});
  }
  return std::vector(lines.begin(), lines.end());
}

}  // namespace amplgen
