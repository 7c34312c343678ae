#include "generator/colour/young.hpp"

#include <cln/integer.h>

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>

#include "generator/colour/basis.hpp"
#include "text/words.hpp"

namespace amplgen::colour {
namespace {

/// The product of the hook lengths of a diagram with these rows.
cln::cl_I hook_product(const std::vector<int>& rows) {
  cln::cl_I product = 1;
  for (auto row = rows.begin(); row != rows.end(); ++row) {
    for (int column = 0; column < *row; ++column) {
      product = product * (*row - column + std::count_if(row + 1, rows.end(), [&](int n) { return n > column; }));
    }
  }
  return product;
}

/// The dimension of a diagram in GL(Nc - `fewer`): the product of the contents' factors over that of the hooks.
Polynomial diagram_dimension(const std::vector<int>& rows, int fewer) {
  Polynomial product({cln::recip(hook_product(rows))});
  for (int row = 0; row < static_cast<int>(rows.size()); ++row) {
    for (int column = 0; column < rows[row]; ++column) product = product * as_polynomial({column - row - fewer, 1});
  }
  return product;
}

std::string row_lengths(const std::vector<int>& rows) {
  std::vector<std::string> words(rows.size());
  std::ranges::transform(rows, words.begin(), [](int length) { return std::to_string(length); });
  return join(words, ",");
}

/// Collects the standard tableaux that go on from `tableau`, by their shape.
void grow_tableaux(const Multiplet& shape, Walk& tableau, int boxes, std::map<Walk, std::vector<Walk>>& by_shape) {
  if (static_cast<int>(tableau.size()) == boxes) {
    Walk rows = tableau;
    std::ranges::sort(rows);
    by_shape[rows].push_back(tableau);
    return;
  }
  for (const Row row : shape.open_rows(1)) {
    tableau.push_back(row);
    grow_tableaux(shape.changed(row, 1), tableau, boxes, by_shape);
    tableau.pop_back();
  }
}

/// One row of the matrix that exchanges two neighbouring lines: its entry on the diagonal, and at most one other.
struct ExchangeRow {
  cln::cl_RA own;
  std::size_t partner = 0;
  cln::cl_RA other = 0;
};

std::vector<ExchangeRow> exchange_matrix(const std::map<Walk, std::size_t>& numbers, int line) {
  std::vector<ExchangeRow> matrix(numbers.size());
  for (const auto& [walk, number] : numbers) {
    Multiplet shape;
    for (int box = 0; box <= line; ++box) shape = shape.changed(walk[box], 1);
    const Content distance = shape.axial_distance(walk[line], walk[line + 1]);
    matrix[number].own = six_j_numerator(distance, true).at(0) / distance.constant;
    if (std::abs(distance.constant) == 1) continue;  // neighbours in a row or a column cannot change places
    Walk exchanged = walk;
    std::swap(exchanged[line], exchanged[line + 1]);
    ExchangeRow& row = matrix[numbers.at(exchanged)];
    row.partner = number;
    row.other = six_j_numerator(distance, false).at(0) / distance.constant;
  }
  return matrix;
}

std::int64_t squared_tableaux(std::vector<int>& rows, int boxes, int left, int most_rows) {
  if (left == 0) {
    const std::int64_t tableaux = cln::cl_I_to_long(cln::exquo(cln::factorial(boxes), hook_product(rows)));
    return tableaux * tableaux;
  }
  std::int64_t sum = 0;
  if (static_cast<int>(rows.size()) == most_rows) return sum;
  for (int length = rows.empty() ? left : std::min(left, rows.back()); length > 0; --length) {
    rows.push_back(length);
    sum += squared_tableaux(rows, boxes, left - length, most_rows);
    rows.pop_back();
  }
  return sum;
}

}  // namespace

int Multiplet::length(Row row) const {
  const std::vector<int>& rows = row > 0 ? top_ : bottom_;
  const std::size_t index = std::abs(row) - 1;
  return index < rows.size() ? (row > 0 ? rows[index] : -rows[index]) : 0;
}

std::vector<Row> Multiplet::open_rows(int change) const {
  std::vector<Row> rows;
  for (const int side : {1, -1}) {
    const auto size = [&](int k) { return side * length(side * k); };
    for (int k = 1; k == 1 || size(k - 1) > 0; ++k) {
      if (side == change ? k == 1 || size(k) < size(k - 1) : size(k) > size(k + 1)) rows.push_back(side * k);
    }
  }
  return rows;
}

Multiplet Multiplet::changed(Row row, int change) const {
  Multiplet result = *this;
  std::vector<int>& rows = row > 0 ? result.top_ : result.bottom_;
  if (static_cast<int>(rows.size()) < std::abs(row)) rows.push_back(0);
  rows[std::abs(row) - 1] += row > 0 ? change : -change;
  if (rows.back() == 0) rows.pop_back();
  return result;
}

int Multiplet::top_boxes() const { return std::accumulate(top_.begin(), top_.end(), 0); }
int Multiplet::bottom_boxes() const { return std::accumulate(bottom_.begin(), bottom_.end(), 0); }

// Weyl's product over the pairs of rows, split into the pairs without a bottom row, without a top row, and the others.
Polynomial Multiplet::dimension() const {
  const auto tops = static_cast<int>(top_.size());
  const auto bottoms = static_cast<int>(bottom_.size());
  Polynomial above = diagram_dimension(top_, bottoms) * diagram_dimension(bottom_, tops);
  Polynomial below({1});
  for (int i = 0; i < tops; ++i) {
    for (int j = 0; j < bottoms; ++j) {
      above = above * as_polynomial({top_[i] + bottom_[j] - 1 - i - j, 1});
      below = below * as_polynomial({-1 - i - j, 1});
    }
  }
  return above / below;
}

Content Multiplet::axial_distance(Row from, Row to) const {
  // Row -k is row Nc + 1 - k.
  const auto last_box = [&](Row row) {
    return row > 0 ? Content{length(row) - row, 0} : Content{length(row) - row - 1, -1};
  };
  return {last_box(to).constant + 1 - last_box(from).constant, last_box(to).colours - last_box(from).colours};
}

std::string Multiplet::name() const {
  const cln::cl_RA size = height() <= number_of_colours ? dimension().at(number_of_colours) : 0;
  return fraction_text(size) + "[" + row_lengths(top_) + ";" + row_lengths(bottom_) + "]";
}

Polynomial three_j(const Multiplet& multiplet, Row row) { return multiplet.changed(row, 1).dimension(); }

Polynomial as_polynomial(const Content& content) { return Polynomial({content.constant, content.colours}); }

Polynomial six_j_numerator(const Content& distance, bool same_box) {
  return as_polynomial(same_box ? Content{1, 0} : Content{distance.constant + 1, distance.colours});
}

// The operator from tableau S to tableau T is f / n! * sum over p of rho(p)[S][T] * inverse(p), where f counts the
// tableaux of their shape. Each rho(p) is an exchange of two lines times an earlier one.
YoungOperators::YoungOperators(int lines) {
  std::map<Walk, std::vector<Walk>> by_shape;
  Walk start;
  grow_tableaux({}, start, lines, by_shape);
  std::vector<cln::cl_RA> of_identity;
  for (const auto& [shape, tableaux] : by_shape) {
    for (const Walk& from : tableaux) {
      for (const Walk& to : tableaux) {
        Walk walk = from;
        walk.insert(walk.end(), to.rbegin(), to.rend());
        numbers_.emplace(std::move(walk), of_identity.size());
        of_identity.emplace_back(from == to ? static_cast<long>(tableaux.size()) : 0L);
      }
    }
  }
  std::vector<std::vector<ExchangeRow>> exchanges;
  for (int line = 0; line + 1 < lines; ++line) exchanges.push_back(exchange_matrix(numbers_, line));

  std::vector<int> permutation(lines);
  std::iota(permutation.begin(), permutation.end(), 0);
  coefficients_[permutation] = of_identity;
  cln::cl_I denominators = 1;
  while (std::next_permutation(permutation.begin(), permutation.end())) {
    int line = 0;
    while (std::ranges::find(permutation, line) < std::ranges::find(permutation, line + 1)) ++line;
    std::vector<int> earlier = permutation;
    std::iter_swap(std::ranges::find(earlier, line), std::ranges::find(earlier, line + 1));
    const std::vector<cln::cl_RA>& known = coefficients_.at(earlier);
    std::vector<cln::cl_RA>& entries = coefficients_[permutation];
    for (std::size_t k = 0; k < known.size(); ++k) {
      const ExchangeRow& row = exchanges[line][k];
      entries.push_back(row.own * known[k] + row.other * known[row.partner]);
      denominators = cln::lcm(denominators, cln::denominator(entries.back()));
    }
  }
  for (auto& entry : coefficients_) {
    for (cln::cl_RA& coefficient : entry.second) coefficient = coefficient * denominators;
  }
}

std::int64_t singlet_count(int pairs, int colours) {
  std::vector<int> rows;
  return squared_tableaux(rows, pairs, pairs, colours);
}

}  // namespace amplgen::colour
