// The SLHA file that an order names with ModelFile.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "generator/blha/order.hpp"
#include "generator/card/gosam/setup.hpp"

namespace amplgen {

/// Fills in the order's `file_values`, with those that no keyword of the order and no `zero` of `gosam` overrules; G_F
/// only in the `fermi_scheme`. MadGraph's file overrules `zero` instead. The path starts at the working folder, or else
/// at the order's. A file that cannot be used marks its line.
void read_model_file(OlpOrder& order, std::optional<GosamSetup>& gosam, bool fermi_scheme, const InputFiles& files,
                     std::vector<std::string>& notes);

}  // namespace amplgen
