#include "generator/diagrams/census.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace amplgen {
namespace {

/// More would take hours and gigabytes. g g > g g g g has about 20,000.
constexpr long most_loop_diagrams = 200000;

/// The rules and the propagating particles of the trees below some nodes.
struct Contents {
  std::set<std::size_t> rules;
  std::set<std::size_t> particles;
  std::set<int> visited;

  void add(const Forest& forest, const Node& node) {
    rules.insert(node.rule);
    for (std::size_t slot = 0; slot < forest.theory().rules()[node.rule].fields.size(); ++slot) {
      if (node.slot[slot] < 0 || !visited.insert(node.slot[slot]).second) continue;
      const Subtree& subtree = forest.subtree(node.slot[slot]);
      particles.insert(forest.theory().fields()[subtree.field].particle);
      for (const Node& inner : subtree.nodes) add(forest, inner);
    }
  }
};

/// Chirality can forbid what the particles alone allow, so this looks at the fields.
std::set<int> born_orders(const Rulebook& rules, const std::vector<std::size_t>& particles) {
  std::set<int> orders;
  const int highest = static_cast<int>(particles.size()) - 2;
  for (const std::vector<std::size_t>& fields : chirality_choices(rules.fields, particles)) {
    for (const Node& node : Forest(rules.fields, fields, highest, rules.request.excluded_outside_loops).trees()) {
      orders.insert(node.weak_order);
    }
  }
  return orders;
}

std::string alpha_s_powers(const std::set<int>& powers) {
  std::string text;
  for (const int power : powers) text += (text.empty() ? "" : ", ") + std::to_string(power);
  return text;
}

bool choose_born_order(const Request& request, const std::set<int>& orders, int vertices, Census& census,
                       std::string& absence) {
  std::set<int> powers;
  for (const int a : orders) {
    for (const int b : orders) {
      if ((a + b) % 2 == 0) powers.insert(vertices - (a + b) / 2);
    }
  }
  census.alpha_s_power = request.alpha_s_power.value_or(*powers.rbegin());
  if (!powers.contains(census.alpha_s_power)) {
    absence = "has no term with alpha_s_power = " + std::to_string(census.alpha_s_power) +
              "; its squared Born has the powers " + alpha_s_powers(powers);
    return false;
  }
  if (request.order == Request::Order::nlo && census.alpha_s_power != *powers.rbegin()) {
    throw InputError("its Born also has alpha_s_power = " + std::to_string(*powers.rbegin()) +
                     ", so the correction at the order asked for needs electroweak loops, which amplgen does not "
                     "compute; use that power, or `order = lo`");
  }
  for (const int order : orders) {
    if (orders.contains(2 * (vertices - census.alpha_s_power) - order)) census.weak_orders.push_back(order);
  }
  census.loop_weak_order = census.weak_orders.back();
  powers.erase(census.alpha_s_power);
  if (!powers.empty()) {
    census.notes.push_back(
        "computed with alpha_s^" + std::to_string(census.alpha_s_power) +
        " in the squared Born; left out are its terms with alpha_s_power = " + alpha_s_powers(powers));
  }
  return true;
}

bool has_loops(const Rulebook& rules, const std::vector<std::size_t>& particles, int weak_order) {
  const Forest forest = particle_forest(rules, particles, weak_order);
  return count_diagrams(forest, find_rings(forest, rules.request.excluded_in_loops), rules.loop_choice()).loop > 0;
}

bool choose_loop_order(const Rulebook& rules, const std::vector<std::size_t>& particles, Census& census,
                       std::string& absence) {
  const int vertices = static_cast<int>(particles.size());
  const std::optional<int> asked = rules.request.alpha_s_power;
  for (int order = 0; order <= vertices; ++order) {
    if ((asked && *asked != vertices - order) || !has_loops(rules, particles, order)) continue;
    census.alpha_s_power = vertices - order;
    census.weak_orders = {order};
    census.loop_weak_order = order;
    return true;
  }
  absence = asked ? "has no loop diagram with alpha_s_power = " + std::to_string(*asked) : "has no loop diagram";
  return false;
}

/// Takes the loops with the most powers of gs.
bool choose_interfering_loops(const Rulebook& rules, const std::vector<std::size_t>& particles, Census& census,
                              std::string& absence) {
  if (census.weak_orders.size() > 1) {
    throw InputError(
        "at this alpha_s_power its squared Born is an interference itself; choose the power of the square of one "
        "tree amplitude");
  }
  const int vertices = static_cast<int>(particles.size());
  for (census.loop_weak_order = 1; census.loop_weak_order < vertices - 1; ++census.loop_weak_order) {
    if (!has_loops(rules, particles, census.loop_weak_order)) continue;
    census.notes.push_back(fmt::format("the tree has gs^{} and the loop-induced amplitude gs^{}", census.alpha_s_power,
                                       vertices - census.loop_weak_order));
    return true;
  }
  absence = "has no quark loop that joins gluons to colourless bosons, and so no loop-induced amplitude";
  return false;
}

void require_complete_loops(const Request& request, const Contents& born) {
  for (const std::size_t index : request.excluded_in_loops) {
    const Particle& particle = request.model.particles[index];
    if (particle.colour == Representation::singlet) continue;
    if (particle.colour != Representation::octet && !born.particles.contains(index)) continue;
    throw InputError(
        "its QCD correction is not finite without '" + particle.name +
        "' in loops; only quarks that are not in the Born, and colourless particles, can be excluded there");
  }
}

}  // namespace

