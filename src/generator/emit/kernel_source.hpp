// Writes the kernels as C++ templates.
#pragma once

#include <string>

#include "generator/plan/kernels.hpp"

namespace amplgen {

/// A header that defines each kernel, and `kernels<Real>`, the table of them all, with internal linkage.
std::string kernel_source(const KernelCatalogue& catalogue);

}  // namespace amplgen
