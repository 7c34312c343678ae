// One diagram as a C++ program that needs only amplgen/integrals.hpp.
#pragma once

#include <string>

#include "generator/literal/interference.hpp"
#include "generator/literal/symbols.hpp"

namespace amplgen::literal {

/// The program's main function evaluates the diagram at `point`. Throws InputError if the diagram is too large.
std::string program_of(const Diagram& diagram, Symbols& symbols, const Point& point);

/// The types and functions that the program's formulas are written in.
const char* program_support();

}  // namespace amplgen::literal
