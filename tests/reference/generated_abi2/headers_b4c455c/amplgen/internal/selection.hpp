// How a library says that its card left out diagrams. Like all of namespace abi1, this may not change.
#pragma once

#include <algorithm>
#include <string_view>

#include "amplgen/internal/tables.hpp"

namespace amplgen::abi1 {

/// The name of a derived parameter that holds their number. No parameter of a model has a blank in its name.
inline constexpr std::string_view dropped_diagrams_parameter = "dropped diagrams";

/// If so, its results need not be gauge invariant, nor its poles those of the I operator.
inline bool drops_diagrams(const Library& library) {
  return std::ranges::any_of(library.parameters,
                             [](const Parameter& parameter) { return parameter.name == dropped_diagrams_parameter; });
}

}  // namespace amplgen::abi1
