// Reads what a generated library hands over, in any of its formats.
//
// Nothing is remembered between calls, since a library may be unloaded and another take its address. Each function
// throws std::invalid_argument for a library that needs a later runtime.
#pragma once

#include <cstddef>
#include <vector>

#include "runtime/program/contract.hpp"
#include "runtime/program/program.hpp"

namespace amplgen {

/// The process lines of the channels. The library owns them.
std::vector<const char*> read_process_lines(const Library& library);

std::vector<program::Channel> read_channels(const Library& library);

/// Throws std::invalid_argument if there is no such channel.
Program read_program(const Library& library, std::size_t channel);

/// `stored` is what a BLHA library constructs its `Olp` from.
program::OlpContract read_contract(const void* stored);

}  // namespace amplgen
