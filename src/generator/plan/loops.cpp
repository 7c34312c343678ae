#include "generator/plan/loops.hpp"

#include <algorithm>
#include <tuple>

namespace amplgen {
namespace {

void refuse_if_unsupported(const std::vector<const Particle*>& loop) {
  const auto colourless_boson = [](const Particle* particle) {
    return particle->colour == Representation::singlet && particle->spin != Spin::fermion;
  };
  if (std::ranges::all_of(loop, colourless_boson)) {
    throw InputError("at this order it needs electroweak loops, such as one of '" + loop.front()->name +
                     "', and amplgen computes only loops with a quark, gluon or lepton; `exclude_in_loops` leaves "
                     "particles out");
  }
  for (const Particle* particle : loop) {
    if (!particle->unitary_gauge) continue;
    throw InputError("at this order '" + particle->name +
                     "' runs in a loop, which needs Feynman gauge; give it a Goldstone boson in the model file");
  }
}

}  // namespace

void LoopPlanner::add(const Forest& forest, Index sector) {
  const Theory& theory = workshop_.fields;
  std::map<const std::vector<Node>*, std::vector<Attachment>> attachments;
  for (const Ring& found : find_rings(forest, workshop_.request.excluded_in_loops)) {
    OpenRing open;
    open.ring = cheapest_reading(found, forest, currents_);
    open.sector = sector;
    // The measure d^n q / (2 pi)^n over that of the integrals.
    open.factor = sign(open.ring) * GiNaC::I / (16 * open.ring.symmetry * GiNaC::pow(GiNaC::Pi, 2));
    std::vector<Index> masses;
    for (std::size_t k = 0; k < open.ring.size(); ++k) {
      masses.push_back(workshop_.values.mass(theory.particle(open.ring.fields[k])));
      open.leaving.push_back(&theory.particle(open.ring.fields[(k + 1) % open.ring.size()]));
      open.caption += "-" + theory.particle(open.ring.fields[k]).name + "-" + leg_numbers(open.ring.legs[k]);
      const std::vector<Node>& nodes = open.ring.segment(forest, k);
      const auto [entry, is_new] = attachments.try_emplace(&nodes);
      open.choices.push_back(&entry->second);
      if (!is_new) continue;
      for (const Node& node : nodes)
        std::ranges::move(currents_.attachments(forest, node), std::back_inserter(entry->second));
    }
    open.routing = route(open.ring, masses, forest.all_legs());
    choose(open, forest.max_weak_order());
  }
}

void LoopPlanner::choose(OpenRing& open, int order_left) {
  if (open.chosen.size() == open.ring.size()) {
    if (order_left == 0) add_diagram(open);
    return;
  }
  for (const Attachment& vertex : *open.choices[open.chosen.size()]) {
    if (vertex.weak_order > order_left) continue;
    open.chosen.push_back(&vertex);
    choose(open, order_left - vertex.weak_order);
    open.chosen.pop_back();
  }
}

bool LoopPlanner::is_chosen(const OpenRing& open) const {
  if (workshop_.loop_choice() == LoopChoice::all) return true;
  std::vector<const Particle*> attached;
  for (const Attachment* vertex : open.chosen) {
    for (const std::size_t current : vertex->currents) attached.push_back(&currents_.particle(current));
  }
  return is_chosen_loop(workshop_.loop_choice(), open.leaving, attached);
}

void LoopPlanner::add_diagram(const OpenRing& open) {
  if (!is_chosen(open)) return;
  if (workshop_.filter && !workshop_.filter->keeps(outline(open), workshop_.request.model)) return;
  const std::optional<ColourTables::Row> row = colour_row(open.chosen);
  if (!row) return;
  refuse_if_unsupported(open.leaving);
  const auto vanishes = [&](const Attachment* vertex) { return workshop_.kernels.kernel(vertex->shape) == no_index; };
  if (std::ranges::any_of(open.chosen, vanishes)) return;

  GiNaC::exvector factors{open.factor, row->factor};
  std::vector<StepTree::Edge> steps;
  for (std::size_t k = 0; k < open.chosen.size(); ++k) {
    const Attachment& vertex = *open.chosen[k];
    factors.insert(factors.end(), {vertex.factor, vertex.piece->coupling});
    const Index kernel = workshop_.kernels.kernel(vertex.shape);
    const KernelCatalogue::Kernel& step = workshop_.kernels.step_kernels()[kernel];
    steps.push_back({currents_.junction(kernel, vertex.currents), open.routing.offsets[k],
                     workshop_.values.mass(*open.leaving[k]), currents_.helicities(open.ring.legs[k]),
                     static_cast<int>(step.components[0].size()), step.raises_rank ? 1 : 0});
  }
  const GiNaC::ex coupling = GiNaC::mul(factors);
  const Index colour_sum = colour_.colour_sum(open.sector, row->row);
  const bool sectors_apart = workshop_.request.order == Request::Order::loop_induced;
  const auto origin = workshop_.origins != nullptr ? std::optional(outline(open)) : std::nullopt;
  steps_.add({sectors_apart ? open.sector : 0, loop_index(open), open.routing.reflected, steps.back().dimension}, steps,
             currents_.permutation(open.ring.legs), colour_sum, coupling, origin, open.caption);
  counterterms_.add_rational(open.chosen, open.leaving, colour_sum, coupling, origin);
}

Outline LoopPlanner::outline(const OpenRing& open) const {
  Outline result{open.ring.legs, {}, {}};
  for (const std::size_t field : open.ring.fields)
    result.ring_particles.push_back(workshop_.fields.fields()[field].particle);
  for (const Attachment* vertex : open.chosen) currents_.add_stems(*vertex, result);
  return result;
}

std::optional<ColourTables::Row> LoopPlanner::colour_row(const std::vector<const Attachment*>& vertices) {
  std::vector<std::size_t> key;
  key.reserve(vertices.size());
  for (const Attachment* vertex : vertices) key.push_back(vertex->colour);
  const auto [entry, is_new] = rows_.try_emplace(key);
  if (!is_new) return entry->second;

  const auto colour = currents_.colours().ring(key);
  if (!colour) return std::nullopt;
  entry->second = workshop_.request.order == Request::Order::loop_induced ? colour_.coordinates(colour->entry)
                                                                          : colour_.projections(colour->entry);
  if (entry->second) entry->second->factor *= as_numeric(colour->factor);
  return entry->second;
}

/// Each open fermion line counts with its barred end first, and a closed one with a minus sign.
int LoopPlanner::sign(const Ring& ring) const {
  const auto arriving = [&](std::size_t k) -> const Particle& {
    return workshop_.fields.particle(ring.fields[k % ring.size()]);
  };
  const auto is_fermion = [&](std::size_t k) { return arriving(k).spin == Spin::fermion; };
  std::vector<Legs> order;
  bool closed = true;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    closed = closed && (is_fermion(k) || arriving(k).ghost);
    if (is_fermion(k) == is_fermion(k + 1)) order.push_back(ring.legs[k]);
    if (is_fermion(k) || !is_fermion(k + 1)) continue;
    std::size_t end = k + 1;
    while (is_fermion(end + 1)) ++end;
    std::pair ends{ring.legs[k], ring.legs[end % ring.size()]};
    if (!arriving(k + 1).is_antiparticle) std::swap(ends.first, ends.second);
    order.insert(order.end(), {ends.first, ends.second});
  }
  return (closed ? -1 : 1) * currents_.fermion_sign(order);
}

Index LoopPlanner::loop_index(const OpenRing& open) {
  const program::Loop& loop = open.routing.loop;
  const auto [entry, is_new] = loops_.try_emplace(loop.denominators, next_index(plan_.loops));
  if (is_new) {
    plan_.loops.push_back(loop);
    plan_.captions.loops.push_back(open.caption);
  }
  return entry->second;
}

}  // namespace amplgen
