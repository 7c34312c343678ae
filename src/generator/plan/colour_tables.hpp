// The colour basis of an amplitude, and the plan's rows and matrices over it.
#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "generator/colour/basis.hpp"
#include "generator/colour/catalogue.hpp"
#include "generator/plan/workshop.hpp"

namespace amplgen {

class ColourTables {
 public:
  /// A row of the plan, times a factor.
  struct Row {
    Index row = 0;
    GiNaC::numeric factor;
  };

  ColourTables(ValueCompiler& values, ColourCatalogue& catalogue, AmplitudePlan& plan)
      : values_(values), catalogue_(catalogue), plan_(plan) {}

  /// An entry of the catalogue as a sum of basis vectors. The basis grows as needed.
  Row coordinates(std::size_t entry);

  /// The scalar products of the finished basis with an entry of the catalogue; nothing if they all vanish.
  std::optional<Row> projections(std::size_t entry);

  Index colour_sum(Index sector, Index row);

  /// Writes the colour matrix, the matrices of Ti.Tj and the table for partial amplitudes.
  void write_matrices(const std::vector<Representation>& legs);

 private:
  std::optional<Row> row(SparseVector vector);
  void write_triangle_row(std::size_t basis_vector, const FlowSum& sum);
  void write_traces();

  ValueCompiler& values_;
  ColourCatalogue& catalogue_;
  AmplitudePlan& plan_;
  ColourBasis basis_;
  std::map<std::size_t, Row> coordinates_;
  std::map<std::size_t, std::optional<Row>> projections_;
  std::map<SparseVector, Index> rows_;
  std::map<std::pair<Index, Index>, Index> colour_sums_;
};

}  // namespace amplgen
