// From a checked card to the C++ source of its evaluator.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "generator/emit/source_file.hpp"

namespace amplgen {

struct Request;

/// The sources define `extern "C" const amplgen::Library* NAME_library()`. They are compiled with
/// -std=c++20 -O2 -fPIC -ffp-contract=off -fvisibility=hidden, against amplgen's headers and QD.
/// `report` receives lines for the user: diagram counts, and what was left out. Throws InputError.
std::vector<SourceFile> generate_sources(const Request& request, const std::function<void(const std::string&)>& report);

}  // namespace amplgen
