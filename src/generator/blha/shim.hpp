// The files that a BLHA library has beside the sources of its parts.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "generator/blha/variants.hpp"
#include "generator/generate.hpp"

namespace amplgen {

/// How a client wants to be answered.
struct OlpConventions {
  int first_label = 1;
  unsigned strip = 0;  ///< a sum of program::OlpContract::Strip
  double fermi_constant = 0.0;
  std::vector<std::string> zero_widths{};  ///< these stay zero, whatever the client sets
  ElectroweakInputs scheme_inputs{};       ///< these hold until the client gives three of its own
  std::vector<int> optional_masses{};      ///< PDG numbers
};

/// The first part has the library's own name, so that `amplgen eval` finds it.
std::string olp_part_name(std::size_t part);

/// Moves a part's sources into a folder and a namespace of their own.
void set_part_apart(std::vector<SourceFile>& sources, std::size_t part);

/// The contract's tables and the OLP_* functions, for a library of this many parts. The first variant is the order.
SourceFile olp_shim_source(const std::vector<OlpVariant>& variants, std::size_t parts,
                           const OlpConventions& conventions);

/// The header and the example, by their paths.
std::map<std::string, std::string> olp_interface_files();

/// The library once more, under GoSam's name, so that a client may copy it or link it elsewhere.
inline constexpr const char* gosam_library_path = "lib/gosam/libgolem_olp.so";

/// autogen.sh, a Makefile and an empty module file, for the clients that look for them after GoSam.
std::map<std::string, std::string> gosam_build_stand_ins();

}  // namespace amplgen
