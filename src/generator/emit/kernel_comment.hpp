// Says, for the reader of a generated kernel, which vertex it is.
#pragma once

#include <string>

#include "generator/diagrams/theory.hpp"
#include "generator/plan/kernels.hpp"

namespace amplgen {

/// Lines of C++ comments: the particles of the vertex, its Lorentz structure, and what each of its legs is in the code.
std::string kernel_comment(const KernelCatalogue::Kernel& kernel, const Theory& theory);

}  // namespace amplgen
