#include "generator/colour/bases.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "generator/colour/basis.hpp"
#include "generator/colour/multiplets.hpp"
#include "generator/colour/young.hpp"
#include "text/input_error.hpp"

namespace amplgen::colour {
namespace {

using PolynomialRows = std::vector<std::vector<Polynomial>>;

/// An octet is a pair without its singlet, so the count is an alternating sum over the octets that are left out.
std::int64_t singlets_with_octets(const ColourLines& lines, int colours) {
  const auto octets = static_cast<int>(lines.octets().size());
  std::int64_t sum = 0;
  std::int64_t binomial = 1;
  for (int k = 0; k <= octets; ++k) {
    sum += binomial * singlet_count(static_cast<int>(lines.starts().size()) - k, colours);
    binomial = -binomial * (octets - k) / (k + 1);
  }
  return sum;
}

Matrix matrix_over(const PolynomialRows& numerators, std::size_t columns, const Polynomial& denominator) {
  Matrix matrix(numerators.size(), columns);
  for (std::size_t a = 0; a < numerators.size(); ++a) {
    for (std::size_t b = 0; b < columns; ++b) matrix.set(a, b, numerators[a][b], denominator);
  }
  return matrix;
}

Basis flow_basis(const ColourLines& lines) {
  const std::vector<Flow> flows = lines.flows();
  const Polynomial one({1});
  Basis basis{{}, Matrix(flows.size(), flows.size())};
  for (std::size_t a = 0; a < flows.size(); ++a) {
    basis.names.push_back(lines.flow_name(flows[a]));
    for (std::size_t b = 0; b < flows.size(); ++b) {
      basis.products.set(a, b, Polynomial::monomial(1, lines.closed_lines(flows[a], flows[b])), one);
    }
  }
  return basis;
}

Matrix traces_in_flows(const ColourLines& lines) {
  const std::vector<Flow> flows = lines.flows();
  const auto octets = static_cast<int>(lines.octets().size());
  const Polynomial one({1});
  PolynomialRows rows;
  for (const Flow trace : lines.traces()) {
    rows.emplace_back(flows.size());
    for (const FlowTerm& term : lines.expanded(trace)) {
      const auto flow = std::ranges::find(flows, term.flow) - flows.begin();
      rows.back()[flow].add(one, term.singlets % 2 == 0 ? 1 : -1, octets - term.singlets);
    }
  }
  Matrix matrix = matrix_over(rows, flows.size(), Polynomial::monomial(1 << (octets / 2), octets));
  matrix.over_root_two = octets % 2 == 1;
  return matrix;
}

/// Times (2 Nc)^octets. Removing the singlets is a projection, so it is enough to expand one of the two traces.
PolynomialRows trace_products(const ColourLines& lines) {
  const std::vector<Flow> traces = lines.traces();
  const auto octets = static_cast<int>(lines.octets().size());
  PolynomialRows rows(traces.size(), std::vector<Polynomial>(traces.size()));
  for (std::size_t a = 0; a < traces.size(); ++a) {
    const std::vector<FlowTerm> terms = lines.expanded(traces[a]);
    for (std::size_t b = 0; b <= a; ++b) {
      std::vector<int> counts(octets + lines.starts().size() + 1);
      for (const FlowTerm& term : terms) {
        counts[octets - term.singlets + lines.closed_lines(term.flow, traces[b])] += term.singlets % 2 == 0 ? 1 : -1;
      }
      rows[a][b] = rows[b][a] = Polynomial({counts.begin(), counts.end()});
    }
  }
  return rows;
}

Polynomial sum_of_products(const std::vector<Polynomial>& a, const std::vector<Polynomial>& b) {
  Polynomial sum;
  for (std::size_t k = 0; k < a.size(); ++k) sum.add_product(a[k], b[k]);
  return sum;
}

/// `products` / `denominator` is the colour matrix of the trace basis.
void add_irreducible(const ColourLines& lines, const PolynomialRows& products, const Polynomial& denominator,
                     Bases& bases) {
  const std::vector<MultipletVector> vectors = multiplet_basis(lines);
  const std::size_t size = vectors.size();
  PolynomialRows overlaps(size);
  std::vector<Polynomial> lengths;
  for (std::size_t a = 0; a < size; ++a) {
    for (const std::vector<Polynomial>& row : products)
      overlaps[a].push_back(sum_of_products(row, vectors[a].in_traces));
    lengths.push_back(sum_of_products(vectors[a].in_traces, overlaps[a]));
  }
  std::vector<std::size_t> order(size);
  std::iota(order.begin(), order.end(), 0);
  const auto vanishing = std::stable_partition(
      order.begin(), order.end(), [&](std::size_t a) { return !cln::zerop(lengths[a].at(number_of_colours)); });

  Matrix& matrix = bases.irreducible.products;
  matrix = bases.irreducible_in_trace = bases.trace_in_irreducible = Matrix(size, size);
  const Polynomial one({1});
  for (std::size_t a = 0; a < size; ++a) {
    const MultipletVector& vector = vectors[order[a]];
    bases.irreducible.names.push_back(vector.name);
    for (std::size_t b = 0; b < size; ++b) {
      bases.irreducible_in_trace.set(a, b, vector.in_traces[b], one);
      bases.trace_in_irreducible.set(b, a, overlaps[order[a]][b], lengths[order[a]]);
      if (b > a) continue;
      const Polynomial product = sum_of_products(vector.in_traces, overlaps[order[b]]);
      matrix.set(a, b, product, denominator);
      matrix.set(b, a, product, denominator);
    }
  }
  // `trace_in_irreducible` is right only for a complete and orthogonal set.
  if (size != products.size() || !matrix.is_diagonal() || vanishing - order.begin() != basis_sizes(lines).irreducible) {
    throw std::logic_error("the irreducible colour basis came out incomplete or not orthogonal");
  }
}

}  // namespace

ColourLines lines_of(const std::vector<Representation>& legs) {
  if (legs.size() > most_flow_legs) {
    throw InputError(fmt::format("it has {} legs, and the limit for colour bases is {}", legs.size(), most_flow_legs));
  }
  std::vector<int> starts;
  std::vector<int> ends;
  for (int leg = 0; leg < static_cast<int>(legs.size()); ++leg) {
    if (legs[leg] == Representation::antitriplet || legs[leg] == Representation::octet) starts.push_back(leg);
    if (legs[leg] == Representation::triplet || legs[leg] == Representation::octet) ends.push_back(leg);
  }
  if (starts.size() != ends.size()) {
    throw InputError("its triplets and antitriplets do not pair up, so no colour flow joins them");
  }
  return {std::move(starts), std::move(ends)};
}

BasisSizes basis_sizes(const ColourLines& lines) {
  const auto count = static_cast<int>(lines.starts().size());
  return {singlet_count(count, count), singlets_with_octets(lines, count),
          singlets_with_octets(lines, number_of_colours)};
}

bool Matrix::is_diagonal() const {
  for (std::size_t k = 0; k < numbers_.size(); ++k) {
    if (numbers_[k] != 0 && k / columns_ != k % columns_) return false;
  }
  return true;
}

void Matrix::set(std::size_t row, std::size_t column, const Polynomial& numerator, const Polynomial& denominator) {
  std::size_t& number = numbers_[row * columns_ + column] = 0;
  if (numerator.is_zero()) return;
  const auto [entry, is_new] = known_.try_emplace({numerator, denominator}, values_.size());
  if (is_new) values_.emplace_back(numerator, denominator);
  number = entry->second;
}

Bases colour_bases(const ColourLines& lines) {
  const auto octets = static_cast<int>(lines.octets().size());
  const PolynomialRows products = trace_products(lines);
  const Polynomial denominator = Polynomial::monomial(1 << octets, octets);
  Bases bases;
  bases.flow = flow_basis(lines);
  for (const Flow trace : lines.traces()) bases.trace.names.push_back(lines.trace_name(trace));
  bases.trace.products = matrix_over(products, products.size(), denominator);
  bases.trace_in_flow = traces_in_flows(lines);
  add_irreducible(lines, products, denominator, bases);
  return bases;
}

}  // namespace amplgen::colour
