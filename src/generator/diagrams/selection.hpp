// Lists of diagram numbers, and the card's keys `only_diagrams` and `exclude_diagrams`.
#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <string_view>

#include "generator/diagrams/listing.hpp"

namespace amplgen {

/// Reads numbers and ranges, such as "1-14, 20 22..25". `what` names the key or option in messages. Throws InputError,
/// without a place, also for a number that no diagram has.
std::set<int> parse_diagram_numbers(std::string_view text, const DiagramList& list, const std::string& what);

/// Such as "1-14, 20".
std::string diagram_numbers_text(const std::set<int>& numbers);

/// Whether the card has a list of diagrams to keep or to drop. Throws InputError if it also has several channels, since
/// each numbers its diagrams from 1.
bool selects_diagrams(const Request& request, std::size_t channels);

/// The numbers of the diagrams that the card leaves out. Throws InputError if what is left gives no result.
std::set<int> dropped_diagrams(const Request& request, const DiagramList& list);

}  // namespace amplgen
