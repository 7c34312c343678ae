#include "generator/pictures/layout.hpp"

#include <algorithm>
#include <bit>
#include <numbers>
#include <numeric>
#include <utility>

namespace amplgen::pictures {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

/// The legs round a diagram, clockwise from leg 0.
struct LegOrder {
  std::vector<int> legs;

  [[nodiscard]] bool holds(Legs set, std::size_t place) const { return (set >> legs[place % legs.size()] & 1U) != 0; }

  /// Whether a run of the set's legs begins at this place.
  [[nodiscard]] bool begins(Legs set, std::size_t place) const {
    return holds(set, place) && !holds(set, place + legs.size() - 1);
  }

  [[nodiscard]] bool keeps_together(Legs set) const {
    int runs = 0;
    for (std::size_t place = 0; place < legs.size(); ++place) runs += begins(set, place) ? 1 : 0;
    return runs <= 1;
  }

  /// The place of the first leg of a set that is kept together.
  [[nodiscard]] std::size_t start(Legs set) const {
    std::size_t place = 0;
    while (!begins(set, place)) ++place;
    return place;
  }

  /// How many outgoing legs stand between the two incoming ones.
  [[nodiscard]] std::size_t gap(std::size_t incoming) const {
    return incoming == 1 ? 0 : static_cast<std::size_t>(std::find(legs.rbegin(), legs.rend(), 1) - legs.rbegin());
  }

  /// How many pairs of outgoing legs are out of order.
  [[nodiscard]] int disorder(std::size_t incoming) const {
    int pairs = 0;
    for (auto leg = legs.begin(); leg != legs.end(); ++leg) {
      for (auto later = leg; later != legs.end(); ++later) {
        pairs += *later >= static_cast<int>(incoming) && *later < *leg ? 1 : 0;
      }
    }
    return pairs;
  }
};

/// The order is planar if it keeps together the legs behind each line, and those of neighbours in the loop.
LegOrder best_planar_order(const Outline& outline, std::size_t legs, std::size_t incoming) {
  std::vector<Legs> together = outline.ring_legs;
  for (const Stem& stem : outline.stems) together.push_back(stem.legs);
  for (std::size_t k = 0; k < outline.ring_legs.size(); ++k) {
    together.push_back(outline.ring_legs[k] | outline.ring_legs[(k + 1) % outline.ring_legs.size()]);
  }
  const auto cost = [&](const LegOrder& order) { return std::pair(order.gap(incoming), order.disorder(incoming)); };
  LegOrder order{std::vector<int>(legs)};
  std::iota(order.legs.begin(), order.legs.end(), 0);
  LegOrder best;
  do {
    if (!std::ranges::all_of(together, [&](Legs set) { return order.keeps_together(set); })) continue;
    if (best.legs.empty() || cost(order) < cost(best)) best = order;
  } while (std::next_permutation(order.legs.begin() + 1, order.legs.end()));
  return best;
}

}  // namespace

Layout lay_out(const DiagramGraph& graph, std::size_t legs, std::size_t incoming) {
  const Outline outline = outline_of(graph);
  const LegOrder order = best_planar_order(outline, legs, incoming);
  // The incoming legs are centred on the left. If they face each other, the first keeps its usual place.
  const std::size_t apart = order.gap(incoming) + incoming - 1;
  const double first_place = 2 * apart == legs ? 0.5 : 0.5 * static_cast<double>(apart);
  const auto direction = [&](Legs set) {
    const double middle = first_place + static_cast<double>(order.start(set)) + 0.5 * (std::popcount(set) - 1);
    return std::polar(1.0, full_turn * (0.5 + middle / static_cast<double>(legs)));
  };

  Layout layout{std::vector<Spot>(graph.vertices.size()), {}};
  const std::size_t size = graph.ring.size();
  if (size > 0) {
    const std::size_t after_first = order.start(outline.ring_legs[0]) + std::popcount(outline.ring_legs[0]);
    const double step =
        (order.holds(outline.ring_legs[1], after_first) ? 1 : -1) * full_turn / static_cast<double>(size);
    const auto turn = [&](std::size_t k) { return std::polar(1.0, step * static_cast<double>(k)); };
    Spot best_fit;
    for (std::size_t k = 0; k < size; ++k) best_fit += direction(outline.ring_legs[k]) / turn(k);
    const Spot first = std::polar(0.5 / std::abs(std::sin(step / 2)), std::arg(best_fit));
    for (std::size_t k = 0; k < size; ++k) layout.vertices[k] = first * turn(k);
  }

  const auto outer_end = [&](const DiagramLine& line) {
    const Spot inner = layout.vertices[line.to];
    if (size != 2 || line.to >= 2) return inner + direction(line.legs);
    constexpr double steepest = full_turn / 6;  // keeps a line clear of a bubble's circle
    return inner +
           std::polar(1.0, std::arg(inner) + std::clamp(std::arg(direction(line.legs) / inner), -steepest, steepest));
  };
  // A propagator is listed after the one that leads on from it.
  for (std::size_t k = legs; k < graph.lines.size(); ++k) {
    if (!graph.lines[k].in_loop) layout.vertices[graph.lines[k].from] = outer_end(graph.lines[k]);
  }
  for (std::size_t leg = 0; leg < legs; ++leg) layout.tips.push_back(outer_end(graph.lines[leg]));
  return layout;
}

}  // namespace amplgen::pictures
