// Representations of SU(Nc) as Young diagrams, for any Nc, with their Young projectors and 3j and 6j symbols.
// T. Reiter's thesis (Edinburgh, 2008) has the definitions, in "Recoupling Relations" and the sections after it.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "generator/colour/polynomial.hpp"

namespace amplgen::colour {

/// A row of a diagram with Nc rows: 1, 2, ... from the top, and -1, -2, ... from the bottom.
using Row = int;

/// The rows in which a walk from the singlet adds or removes its boxes.
using Walk = std::vector<Row>;

/// The content (column minus row) of a box, or a difference of two: constant + colours * Nc.
struct Content {
  int constant = 0;
  int colours = 0;
  friend auto operator<=>(const Content&, const Content&) = default;
};

/// An irreducible representation. A triplet adds a box to it and an antitriplet removes one, so its top rows have a
/// positive length and its bottom rows a negative one. Nc is large enough to leave empty rows between them.
class Multiplet {
 public:
  /// The rows to which a box can be added (`change` = 1), or from which one can be removed (-1).
  [[nodiscard]] std::vector<Row> open_rows(int change) const;
  [[nodiscard]] Multiplet changed(Row row, int change) const;

  [[nodiscard]] int top_boxes() const;
  [[nodiscard]] int bottom_boxes() const;
  /// The least Nc for which it exists.
  [[nodiscard]] int height() const { return static_cast<int>(top_.size() + bottom_.size()); }
  [[nodiscard]] Polynomial dimension() const;

  /// The content of a box added to `to`, minus that of the last box of `from`.
  [[nodiscard]] Content axial_distance(Row from, Row to) const;

  /// Its dimension in SU(3), and the lengths of its top and bottom rows, such as "10[2;1,1]".
  [[nodiscard]] std::string name() const;

 private:
  [[nodiscard]] int length(Row row) const;

  std::vector<int> top_;
  std::vector<int> bottom_;  // the missing boxes, from the last row upwards
};

/// The 3j symbol of a multiplet, a triplet, and the multiplet with one more box in `row`. The vertices are normalised
/// so that two of them make the Young projector onto the larger multiplet, and the symbol is that projector's trace.
Polynomial three_j(const Multiplet& multiplet, Row row);

/// A triplet line is split off a multiplet in row `from`, and another joins it in row `to`. The coefficient that
/// recouples the two is a 6j symbol over a 3j symbol. With the axial distance d, it is 1/d where both lines meet the
/// same box, and 1 + 1/d where they keep their boxes. This gives its numerator; the denominator is d.
Polynomial six_j_numerator(const Content& distance, bool same_box);
Polynomial as_polynomial(const Content& content);

/// The Hermitian Young projectors of n lines, and the operators that lead from one to another of the same shape, as
/// sums of permutations. They come from Young's seminormal representation, whose entries are the 6j coefficients.
class YoungOperators {
 public:
  explicit YoungOperators(int lines);

  /// The number of the operator whose walk adds the boxes of one standard tableau and then removes those of another.
  [[nodiscard]] std::size_t number(const Walk& walk) const { return numbers_.at(walk); }

  /// The coefficient of a permutation in each operator, times a factor common to all that makes them whole numbers.
  /// The line that leaves with box k came with box `permutation[k]`.
  [[nodiscard]] const std::vector<cln::cl_RA>& coefficients(const std::vector<int>& permutation) const {
    return coefficients_.at(permutation);
  }

 private:
  std::map<Walk, std::size_t> numbers_;
  std::map<std::vector<int>, std::vector<cln::cl_RA>> coefficients_;
};

/// The number of singlets of SU(`colours`) in so many pairs of a triplet and an antitriplet: the squared number of
/// standard tableaux, summed over the diagrams of at most `colours` rows.
std::int64_t singlet_count(int pairs, int colours);

}  // namespace amplgen::colour
