// The output of `amplgen colour`, as text and as JSON. docs/colour.md describes both.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "generator/colour/bases.hpp"

namespace amplgen::cli {

struct ColourReport {
  std::string process;
  std::vector<std::string> legs;
  colour::BasisSizes sizes;
  std::optional<colour::Bases> bases;
  /// If set, entries are numbers at this Nc, and irreducible vectors of length zero are left out.
  std::optional<int> colours;
};

void print_colour_text(const ColourReport& report);
void print_colour_json(const ColourReport& report);

}  // namespace amplgen::cli
