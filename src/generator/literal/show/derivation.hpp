// The stages of one diagram, explained for a reader.
#pragma once

#include <string>

#include "generator/literal/show/formula.hpp"

namespace amplgen::literal {

/// As text, or as a whole LaTeX document. Throws InputError if the diagram is too large.
std::string derivation_of(const Diagram& diagram, const DiagramList& list, Symbols& symbols, Format format);

}  // namespace amplgen::literal