std::vector<std::vector<std::size_t>> chirality_choices(const Theory& theory,
                                                        const std::vector<std::size_t>& particles) {
  std::vector<std::vector<std::size_t>> choices(1);
  for (const std::size_t particle : particles) {
    std::vector<std::vector<std::size_t>> longer;
    for (const std::vector<std::size_t>& choice : choices) {
      for (const std::size_t field : theory.fields_of(particle)) longer.emplace_back(choice).push_back(field);
    }
    choices = std::move(longer);
  }
  return choices;
}

Forest particle_forest(const Rulebook& rules, const std::vector<std::size_t>& particles, int weak_order) {
  return {rules.particles, chirality_choices(rules.particles, particles).front(), weak_order,
          rules.request.excluded_outside_loops};
}

void at_process(const Process& process, const std::function<void()>& work) {
  const auto cause = [&](const InputError& error) {
    return "cannot compute \"" + process.text + "\": " + error.what();
  };
  try {
    work();
  } catch (const AbsentProcess& error) {
    throw AbsentProcess(process.location, cause(error));
  } catch (const InputError& error) {
    throw InputError(process.location, cause(error));
  }
}

std::optional<Census> take_census(const Rulebook& rules, const std::vector<std::size_t>& particles,
                                  std::string& absence) {
  const Request& request = rules.request;
  const std::set<int> orders = born_orders(rules, particles);
  Census census;
  if (request.order == Request::Order::loop_induced) {
    if (!orders.empty())
      throw InputError(
          "it has tree diagrams, so it is not loop-induced; use `order = nlo`, `lo` or `loop-interference`");
    if (!choose_loop_order(rules, particles, census, absence)) return std::nullopt;
  } else if (orders.empty()) {
    absence = "has no tree diagram in this model";
    if (particles.size() < 7 && choose_loop_order(rules, particles, census, absence)) {
      absence += "; it may have loops: try `order = loop-induced`";
    } else {
      absence = "has no diagram in this model";
    }
    return std::nullopt;
  } else if (!choose_born_order(request, orders, static_cast<int>(particles.size()) - 2, census, absence)) {
    return std::nullopt;
  }
  if (request.order == Request::Order::loop_interference &&
      !choose_interfering_loops(rules, particles, census, absence)) {
    return std::nullopt;
  }

  Contents contents;
  for (const int order : census.weak_orders) {
    const Forest forest = particle_forest(rules, particles, order);
    contents.visited.clear();
    for (const Node& node : forest.trees()) contents.add(forest, node);
    census.diagrams.born += count_diagrams(forest, {}).born;
  }
  if (request.order == Request::Order::nlo) require_complete_loops(request, contents);
  if (request.order != Request::Order::lo) {
    const Forest forest = particle_forest(rules, particles, census.loop_weak_order);
    const std::vector<Ring> rings = find_rings(forest, request.excluded_in_loops);
    contents.visited.clear();
    for (const Ring& ring : rings) {
      for (std::size_t k = 0; k < ring.size(); ++k) {
        for (const Node& node : ring.segment(forest, k)) contents.add(forest, node);
      }
    }
    census.diagrams.loop = count_diagrams(forest, rings, rules.loop_choice()).loop;
  }
  if (census.diagrams.loop > most_loop_diagrams) {
    throw InputError(
        fmt::format("it has {} loop diagrams, and the limit is {}", census.diagrams.loop, most_loop_diagrams));
  }
  census.mirror_symmetric = std::ranges::all_of(
      contents.rules, [&](std::size_t rule) { return rules.particles.rules()[rule].mirror_symmetric; });
  return census;
}

}  // namespace amplgen
