// What a library computes, as plain data. runtime/program explains each table.
#pragma once

#include <string>
#include <vector>

#include "runtime/program/channel.hpp"
#include "runtime/program/plan.hpp"

namespace amplgen {

/// What the entries of a plan's tables are, in words, for the reader of the generated source.
struct Captions {
  std::vector<std::string> legs;       ///< such as "u~(2)"
  std::vector<std::string> junctions;  ///< the currents that meet, such as "g*(1,2) b(3)"
  std::vector<std::string> currents;
  std::vector<std::string> loops;  ///< one of the rings with these denominators
  std::vector<std::string> steps;  ///< the rings that start with this step and those after it; mostly empty
};

struct AmplitudePlan : program::Plan {
  Captions captions;
};

struct LibraryPlan {
  program::Formulas formulas;
  std::vector<AmplitudePlan> amplitudes;
  std::vector<program::Channel> channels;
};

}  // namespace amplgen
