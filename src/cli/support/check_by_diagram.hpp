// `amplgen check DIR --diagrams`.
#pragma once

#include "amplgen/evaluator.hpp"
#include "cli/support/command_line.hpp"

namespace amplgen::cli {

/// Compares the channels of the operand's library with the literal route, prints the outcome and returns the exit
/// status.
int check_by_diagram(const Library& library, const CommandLine& line);

}  // namespace amplgen::cli
