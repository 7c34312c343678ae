#include "generator/plan/rational_terms.hpp"

namespace amplgen {

const std::vector<RationalTerms::Term>& RationalTerms::of(const LoopKey& loop, const std::vector<int>& slot_of_current,
                                                          const Model& model, KernelCatalogue& kernels) {
  const auto [derived, is_new_loop] = known_.try_emplace(loop);
  if (is_new_loop) {
    std::vector<LoopVertex> vertices;
    for (const auto& [shape, particle] : loop) {
      LoopVertex& vertex = vertices.emplace_back(LoopVertex{kernels.shape(shape), 0, 0});
      if (particle == nullptr) continue;
      vertex.mass = model.parameters[particle->mass.value()].symbol;
      vertex.squared_mass = model.parameters[particle->squared_mass.value()].symbol;
    }
    derived->second.vertex = rational_term(vertices, algebra_);
  }

  const auto [terms, is_new_order] = derived->second.by_slots.try_emplace(slot_of_current);
  if (!is_new_order) return terms->second;
  std::vector<FieldShape> slots(slot_of_current.size());
  auto next_slot = slot_of_current.begin();
  for (const auto& vertex : loop) {
    const KernelShape& shape = kernels.shape(vertex.first);
    for (int slot = 0; slot < static_cast<int>(shape.slots.size()); ++slot) {
      if (slot != shape.onward && slot != shape.from_loop) slots[*next_slot++] = shape.slots[slot];
    }
  }
  for (const auto& [coefficient, structure] : canonical_structures(derived->second.vertex, slot_of_current)) {
    const Index kernel = kernels.kernel(kernels.intern({structure, slots, std::nullopt, std::nullopt}));
    if (kernel != no_index) terms->second.push_back({coefficient, kernel});
  }
  return terms->second;
}

}  // namespace amplgen
