// The files that compile the kernels for each instruction set, and the tables through which the runtime finds them.
#pragma once

#include "generator/emit/kernel_source.hpp"
#include "generator/emit/source_file.hpp"

namespace amplgen {

/// One header in kernels/ for each kernel, a unit for each instruction set that includes them, and a unit that defines
/// the descriptor `amplgen_generated::kernels`.
std::vector<SourceFile> kernel_files(const KernelSources& kernels);

}  // namespace amplgen
