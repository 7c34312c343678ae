// The rational terms of loops as kernels, each derived once.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "generator/dirac/rational.hpp"
#include "generator/plan/kernels.hpp"

namespace amplgen {

class RationalTerms {
 public:
  /// A vertex of a loop: its interned shape, and the particle that leaves it if that has a mass.
  using LoopKey = std::vector<std::pair<std::size_t, const Particle*>>;

  struct Term {
    GiNaC::ex coefficient;
    Index kernel = 0;
  };

  /// The kernels take the loop's i-th current in slot `slot_of_current[i]`.
  const std::vector<Term>& of(const LoopKey& loop, const std::vector<int>& slot_of_current, const Model& model,
                              KernelCatalogue& kernels);

 private:
  struct Derived {
    RationalTerm vertex;
    std::map<std::vector<int>, std::vector<Term>> by_slots;
  };

  CliffordAlgebra algebra_;
  std::map<LoopKey, Derived> known_;
};

}  // namespace amplgen
