// The flow, trace and irreducible bases of a set of legs: their sizes, colour matrices and changes of basis.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "generator/colour/graph.hpp"
#include "generator/colour/polynomial.hpp"
#include "runtime/colour/lines.hpp"

namespace amplgen::colour {

/// All legs count as incoming. Throws InputError if there are too many, or if triplets and antitriplets do not pair up.
ColourLines lines_of(const std::vector<Representation>& legs);

/// As the table of basis sizes in T. Reiter's thesis (Edinburgh, 2008) defines them, for g octets and f pairs.
struct BasisSizes {
  std::int64_t flow = 0;         ///< (g + f)!
  std::int64_t trace = 0;        ///< less those with the trace of a single generator
  std::int64_t irreducible = 0;  ///< less those that need more than three colours
};

BasisSizes basis_sizes(const ColourLines& lines);

/// A matrix of functions of Nc, in which equal entries are stored once.
class Matrix {
 public:
  Matrix() = default;
  Matrix(std::size_t rows, std::size_t columns) : rows_(rows), columns_(columns), numbers_(rows * columns) {}

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  [[nodiscard]] const Ratio& operator()(std::size_t row, std::size_t column) const {
    return values_[number(row, column)];
  }
  [[nodiscard]] bool is_diagonal() const;

  /// The place of an entry among `values`, of which the first is zero.
  [[nodiscard]] std::size_t number(std::size_t row, std::size_t column) const {
    return numbers_[row * columns_ + column];
  }
  [[nodiscard]] const std::vector<Ratio>& values() const { return values_; }

  void set(std::size_t row, std::size_t column, const Polynomial& numerator, const Polynomial& denominator);

  bool over_root_two = false;  ///< whether every entry is still to be divided by sqrt(2)

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::vector<std::size_t> numbers_;
  std::vector<Ratio> values_{Ratio(Polynomial(), Polynomial({1}))};
  std::map<std::pair<Polynomial, Polynomial>, std::size_t> known_;
};

struct Basis {
  std::vector<std::string> names;
  Matrix products;  ///< the colour matrix
};

/// Row a of `x_in_y` writes vector a of basis x as a sum of the vectors of basis y.
struct Bases {
  Basis flow;
  Basis trace;
  /// For any Nc. The vectors whose length is not zero at Nc = 3 come first.
  Basis irreducible;
  Matrix trace_in_flow;
  Matrix irreducible_in_trace;
  Matrix trace_in_irreducible;
};

/// Every colour matrix is computed from the scalar products of flows, entry by entry. The time grows as the cube of the
/// trace basis's size.
Bases colour_bases(const ColourLines& lines);

}  // namespace amplgen::colour
