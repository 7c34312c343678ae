// Turns the tables of the formats abi1 and abi2, which came before descriptors, into today's types. Nothing outside
// this folder reads those tables.
#pragma once

#include <cstddef>
#include <vector>

#include "runtime/program/contract.hpp"
#include "runtime/program/program.hpp"

namespace amplgen::imported {

std::vector<const char*> process_lines(const Library& library);
std::vector<program::Channel> channels(const Library& library);

/// These formats left the counterterms of QCD to the runtime, so they are added here.
Program program_of(const Library& library, std::size_t channel);

program::Kernels kernels_of(const Library& library);

/// `stored` is an abi1::OlpContract.
program::OlpContract contract(const void* stored);

}  // namespace amplgen::imported
