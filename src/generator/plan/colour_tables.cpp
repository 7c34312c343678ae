#include "generator/plan/colour_tables.hpp"

namespace amplgen {

ColourTables::Row ColourTables::coordinates(std::size_t entry) {
  const auto [known, is_new] = coordinates_.try_emplace(entry);
  if (is_new) known->second = row(basis_.coordinates(catalogue_.flows(entry))).value();
  return known->second;
}

std::optional<ColourTables::Row> ColourTables::projections(std::size_t entry) {
  const auto [known, is_new] = projections_.try_emplace(entry);
  if (!is_new) return known->second;
  const std::vector<cln::cl_RA> products = basis_.projections(catalogue_.flows(entry), basis_.vectors().size());
  SparseVector vector;
  for (std::size_t b = 0; b < products.size(); ++b) {
    if (!cln::zerop(products[b])) vector.emplace_hint(vector.end(), b, products[b]);
  }
  return known->second = row(std::move(vector));
}

std::optional<ColourTables::Row> ColourTables::row(SparseVector vector) {
  if (vector.empty()) return std::nullopt;
  const cln::cl_RA factor = normalise(vector);
  const auto [entry, is_new] = rows_.try_emplace(vector, next_index(plan_.rows) - 1);
  if (is_new) {
    for (const auto& [basis, value] : vector) {
      plan_.row_entries.push_back({static_cast<Index>(basis), values_.rational(value)});
    }
    plan_.rows.push_back(next_index(plan_.row_entries));
  }
  return Row{entry->second, as_numeric(factor)};
}

Index ColourTables::colour_sum(Index sector, Index row) {
  const auto [entry, is_new] = colour_sums_.try_emplace({sector, row}, next_index(plan_.colour_sums));
  if (is_new) plan_.colour_sums.push_back({sector, row});
  return entry->second;
}

void ColourTables::write_matrices(const std::vector<Representation>& legs) {
  const std::vector<FlowSum>& vectors = basis_.vectors();
  plan_.basis_size = next_index(vectors);
  for (std::size_t b = 0; b < vectors.size(); ++b) write_triangle_row(b, vectors[b]);
  for (int i = 0; i < static_cast<int>(legs.size()); ++i) {
    for (int j = 0; j < i; ++j) {
      if (legs[i] == Representation::singlet || legs[j] == Representation::singlet) continue;
      for (std::size_t b = 0; b < vectors.size(); ++b) {
        write_triangle_row(b, catalogue_.with_charges(vectors[b], i, legs[i], j, legs[j]));
      }
    }
  }
  write_traces();
}

void ColourTables::write_traces() {
  for (Index basis = 0; basis < plan_.basis_size; ++basis) {
    for (const auto& [flow, coefficient] : coefficients_of(basis_.vectors()[basis])) {
      plan_.basis_terms.push_back({basis, flow, values_.rational(coefficient)});
    }
  }
}

void ColourTables::write_triangle_row(std::size_t basis_vector, const FlowSum& sum) {
  for (const cln::cl_RA& product : basis_.projections(sum, basis_vector + 1)) {
    plan_.colour_matrices.push_back(values_.rational(product));
  }
}

}  // namespace amplgen
