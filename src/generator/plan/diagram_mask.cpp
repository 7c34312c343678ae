#include "generator/plan/diagram_mask.hpp"

#include <algorithm>
#include <map>

#include "generator/plan/library.hpp"

namespace amplgen {
namespace {

/// The entries of a table by their vertex.
std::multimap<Fork, Index> index_of_forks(const std::vector<Fork>& forks, const Relabelling& to_channel) {
  std::multimap<Fork, Index> index;
  for (Fork fork : forks) {
    for (Stem& stem : fork) stem = to_channel(stem);
    std::ranges::sort(fork);
    index.emplace(fork, next_index(index));
  }
  return index;
}

/// The entries for all vertices of a graph that are outside its loop.
std::vector<Index> entries_at_vertices(const std::multimap<Fork, Index>& index, const DiagramGraph& graph,
                                       Legs all_legs, const Model& model) {
  std::vector<Index> entries;
  for (std::size_t vertex = graph.ring.size(); vertex < graph.vertices.size(); ++vertex) {
    Fork fork;
    for (const LineEnd& end : graph.vertices[vertex].slots) {
      const DiagramLine& line = graph.lines[end.line];
      fork.push_back(end.arrives ? Stem{line.legs, line.particle}
                                 : Stem{all_legs & ~line.legs, model.particles[line.particle].anti});
    }
    std::ranges::sort(fork);
    const auto [first, last] = index.equal_range(fork);
    for (auto entry = first; entry != last; ++entry) entries.push_back(entry->second);
  }
  return entries;
}

/// Without the propagators that do not end in the loop.
Outline outline_near_loop(const DiagramGraph& graph) {
  Outline outline = outline_of(graph);
  outline.stems.clear();
  for (const DiagramLine& line : graph.lines) {
    if (line.from == DiagramLine::outside || line.in_loop || line.to >= static_cast<int>(graph.ring.size())) continue;
    outline.stems.push_back({line.legs, line.particle});
  }
  return outline;
}

/// Adds each entry to the masks of the loops that have a share in it.
class LoopMasks {
 public:
  LoopMasks(Workshop& workshop, const Relabelling& to_channel) : workshop_(workshop), to_channel_(to_channel) {}

  void add_step(Index step, const std::vector<SharedCoupling::Share>& shares) {
    const std::map<OutlineKey, GiNaC::ex> parts = by_loop(shares);
    for (const auto& part : parts) masks_[part.first].seeds.push_back({step, correction(parts, part.first)});
  }

  void add_rational_term(const AmplitudeOrigins::RationalTerm& term) {
    const std::map<OutlineKey, GiNaC::ex> parts = by_loop(term.shares);
    for (const auto& [key, coupling] : parts) {
      if (term.counterterm != no_index) {
        masks_[key].rational_terms.push_back({term.counterterm, correction(parts, key)});
      } else {
        masks_[key].cancelled_terms.push_back({term.junction, workshop_.values.value(coupling), term.colour_sum, 0});
      }
    }
  }

  const DiagramMask& of(const Outline& in_channel) { return masks_[key(in_channel)]; }

 private:
  [[nodiscard]] OutlineKey key(const Outline& in_channel) const {
    return key_of(in_channel, workshop_.request.model, static_cast<int>(to_channel_.leg.size()));
  }

  [[nodiscard]] std::map<OutlineKey, GiNaC::ex> by_loop(const std::vector<SharedCoupling::Share>& shares) const {
    std::map<OutlineKey, GiNaC::ex> parts;
    for (const SharedCoupling::Share& share : shares) parts[key(to_channel_(share.loop))] += share.coupling;
    return parts;
  }

  Index correction(const std::map<OutlineKey, GiNaC::ex>& parts, const OutlineKey& own) {
    GiNaC::ex others;
    for (const auto& [key, coupling] : parts) {
      if (key != own) others += coupling;
    }
    return others.is_zero() ? no_index : workshop_.values.value(-others);
  }

  Workshop& workshop_;
  const Relabelling& to_channel_;
  std::map<OutlineKey, DiagramMask> masks_;
};

}  // namespace

DiagramMasks::DiagramMasks(const Request& request) : workshop_(request) {
  workshop_.origins = &origins_;
  plan_ = plan_library(workshop_, [](const std::string& /*line*/) {});
}

bool DiagramMasks::fits(std::size_t channel, const Program& found) const {
  const auto sizes = [](const program::Plan& plan) {
    return std::tuple(plan.order, plan.current_size, plan.junctions.size(), plan.productions.size(),
                      plan.born_terms.size(), plan.colour_sums.size(), plan.counterterms.size(), plan.steps.size());
  };
  const program::Channel& planned = plan_.channels.at(channel);
  constexpr auto name = &program::Parameter::name;
  return planned.plan == found.channel.plan && sizes(plan_.amplitudes[planned.plan]) == sizes(found.plan) &&
         process(channel).text == process_line(found.channel.legs, found.channel.incoming) &&
         std::ranges::equal(plan_.formulas.parameters, found.formulas.parameters, {}, name, name);
}

const Process& DiagramMasks::process(std::size_t channel) const {
  const program::Channel& planned = plan_.channels.at(channel);
  return *std::ranges::find(workshop_.request.processes, process_line(planned.legs, planned.incoming), &Process::text);
}

std::vector<DiagramMask> DiagramMasks::masks(std::size_t channel, const DiagramList& list) {
  const Model& model = workshop_.request.model;
  const AmplitudeOrigins& origins = origins_.amplitudes[plan_.channels.at(channel).plan];
  const Relabelling& to_channel = origins_.channels[channel];
  const std::multimap<Fork, Index> productions = index_of_forks(origins.productions, to_channel);
  const std::multimap<Fork, Index> born_terms = index_of_forks(origins.born_terms, to_channel);
  LoopMasks loops(workshop_, to_channel);
  for (Index step = 0; step < origins.steps.size(); ++step) loops.add_step(step, origins.steps[step]);
  for (const AmplitudeOrigins::RationalTerm& term : origins.rational_terms) loops.add_rational_term(term);

  const Legs all_legs = (1U << to_channel.leg.size()) - 1;
  std::vector<DiagramMask> masks;
  for (const Diagram& diagram : list.diagrams) {
    const DiagramGraph& graph = diagram.graphs.front();
    DiagramMask& mask = masks.emplace_back();
    if (diagram.is_loop()) {
      mask = loops.of(workshop_.filter ? outline_of(graph) : outline_near_loop(graph));
    } else {
      mask.born_terms = entries_at_vertices(born_terms, graph, all_legs, model);
    }
    mask.productions = entries_at_vertices(productions, graph, all_legs, model);
  }
  return masks;
}

}  // namespace amplgen
