#include "runtime/integrals/tensor/plan.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <unordered_map>

#include "amplgen/internal/monomials.hpp"

namespace amplgen {
namespace {

/// Sets of legs in the first word, masses in the second.
using IntegralKey = std::pair<std::uint64_t, std::uint64_t>;

struct IntegralKeyHash {
  std::size_t operator()(const IntegralKey& key) const { return key.first * 0x9e3779b97f4a7c15U + key.second; }
};

IntegralKey integral_key(const Denominators& loop) {
  IntegralKey key{loop.count, 0};
  for (int i = 0; i < loop.count; ++i) {
    key.first = key.first << 8U | loop.legs[i];
    key.second = key.second << 8U | loop.mass[i];
  }
  return key;
}

Denominators without_propagator(const Denominators& loop, int left_out) {
  Denominators rest{.count = 0, .rank = pinched_rank(loop.count, loop.rank)};
  for (int i = 0; i < loop.count; ++i) {
    if (i == left_out) continue;
    rest.legs[rest.count] = loop.legs[i];
    rest.mass[rest.count++] = loop.mass[i];
  }
  return rest;
}

class ReductionPlanner {
 public:
  explicit ReductionPlanner(std::span<const std::uint8_t> leg_mass)
      : leg_mass_(leg_mass), all_legs_((1U << leg_mass.size()) - 1) {}

  ReductionPlan plan(std::span<const Denominators> loops) {
    for (const Denominators& loop : loops) {
      check(loop);
      plan_.inputs.push_back({.rank = loop.rank, .offset = plan_.input_coefficients, .link = {}});
      plan_.input_coefficients += monomial_count(loop.rank);
    }
    for (int count = 6; count >= 2; --count) {
      plan_.first[count] = static_cast<int>(plan_.nodes.size());
      for (std::size_t i = 0; i < loops.size(); ++i) {
        if (loops[i].count == count) plan_.inputs[i].link = link_to(loops[i]);
      }
      if (count < 6) {
        for (int parent = plan_.first[count + 1]; parent < plan_.first[count]; ++parent) link_pinched(parent);
      }
    }
    plan_.first[1] = static_cast<int>(plan_.nodes.size());
    for (IntegralNode& node : plan_.nodes) {
      node.offset = plan_.node_coefficients;
      plan_.node_coefficients += monomial_count(node.loop.rank);
    }
    return std::move(plan_);
  }

 private:
  void check(const Denominators& loop) const {
    if (loop.count < 2 || loop.count > 6) throw std::invalid_argument("a loop must have two to six propagators");
    if (loop.rank < 0 || loop.rank > loop.count) {
      throw std::invalid_argument("a loop's rank must lie between zero and its number of propagators");
    }
    bool nested = loop.legs[0] == 0 && loop.legs[loop.count - 1] <= all_legs_;
    for (int i = 1; i < loop.count; ++i) nested = nested && (loop.legs[i - 1] & ~loop.legs[i]) == 0;
    if (!nested) throw std::invalid_argument("a loop's sets of legs must start empty and each hold the one before");
  }

  void link_pinched(int parent) {
    const Denominators loop = plan_.nodes[parent].loop;
    if (pinched_rank(loop.count, loop.rank) < 0) return;
    for (int i = 0; i < loop.count; ++i) {
      const IntegralLink link = link_to(without_propagator(loop, i));
      plan_.nodes[parent].pinched[i] = link;
    }
  }

  /// The same ring, read from propagator `origin`, forwards or backwards.
  [[nodiscard]] Denominators reread(const Denominators& loop, int origin, bool backwards) const {
    Denominators result{.count = loop.count, .rank = loop.rank};
    for (int step = 0; step < loop.count; ++step) {
      const int unwrapped = backwards ? origin - step : origin + step;
      const int i = (unwrapped + loop.count) % loop.count;
      const unsigned between = loop.legs[i] ^ loop.legs[origin];
      result.legs[step] = static_cast<std::uint8_t>(i == unwrapped ? between : all_legs_ ^ between);
      result.mass[step] = loop.mass[i];
    }
    return result;
  }

  /// Whether the last leg enters at the vertex that closes the ring, when it is read this way.
  [[nodiscard]] bool closes_with_last_leg(const Denominators& loop, int origin, bool backwards) const {
    const int vertex = backwards ? origin : (origin + loop.count - 1) % loop.count;
    const unsigned after = vertex + 1 < loop.count ? loop.legs[vertex + 1] : all_legs_;
    return (after ^ loop.legs[vertex]) > all_legs_ / 2;
  }

  /// Whether, of the other vertices, the one with the highest leg comes before the one with the next highest. Most
  /// pinches leave this and the closing vertex as they are, so that most polynomials need no shift.
  static bool largest_comes_first(const Denominators& loop) {
    unsigned largest = 0;
    unsigned second = 0;
    bool first = true;
    for (int i = 1; i < loop.count; ++i) {
      const unsigned vertex = loop.legs[i] ^ loop.legs[i - 1];
      if (vertex > second) first = vertex < largest;
      second = std::max(second, std::min(largest, vertex));
      largest = std::max(largest, vertex);
    }
    return first;
  }

  [[nodiscard]] bool is_light_like(unsigned legs) const {
    if (legs == 0 || legs == all_legs_) return true;
    const auto massless_leg = [&](unsigned set) {
      return std::has_single_bit(set) && leg_mass_[std::countr_zero(set)] == 0;
    };
    return massless_leg(legs) || massless_leg(all_legs_ ^ legs);
  }

  [[nodiscard]] bool is_scaleless(const Denominators& loop) const {
    for (int i = 0; i < loop.count; ++i) {
      if (loop.mass[i] != 0) return false;
      for (int j = 0; j < i; ++j) {
        if (!is_light_like(loop.legs[i] ^ loop.legs[j])) return false;
      }
    }
    return true;
  }

  /// Finds or makes the node of an integral, and raises its rank as far as needed.
  IntegralLink link_to(const Denominators& loop) {
    if (is_scaleless(loop)) return {};
    IntegralLink link;
    Denominators canonical;
    std::pair<int, IntegralKey> least{3, {}};
    for (int origin = 0; origin < loop.count; ++origin) {
      for (const bool backwards : {false, true}) {
        if (!closes_with_last_leg(loop, origin, backwards)) continue;
        const Denominators candidate = reread(loop, origin, backwards);
        if (const std::pair key{largest_comes_first(candidate) ? 0 : 1, integral_key(candidate)}; key < least) {
          least = key;
          canonical = candidate;
          link = {.node = -1, .shift = loop.legs[origin], .reflect = backwards};
        }
      }
    }
    const auto [entry, is_new] = known_.try_emplace(least.second, static_cast<int>(plan_.nodes.size()));
    if (is_new) plan_.nodes.push_back({.loop = canonical});
    link.node = entry->second;
    int& rank = plan_.nodes[link.node].loop.rank;
    rank = std::max(rank, loop.rank);
    return link;
  }

  std::span<const std::uint8_t> leg_mass_;
  unsigned all_legs_;
  ReductionPlan plan_;
  std::unordered_map<IntegralKey, int, IntegralKeyHash> known_;
};

}  // namespace

std::shared_ptr<const ReductionPlan> plan_reduction(std::span<const Denominators> loops,
                                                    std::span<const std::uint8_t> leg_mass) {
  if (leg_mass.empty() || leg_mass.size() > max_legs)
    throw std::invalid_argument("a process must have one to seven legs");
  return std::make_shared<const ReductionPlan>(ReductionPlanner(leg_mass).plan(loops));
}

}  // namespace amplgen
