// The distinct kernels of a library.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "generator/dirac/components.hpp"
#include "generator/plan/plan.hpp"

namespace amplgen {

class KernelCatalogue {
 public:
  struct Kernel {
    KernelShape shape;  ///< one of those that give these components
    KernelComponents components;
    KernelComponents multiplied_out;
    bool raises_rank = false;
  };

  /// Equal shapes get one number.
  std::size_t intern(const KernelShape& shape);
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

  KernelSymbols symbols_;
  std::vector<KernelShape> shapes_;
  std::map<KernelShape, std::size_t, ShapeOrder> interned_;
  std::map<std::size_t, Index> kernel_of_shape_;
  std::vector<Kernel> tree_kernels_;
  std::vector<Kernel> step_kernels_;
};

}  // namespace amplgen
