#include "generator/plan/kernels.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace amplgen {
namespace {

bool all_zero(const std::vector<GiNaC::ex>& components) {
  return std::ranges::all_of(components, [](const GiNaC::ex& component) { return component.is_zero(); });
}

bool interchangeable(const KernelCatalogue::Kernel& a, const KernelCatalogue::Kernel& b) {
  const auto layout = [](const KernelShape& shape) {
    return std::pair{shape.from_loop ? shape.slots[*shape.from_loop].dimension() : 0, shape.onward.has_value()};
  };
  const auto same = [](const std::vector<GiNaC::ex>& x, const std::vector<GiNaC::ex>& y) {
    return std::ranges::equal(x, y, GiNaC::ex_is_equal());
  };
  return layout(a.shape) == layout(b.shape) && std::ranges::equal(a.multiplied_out, b.multiplied_out, same);
}

KernelComponents expanded(KernelComponents components) {
  for (std::vector<GiNaC::ex>& term : components) {
    for (GiNaC::ex& component : term) component = component.expand();
  }
  return components;
}

}  // namespace

bool KernelCatalogue::ShapeOrder::operator()(const KernelShape& a, const KernelShape& b) const {
  const auto order = std::tie(a.slots, a.onward, a.from_loop) <=> std::tie(b.slots, b.onward, b.from_loop);
  if (std::is_neq(order)) return std::is_lt(order);
  return std::ranges::lexicographical_compare(a.lorentz, b.lorentz, [](const auto& x, const auto& y) {
    return x.first != y.first ? x.first < y.first : x.second.compare(y.second) < 0;
  });
}

std::size_t KernelCatalogue::intern(const KernelShape& shape, const std::vector<std::size_t>& fields) {
  const auto [entry, is_new] = interned_.try_emplace(shape, shapes_.size());
  if (is_new) {
    shapes_.push_back(shape);
    uses_.emplace_back();
  }
  if (!fields.empty() && uses_[entry->second].vertices.insert(fields).second) name_vertices(entry->second);
  return entry->second;
}

void KernelCatalogue::name_vertices(std::size_t interned) {
  const Use& use = uses_[interned];
  if (use.kernel == no_index) return;
  Kernel& kernel = (shapes_[interned].from_loop ? step_kernels_ : tree_kernels_)[use.kernel];
  (use.is_kernels_own ? kernel.vertices : kernel.other_vertices).insert(use.vertices.begin(), use.vertices.end());
}

Index KernelCatalogue::kernel(std::size_t interned) {
  Use& use = uses_[interned];
  if (std::exchange(use.is_expanded, true)) return use.kernel;
  Kernel made{shapes_[interned], expand_components(shapes_[interned], symbols_), {}, false};
  made.raises_rank = !std::all_of(made.components.begin() + 1, made.components.end(), all_zero);
  if (!made.raises_rank && all_zero(made.components[0])) return no_index;

  std::vector<Kernel>& kernels = made.shape.from_loop ? step_kernels_ : tree_kernels_;
  made.multiplied_out = expanded(made.components);
  const auto twin = std::ranges::find_if(kernels, [&](const Kernel& other) { return interchangeable(made, other); });
  use.kernel = static_cast<Index>(twin - kernels.begin());
  use.is_kernels_own = twin == kernels.end();
  if (use.is_kernels_own) kernels.push_back(made);
  name_vertices(interned);
  return use.kernel;
}

}  // namespace amplgen
