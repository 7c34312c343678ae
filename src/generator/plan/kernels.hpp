// The distinct kernels of a library.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "generator/dirac/components.hpp"
#include "generator/plan/plan.hpp"

namespace amplgen {

class KernelCatalogue {
 public:
  /// Each as the fields of its legs.
  using Vertices = std::set<std::vector<std::size_t>>;

  struct Kernel {
    KernelShape shape;  ///< one of those that give these components
    KernelComponents components;
    KernelComponents multiplied_out;
    bool raises_rank = false;
    Vertices vertices{};        ///< those with `shape`; none for a rational term
    Vertices other_vertices{};  ///< those with other shapes
  };

  /// Equal shapes get one number. `fields` are those of the vertex, if the shape belongs to one.
  std::size_t intern(const KernelShape& shape, const std::vector<std::size_t>& fields = {});
  [[nodiscard]] const KernelShape& shape(std::size_t interned) const { return shapes_[interned]; }

  /// The shape's place among the step kernels if it takes an open loop, otherwise among the tree kernels; `none` if it
  /// vanishes. Shapes with equal components share a kernel.
  Index kernel(std::size_t interned);

  [[nodiscard]] const std::vector<Kernel>& tree_kernels() const { return tree_kernels_; }
  [[nodiscard]] const std::vector<Kernel>& step_kernels() const { return step_kernels_; }
  [[nodiscard]] const KernelSymbols& symbols() const { return symbols_; }

 private:
  struct ShapeOrder {
    bool operator()(const KernelShape& a, const KernelShape& b) const;
  };

  struct Use {
    Vertices vertices;
    bool is_expanded = false;
    Index kernel = no_index;
    bool is_kernels_own = false;  ///< whether the kernel was made from this shape
  };

  void name_vertices(std::size_t interned);

  KernelSymbols symbols_;
  std::vector<KernelShape> shapes_;
  std::map<KernelShape, std::size_t, ShapeOrder> interned_;
  std::vector<Use> uses_;  // by shape
  std::vector<Kernel> tree_kernels_;
  std::vector<Kernel> step_kernels_;
};

}  // namespace amplgen
