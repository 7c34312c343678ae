#include "generator/colour/basis.hpp"

#include <cln/integer.h>

#include <array>
#include <utility>

#include "generator/colour/whole_numbers.hpp"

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

cln::cl_RA normalise(SparseVector& vector) {
  cln::cl_RA first = vector.begin()->second;
  for (auto& entry : vector) entry.second = entry.second / first;
  return first;
}

SparseVector coefficients_of(const FlowSum& sum) {
  SparseVector vector;
  for (const FlowSum::Term& term : sum.terms()) {
    vector.emplace_hint(vector.end(), term.flow, sum.factor() * cln::cl_I(term.count));
  }
  return vector;
}

SparseVector ColourBasis::coordinates(const FlowSum& sum) {
  SparseVector rest = coefficients_of(sum);
  SparseVector found;
  while (!rest.empty()) {
    const auto pivot = pivots_.find(rest.begin()->first);
    if (pivot == pivots_.end()) break;
    const cln::cl_RA factor = rest.begin()->second;
    add_multiple(rest, -factor, pivot->second.flows);
    add_multiple(found, factor, pivot->second.coordinates);
  }
  if (rest.empty()) return found;

  SparseVector itself{{vectors_.size(), 1}};
  append(sum);
  const cln::cl_RA length = normalise(rest);
  Pivot pivot{rest, {}};
  add_multiple(pivot.coordinates, cln::recip(length), itself);
  add_multiple(pivot.coordinates, -cln::recip(length), found);
  pivots_.emplace(rest.begin()->first, std::move(pivot));
  return itself;
}

/// Removing the singlets is a projection, so it is enough to write one of the two factors of a scalar product as lines.
void ColourBasis::append(const FlowSum& sum) {
  if (!lines_) lines_ = ColourLines::like(sum.terms().front().flow);
  std::vector<FlowSum::Term> terms;
  for (const FlowSum::Term& term : sum.terms()) {
    for (const FlowTerm& part : lines_->expanded(term.flow)) {
      terms.push_back({part.flow, -part.singlets, part.singlets % 2 == 0 ? term.count : -term.count});
    }
  }
  vectors_.push_back(sum);
  expanded_.push_back(
      FlowSum(std::move(terms), sum.factor() / cln::cl_I(1L << lines_->octets().size())).at(number_of_colours));
}

const std::vector<std::int64_t>& ColourBasis::overlaps(Flow traces) {
  std::vector<std::int64_t>& known = overlaps_[traces];
  while (known.size() < vectors_.size()) {
    std::array<std::int64_t, most_flow_legs + 1> by_closed_lines{};
    for (const FlowSum::Term& term : expanded_[known.size()].terms()) {
      std::int64_t& count = by_closed_lines[lines_.value().closed_lines(term.flow, traces)];
      count = exact_sum(count, term.count);
    }
    std::int64_t sum = 0;
    for (auto count = by_closed_lines.rbegin(); count != by_closed_lines.rend(); ++count) {
      sum = exact_sum(exact_product(sum, number_of_colours), *count);
    }
    known.push_back(sum);
  }
  return known;
}

std::vector<cln::cl_RA> ColourBasis::projections(const FlowSum& sum, std::size_t count) {
  std::vector<std::int64_t> sums(count);
  for (const FlowSum::Term& term : sum.terms()) {
    const std::vector<std::int64_t>& row = overlaps(term.flow);
    for (std::size_t b = 0; b < count; ++b) sums[b] = exact_sum(sums[b], exact_product(term.count, row[b]));
  }
  std::vector<cln::cl_RA> products(count);
  for (std::size_t b = 0; b < count; ++b) products[b] = sum.factor() * expanded_[b].factor() * cln::cl_I(sums[b]);
  return products;
}

}  // namespace amplgen
