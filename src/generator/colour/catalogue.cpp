#include "generator/colour/catalogue.hpp"

#include "generator/colour/basis.hpp"
#include "generator/colour/fierz.hpp"

namespace amplgen {

const FlowSum& ColourCatalogue::flows_of_tensor(const ColourGraph& tensor) {
  const auto known = tensors_.find(tensor);
  return known != tensors_.end() ? known->second : tensors_.emplace(tensor, flow_sum_of(tensor)).first->second;
}

std::optional<ColourCatalogue::Multiple> ColourCatalogue::find(const FlowSum& any) {
  const FlowSum sum = any.at(number_of_colours);
  if (sum.is_zero()) return std::nullopt;
  const auto [entry, is_new] = by_direction_.try_emplace(sum.terms(), entries_.size());
  if (is_new) entries_.push_back(sum);
  return Multiple{entry->second, sum.factor() / entries_[entry->second].factor()};
}

std::optional<ColourCatalogue::Multiple> ColourCatalogue::vertex(const ColourGraph& tensor,
                                                                 const std::vector<Slot>& slots) {
  const auto [known, is_new] = vertices_.try_emplace({tensor, slots});
  if (!is_new) return known->second;
  std::vector<std::pair<int, int>> names;
  names.reserve(slots.size());
  for (const Slot& slot : slots) names.emplace_back(names.size(), slot.index);
  FlowSum sum = flows_of_tensor(tensor).renamed(names);
  for (const Slot& slot : slots) {
    if (slot.entry) sum = sum.joined(slot.index, entries_[*slot.entry], onward);
  }
  return known->second = find(sum);
}

std::optional<ColourCatalogue::Multiple> ColourCatalogue::ring(const std::vector<std::size_t>& entries) {
  FlowSum chain = entries_[entries.front()];
  for (std::size_t k = 1; k < entries.size(); ++k) chain = chain.joined(onward, entries_[entries[k]], from_loop);
  return find(chain.contracted(onward, from_loop));
}

FlowSum ColourCatalogue::with_charges(const FlowSum& sum, int i, Representation of_i, int j, Representation of_j) {
  // The charge of a leg is a vertex: index 0 is the leg outside, 1 the gluon that is exchanged, and 2 the leg inside.
  constexpr int inside = most_flow_legs - 3;
  const auto with_charge = [&](const FlowSum& before, int leg, Representation representation, int gluon) {
    using enum ColourTensor::Kind;
    const ColourTensor tensor = representation == Representation::octet         ? ColourTensor{structure, {0, 1, 2}}
                                : representation == Representation::antitriplet ? ColourTensor{generator, {1, 0, 2}}
                                                                                : ColourTensor{generator, {1, 2, 0}};
    const FlowSum charge = flows_of_tensor({tensor}).renamed({{0, leg}, {1, gluon}, {2, inside}});
    const FlowSum after = before.joined(leg, charge, inside);
    return representation == Representation::triplet ? FlowSum(after.terms(), -after.factor()) : after;
  };
  return with_charge(with_charge(sum, i, of_i, onward), j, of_j, from_loop)
      .contracted(onward, from_loop)
      .at(number_of_colours);
}

}  // namespace amplgen
