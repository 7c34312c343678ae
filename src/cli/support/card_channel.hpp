// The channel of a card that a command looks at.
#pragma once

#include "cli/support/command_line.hpp"
#include "generator/card/request.hpp"

namespace amplgen::cli {

/// --channel, for a command whose operand is a card.
Option card_channel_option();

/// The channel that --channel names, by the number or the process line that it has in the card's library. By default
/// it is the first, with a note if there are more. Throws InputError.
Process card_channel(const Request& request, const CommandLine& line);

}  // namespace amplgen::cli
