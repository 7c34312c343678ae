#include "generator/colour/space.hpp"

#include <utility>

namespace amplgen {
namespace {

void add_multiple(SparseVector& sum, const cln::cl_RA& factor, const SparseVector& vector) {
  for (const auto& [key, value] : vector) {
    const auto entry = sum.try_emplace(key, 0).first;
    entry->second = entry->second + factor * value;
    if (cln::zerop(entry->second)) sum.erase(entry);
  }
}

}  // namespace

SparseVector colour_vector(const ColourGraph& graph) {
  SparseVector vector;
  for (const auto& [flow, polynomial] : reduce_to_flows(graph)) {
    const cln::cl_RA value = value_at(polynomial, number_of_colours);
    if (!cln::zerop(value)) vector.emplace_hint(vector.end(), flow, value);
  }
  return vector;
}

cln::cl_RA normalise(SparseVector& vector) {
  cln::cl_RA first = vector.begin()->second;
  for (auto& entry : vector) entry.second = entry.second / first;
  return first;
}

std::optional<ColourCatalogue::Multiple> ColourCatalogue::find(const ColourGraph& graph) {
  const auto [known, is_new] = by_graph_.try_emplace(compacted(graph));
  if (!is_new) return known->second;
  SparseVector direction = colour_vector(graph);
  if (direction.empty()) return std::nullopt;
  const cln::cl_RA length = normalise(direction);
  const auto [entry, is_new_direction] = by_direction_.try_emplace(direction, Multiple{graphs_.size(), length});
  if (is_new_direction) graphs_.push_back(known->first);
  known->second = Multiple{entry->second.entry, length / entry->second.factor};
  return known->second;
}

SparseVector ColourBasis::coordinates(const ColourGraph& graph) {
  SparseVector rest = colour_vector(graph);
  SparseVector found;
  while (!rest.empty()) {
    const auto pivot = pivots_.find(rest.begin()->first);
    if (pivot == pivots_.end()) break;
    const cln::cl_RA factor = rest.begin()->second;
    add_multiple(rest, -factor, pivot->second.flows);
    add_multiple(found, factor, pivot->second.coordinates);
  }
  if (rest.empty()) return found;

  SparseVector itself{{graphs_.size(), 1}};
  graphs_.push_back(graph);
  const cln::cl_RA length = normalise(rest);
  Pivot pivot{rest, {}};
  add_multiple(pivot.coordinates, cln::recip(length), itself);
  add_multiple(pivot.coordinates, -cln::recip(length), found);
  pivots_.emplace(rest.begin()->first, std::move(pivot));
  return itself;
}

SparseVector ColourBasis::projections(const ColourGraph& graph) {
  std::vector<cln::cl_RA> sums(graphs_.size(), 0);
  for (const auto& [flow, coefficient] : colour_vector(graph)) {
    std::vector<cln::cl_RA>& overlaps = overlaps_[flow];
    while (overlaps.size() < graphs_.size()) {
      overlaps.push_back(value_at(overlap(graphs_[overlaps.size()], flow), number_of_colours));
    }
    for (std::size_t b = 0; b < sums.size(); ++b) {
      if (!cln::zerop(overlaps[b])) sums[b] = sums[b] + coefficient * overlaps[b];
    }
  }
  SparseVector result;
  for (std::size_t b = 0; b < sums.size(); ++b) {
    if (!cln::zerop(sums[b])) result.emplace_hint(result.end(), b, sums[b]);
  }
  return result;
}

}  // namespace amplgen
