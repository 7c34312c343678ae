// The entries of a card for the model, the values and the schemes of an order.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "generator/blha/parts.hpp"

namespace amplgen {

/// All that the card of a part has beside its processes. `gosam` replaces amplgen's defaults. Throws InputError.
std::vector<CardEntry> order_model_entries(const OlpOrder& order, const OlpPart& part, std::optional<GosamSetup> gosam,
                                           std::vector<std::string>& notes);

}  // namespace amplgen
