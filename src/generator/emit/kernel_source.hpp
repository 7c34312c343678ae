// Writes the kernels as C++ templates.
#pragma once

#include <string>

#include "generator/plan/kernels.hpp"

namespace amplgen {

/// Headers that define the kernels and a table of them, `trees<Real>` and `loops<Real>`, all with internal linkage.
struct KernelSource {
  std::string trees;
  std::string loops;
  std::vector<Index> step_operations;  ///< see abi1::Library
};

KernelSource kernel_source(const KernelCatalogue& catalogue);

}  // namespace amplgen
