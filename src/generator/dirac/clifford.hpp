// Products of gamma matrices in n dimensions, by GiNaC's Clifford algebra.
#pragma once

#include <ginac/ginac.h>

#include <map>
#include <utility>
#include <vector>

namespace amplgen {

class CliffordAlgebra {
 public:
  /// Metric tensors times gamma matrices, whose indices are named as in the product that they come from.
  struct Term {
    GiNaC::ex coefficient;
    std::vector<std::pair<int, int>> metrics;
    std::vector<int> gammas;
  };

  /// The product of the gamma matrices with these indices, or its trace, with each index that occurs twice summed.
  const std::vector<Term>& simplified(const std::vector<int>& indices, bool traced);

  [[nodiscard]] const GiNaC::symbol& dimension() const { return dimension_; }

 private:
  void read_factor(const GiNaC::ex& factor, Term& term) const;

  GiNaC::symbol dimension_{"n"};
  std::vector<GiNaC::symbol> index_names_;
  std::map<std::pair<std::vector<int>, bool>, std::vector<Term>> known_;
};

}  // namespace amplgen
