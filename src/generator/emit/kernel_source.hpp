// Writes each kernel as a C++ function template.
#pragma once

#include <string>

#include "generator/diagrams/theory.hpp"
#include "generator/plan/kernels.hpp"

namespace amplgen {

struct KernelSource {
  std::string name;     ///< ends in a digest of the code, so that equal names mean equal kernels in any library
  std::string comment;  ///< which vertices it serves in this library
  std::string function;
};

/// In the order of the catalogue.
struct KernelSources {
  std::vector<KernelSource> trees;
  std::vector<KernelSource> steps;
  std::vector<Index> step_operations;  ///< see program::Kernels
};

KernelSources kernel_sources(const KernelCatalogue& catalogue, const Theory& theory);

}  // namespace amplgen
