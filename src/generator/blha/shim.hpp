// The files that a BLHA library has beside the sources of its parts.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "generator/blha/parts.hpp"
#include "generator/generate.hpp"

namespace amplgen {

/// How a client wants to be answered.
struct OlpConventions {
  int first_label = 1;
  unsigned strip = 0;  ///< a sum of program::OlpContract::Strip
  double fermi_constant = 0.0;
  std::vector<std::string> zero_widths{};  ///< these stay zero, whatever the client sets
  ElectroweakInputs scheme_inputs{};       ///< these hold until the client gives three of its own
};

/// The first part has the library's own name, so that `amplgen eval` finds it.
std::string olp_part_name(std::size_t part);

/// Moves a part's sources into a folder and a namespace of their own.
void set_part_apart(std::vector<SourceFile>& sources, std::size_t part);

/// The contract's tables and the OLP_* functions.
SourceFile olp_shim_source(const OlpOrder& order, const std::vector<OlpPart>& parts, const OlpConventions& conventions);

/// The header and the example, by their paths.
std::map<std::string, std::string> olp_interface_files();

/// autogen.sh and a Makefile, for the clients that run them after GoSam.
std::map<std::string, std::string> gosam_build_stand_ins();

}  // namespace amplgen
