// The process whose colours `amplgen colour` looks at.
#pragma once

#include "cli/support/command_line.hpp"
#include "generator/card/request.hpp"

namespace amplgen::cli {

struct ColourProcess {
  Model model;
  Process process;
};

/// The channel that --channel names in the card that is the operand. Colour needs neither diagrams nor phase space, so
/// a card's only process line may also be 2 > 1, or have more legs than a library can.
ColourProcess colour_process(const CommandLine& line);

}  // namespace amplgen::cli
