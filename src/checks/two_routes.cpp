#include "checks/two_routes.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "checks/deviation.hpp"
#include "checks/generated_route.hpp"
#include "generator/diagrams/selection.hpp"
#include "generator/pictures/names.hpp"

namespace amplgen::checks {
namespace {

using literal::Interference;

constexpr std::array laurent_terms{&Interference::double_pole, &Interference::single_pole, &Interference::finite};

/// Below this part of the whole result, a diagram may be what rounding leaves of a zero.
constexpr double smallest_share = 1e-3;

double largest_term(const Interference& value) {
  return std::max({std::abs(value.double_pole), std::abs(value.single_pole), std::abs(value.finite)});
}

double series_deviation(const Interference& found, const Interference& expected, double scale) {
  double largest = 0;
  for (const auto term : laurent_terms)
    largest = std::max(largest, scaled_difference(found.*term, expected.*term, scale));
  return largest;
}

bool has_wrong_square_or_sign(const Interference& found, const Interference& expected, double scale) {
  const auto agree = [](double a, double b, double size) { return scaled_difference(a, b, size) <= route_tolerance; };
  const double size = std::max(scale, expected.squared);
  const double with_others = expected.finite - expected.squared;
  return !agree(found.squared, expected.squared, size) ||
         (!agree(found.finite, expected.finite, size) && agree(found.finite - found.squared, -with_others, size));
}

/// The sum of some diagrams at one point.
struct DiagramSum {
  Interference value;
  double largest = 0;

  void add(const Interference& term) {
    for (const auto part : laurent_terms) value.*part += term.*part;
    largest = std::max(largest, largest_term(term));
  }

  [[nodiscard]] double deviation_from(const Interference& whole) const {
    return series_deviation(value, whole, std::max(largest, largest_term(whole)));
  }
};

}  // namespace

RouteComparison compare_routes(const Program& program, std::size_t channel, const Request& request, DiagramMasks& masks,
                               literal::Evaluation evaluation, Reduction reduction) {
  const Process& process = masks.process(channel);
  const DiagramList list = list_diagrams(request, process);
  const std::set<int> dropped = dropped_diagrams(request, list);
  for (const Diagram& diagram : list.diagrams) {
    if (!dropped.contains(diagram.number)) evaluation.diagrams.insert(diagram.number);
  }
  const std::vector<std::map<int, Interference>> expected = literal::interferences(request, process, evaluation);
  const std::vector<DiagramMask> mask_of = masks.masks(channel, list);
  const GeneratedRoute route(program, masks.values(), evaluation, reduction);

  // The sizes of the results come from the literal route, so that a gross fault cannot hide smaller ones.
  const std::size_t points = evaluation.points.size();
  std::vector<std::array<DiagramSum, 2>> literal_sums(points);  // of trees and of loops
  for (std::size_t point = 0; point < points; ++point) {
    for (const auto& [number, value] : expected[point]) {
      literal_sums[point][list.diagrams[number - 1].is_loop() ? 1 : 0].add(value);
    }
  }

  RouteComparison comparison;
  std::vector<std::array<DiagramSum, 2>> sums(points);
  for (const int number : evaluation.diagrams) {
    const Diagram& diagram = list.diagrams[number - 1];
    const std::size_t kind = diagram.is_loop() ? 1 : 0;
    const GeneratedRoute::Values found =
        diagram.is_loop() ? route.loop(mask_of[number - 1]) : route.tree(mask_of[number - 1]);
    const bool in_other_factor = !diagram.is_loop() || request.order == Request::Order::loop_induced;
    bool spoils_others = false;
    DiagramComparison worst;
    for (std::size_t point = 0; point < points; ++point) {
      sums[point][kind].add(found[point]);
      const Interference& wanted = expected[point].at(number);
      const double scale =
          std::max(largest_term(wanted), smallest_share * largest_term(literal_sums[point][kind].value));
      const double deviation = series_deviation(found[point], wanted, scale);
      spoils_others = spoils_others || (in_other_factor && has_wrong_square_or_sign(found[point], wanted, scale));
      if (deviation >= worst.deviation)
        worst = {number, pictures::topology_name(diagram), deviation, found[point], wanted};
    }
    worst.spoils_others = spoils_others && worst.deviation > route_tolerance;
    comparison.diagrams.push_back(worst);
  }

  const GeneratedRoute::Values counterterms = route.counterterms();
  for (std::size_t point = 0; point < points; ++point) {
    const Result& whole = route.whole()[point];
    comparison.sum_deviation = std::max(comparison.sum_deviation, sums[point][0].deviation_from({0, 0, whole.born}));
    if (request.order == Request::Order::lo) continue;
    // The poles of a square hold those of each diagram twice.
    const double poles = request.order == Request::Order::loop_induced ? 0.5 : 1;
    sums[point][1].add(counterterms[point]);
    comparison.sum_deviation =
        std::max(comparison.sum_deviation,
                 sums[point][1].deviation_from({poles * whole.double_pole, poles * whole.single_pole, whole.finite}));
  }
  return comparison;
}

}  // namespace amplgen::checks
