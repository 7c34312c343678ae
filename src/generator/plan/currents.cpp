#include "generator/plan/currents.hpp"

#include <algorithm>
#include <bit>

#include "text/words.hpp"

namespace amplgen {
namespace {

/// Appends the legs and the field of each propagator of a subtree that is a single tree.
void describe_single_tree(const Forest& forest, const Subtree& tree, std::vector<std::size_t>& key) {
  for (const Node& node : tree.nodes) {
    key.insert(key.end(), {tree.legs, tree.field});
    for (std::size_t slot = 0; slot < forest.theory().rules()[node.rule].fields.size(); ++slot) {
      if (node.slot[slot] >= 0) describe_single_tree(forest, forest.subtree(node.slot[slot]), key);
    }
  }
}

}  // namespace

std::string leg_numbers(Legs legs) {
  std::vector<std::string> numbers;
  for (; legs != 0; legs &= legs - 1) numbers.push_back(std::to_string(std::countr_zero(legs) + 1));
  return "(" + join(numbers, ",") + ")";
}

Currents::Currents(Workshop& workshop, AmplitudePlan& plan) : workshop_(workshop), plan_(plan) {
  for (std::size_t leg = 0; leg < plan.legs.size(); ++leg) {
    const Index kind = plan.legs[leg].kind;
    if (kind == program::Leg::spinor || kind == program::Leg::barred_spinor) fermions_ |= 1U << leg;
  }
}

const std::vector<std::size_t>& Currents::of(const Forest& forest, int subtree) {
  const Subtree& trees = forest.subtree(subtree);
  std::vector<std::size_t> fields{trees.field};
  for (int leg = 0; leg < forest.leg_count(); ++leg) {
    if ((trees.legs >> leg & 1U) != 0) fields.push_back(forest.subtree(leg).field);
  }
  if (workshop_.filter) describe_single_tree(forest, trees, fields);
  const auto [entry, is_new] = by_subtree_.try_emplace({trees.legs, trees.weak_order, fields});
  if (!is_new) return entry->second;

  std::map<std::size_t, std::vector<Attachment>> by_colour;
  if (trees.nodes.empty()) by_colour.try_emplace(0);
  for (const Node& node : trees.nodes) {
    for (const Attachment& production : attachments(forest, node)) by_colour[production.colour].push_back(production);
  }
  for (auto& [colour, productions] : by_colour) {
    entry->second.push_back(currents_.size());
    currents_.push_back({trees.legs, trees.field, colour, std::move(productions)});
  }
  return entry->second;
}

std::vector<Attachment> Currents::attachments(const Forest& forest, const Node& node) {
  return attachments(forest, node, workshop_.fields.rules()[node.rule]);
}

std::vector<Attachment> Currents::attachments(const Forest& forest, const Node& node, const Rule& rule) {
  std::vector<std::vector<std::size_t>> choices(1);
  for (std::size_t slot = 0; slot < rule.fields.size(); ++slot) {
    if (node.slot[slot] < 0) continue;
    std::vector<std::vector<std::size_t>> longer;
    for (const std::size_t current : of(forest, node.slot[slot])) {
      for (const std::vector<std::size_t>& choice : choices) longer.emplace_back(choice).push_back(current);
    }
    choices = std::move(longer);
  }
  std::vector<Attachment> result;
  for (const std::vector<std::size_t>& choice : choices) attach(node, rule, choice, result);
  return result;
}

void Currents::attach(const Node& node, const Rule& rule, const std::vector<std::size_t>& chosen,
                      std::vector<Attachment>& out) {
  KernelShape shape;
  std::vector<ColourCatalogue::Slot> colour_slots;
  std::vector<Legs> order;
  for (int slot = 0; slot < static_cast<int>(rule.fields.size()); ++slot) {
    shape.slots.push_back(workshop_.fields.shape(rule.fields[slot]));
    if (node.slot[slot] < 0) {
      const bool is_onward = node.slot[slot] == Node::onward;
      (is_onward ? shape.onward : shape.from_loop) = slot;
      colour_slots.push_back({is_onward ? ColourCatalogue::onward : ColourCatalogue::from_loop, std::nullopt});
      continue;
    }
    const Current& current = currents_[chosen[order.size()]];
    order.push_back(current.legs);
    colour_slots.push_back(
        {std::countr_zero(current.legs), current.productions.empty() ? std::nullopt : std::optional(current.colour)});
  }
  for (const Piece& piece : rule.pieces) {
    const auto colour = colours_.vertex(piece.colour, colour_slots);
    if (!colour) continue;
    shape.lorentz = piece.lorentz;
    out.push_back({&piece, workshop_.kernels.intern(shape, rule.fields), chosen, colour->entry,
                   as_numeric(colour->factor) * fermion_sign(order), node.weak_order});
  }
}

Index Currents::junction(Index kernel, const std::vector<std::size_t>& currents) {
  const auto known = junctions_.find({kernel, currents});
  if (known != junctions_.end()) return known->second;

  program::Junction junction{kernel, 0, 0, {}};
  Legs all = 0;
  std::vector<std::string> names;
  for (const std::size_t current : currents) {
    names.push_back(caption(current));
    junction.inputs.push_back({store(current), static_cast<program::LegSet>(legs(current))});
    all |= legs(current);
  }
  junction.helicities = helicities(all);
  std::vector<std::uint16_t> map;
  for (std::size_t first = 0; first < currents.size(); first += 4) {
    for (Index helicity = 0; helicity < junction.helicities; ++helicity) {
      for (std::size_t slot = first; slot < first + 4; ++slot) {
        const Legs part = slot < currents.size() ? legs(currents[slot]) : 0;
        map.push_back(static_cast<std::uint16_t>(restricted(helicity, all, part)));
      }
    }
  }
  junction.helicity_map = map_entry(map);
  plan_.junctions.push_back(junction);
  plan_.captions.junctions.push_back(join(names, " "));
  return junctions_[{kernel, currents}] = next_index(plan_.junctions) - 1;
}

Index Currents::store(std::size_t index) {
  Current& current = currents_[index];
  if (current.storage != no_index) return current.storage;

  std::vector<program::Production> productions;
  std::vector<const Attachment*> planned;
  for (const Attachment& production : current.productions) {
    const Index kernel = workshop_.kernels.kernel(production.shape);
    if (kernel == no_index) continue;
    productions.push_back({junction(kernel, production.currents),
                           workshop_.values.value(production.factor * production.piece->coupling)});
    planned.push_back(&production);
  }
  if (AmplitudeOrigins* origins = workshop_.amplitude_origins()) {
    const Legs rest = ((1U << plan_.legs.size()) - 1) & ~current.legs;
    for (const Attachment* production : planned) {
      origins->productions.push_back(fork(production->currents));
      origins->productions.back().push_back({rest, workshop_.fields.particle(current.field).anti});
    }
  }
  current.storage = plan_.current_size;
  plan_.current_size += helicities(current.legs);
  if (current.productions.empty()) {
    const Chirality chirality = workshop_.fields.fields()[current.field].chirality;
    plan_.wavefunctions.push_back(
        {static_cast<Index>(std::countr_zero(current.legs)), static_cast<Index>(chirality), current.storage});
  } else {
    plan_.productions.insert(plan_.productions.end(), productions.begin(), productions.end());
    plan_.captions.currents.push_back(caption(index));
    plan_.currents.push_back({current.storage, helicities(current.legs), static_cast<program::LegSet>(current.legs),
                              workshop_.values.mass(workshop_.fields.particle(current.field)),
                              next_index(plan_.productions)});
  }
  return current.storage;
}

std::string Currents::caption(std::size_t current) const {
  const Current& entry = currents_[current];
  return workshop_.fields.particle(entry.field).name + (entry.productions.empty() ? "" : "*") + leg_numbers(entry.legs);
}

Fork Currents::fork(const std::vector<std::size_t>& currents) const {
  Fork lines;
  for (const std::size_t current : currents) {
    lines.push_back({legs(current), workshop_.fields.fields()[currents_[current].field].particle});
  }
  return lines;
}

void Currents::add_stems(const Attachment& vertex, Outline& outline) const {
  for (const std::size_t index : vertex.currents) {
    const Current& current = currents_[index];
    if (current.productions.empty()) continue;
    outline.stems.push_back({current.legs, workshop_.fields.fields()[current.field].particle});
    if (workshop_.filter) add_stems(current.productions.front(), outline);
  }
}

bool Currents::keeps_tree(const Attachment& vertex) const {
  if (!workshop_.filter) return true;
  Outline outline;
  add_stems(vertex, outline);
  return workshop_.filter->keeps(outline, workshop_.request.model);
}

Index Currents::helicities(Legs legs) const {
  Index count = 1;
  for (; legs != 0; legs &= legs - 1) count *= plan_.legs[std::countr_zero(legs)].summed;
  return count;
}

Index Currents::restricted(Index helicity, Legs whole, Legs part) const {
  Index result = 0;
  Index stride = 1;
  for (; whole != 0; whole &= whole - 1) {
    const int leg = std::countr_zero(whole);
    const Index states = plan_.legs[leg].summed;
    if ((part >> leg & 1U) != 0) {
      result += stride * (helicity % states);
      stride *= states;
    }
    helicity /= states;
  }
  return result;
}

Index Currents::permutation(const std::vector<Legs>& order) {
  const auto [entry, is_new] = permutations_.try_emplace(order);
  if (!is_new) return entry->second;
  const Legs all = (1U << plan_.legs.size()) - 1;
  std::vector<std::uint16_t> map(helicities(all));
  for (Index helicity = 0; helicity < map.size(); ++helicity) {
    Index position = 0;
    for (auto part = order.rbegin(); part != order.rend(); ++part) {
      position = position * helicities(*part) + restricted(helicity, all, *part);
    }
    map[position] = static_cast<std::uint16_t>(helicity);
  }
  return entry->second = map_entry(map);
}

Index Currents::map_entry(const std::vector<std::uint16_t>& map) {
  const auto [entry, is_new] = maps_.try_emplace(map, next_index(plan_.maps));
  if (is_new) plan_.maps.insert(plan_.maps.end(), map.begin(), map.end());
  return entry->second;
}

int Currents::fermion_sign(const std::vector<Legs>& order) const {
  int inversions = 0;
  Legs before = 0;
  for (const Legs part : order) {
    for (Legs rest = part & fermions_; rest != 0; rest &= rest - 1) {
      inversions += std::popcount(before >> std::countr_zero(rest));
    }
    before |= part & fermions_;
  }
  return inversions % 2 == 0 ? 1 : -1;
}

}  // namespace amplgen
