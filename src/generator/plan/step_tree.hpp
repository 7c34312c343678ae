// Open loops that end in the same steps, merged so that those steps are taken once (arXiv:1710.11452).
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "generator/plan/workshop.hpp"

namespace amplgen {

class StepTree {
 public:
  /// A step, as far as it decides what is computed.
  struct Edge {
    Index junction = 0;
    Index offset = 0;
    Index mass = 0;
    Index helicities = 0;
    int dimension = 0;  ///< of the field that leaves
    int rank_increase = 0;
    friend auto operator<=>(const Edge&, const Edge&) = default;
  };

  /// Where the trace of an open loop goes.
  struct Destination {
    Index sector = 0;
    Index loop = 0;
    bool reflected = false;
    int dimension = 0;
    friend auto operator<=>(const Destination&, const Destination&) = default;
  };

  /// Adds a diagram, with its steps in the order in which they are taken, and the caption of its ring.
  void add(const Destination& destination, const std::vector<Edge>& steps, Index permutation, Index colour_sum,
           const GiNaC::ex& coupling, const std::optional<Outline>& origin, const std::string& ring);

  /// Writes the steps and traces, and the ranks of the loops.
  void write(Workshop& workshop, AmplitudePlan& plan) const;

 private:
  struct Branch {
    std::map<Edge, std::size_t> inputs;
    std::map<Index, SharedCoupling> couplings;  // of a diagram's start, by colour sum
    std::set<std::string> rings;                // that start here
    Index permutation = 0;
    int rank = 0;
  };

  void write_steps(const Branch& branch, int level, Index remaining, Workshop& workshop, AmplitudePlan& plan) const;

  std::vector<Branch> branches_;
  std::map<Destination, std::size_t> roots_;
};

}  // namespace amplgen
