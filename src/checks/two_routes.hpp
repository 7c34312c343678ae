// Compares each diagram of a compiled library with the literal route.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "generator/literal/interference.hpp"
#include "generator/plan/diagram_mask.hpp"

namespace amplgen::checks {

inline constexpr double route_tolerance = 1e-9;

struct DiagramComparison {
  int number = 0;
  std::string topology;
  /// The largest difference in a pole or the finite part, over the size of the diagram. One that nearly vanishes is
  /// measured against a thousandth of the whole result.
  double deviation = 0;
  /// At the point with that deviation.
  literal::Interference generated;
  literal::Interference literal;
  /// Whether it is part of the factor that all diagrams interfere with, and has a wrong square or sign. Then the others
  /// differ too, without any fault of their own.
  bool spoils_others = false;
};

struct RouteComparison {
  std::vector<DiagramComparison> diagrams;  ///< those that the card keeps
  /// Of the library's own result from the sum of its diagrams and counterterms, over the largest term.
  double sum_deviation = 0;
};

/// `masks` must fit the program, which is that of `channel`. `evaluation` gives the points and inputs.
RouteComparison compare_routes(const Program& program, std::size_t channel, const Request& request, DiagramMasks& masks,
                               literal::Evaluation evaluation, Reduction reduction);

}  // namespace amplgen::checks
