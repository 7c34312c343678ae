// The `process` lines of a card.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "generator/card/entries.hpp"
#include "generator/card/request.hpp"

namespace amplgen {

struct ProcessLine {
  std::vector<std::optional<std::size_t>> legs;  ///< nothing for `p` and `j`
  std::size_t incoming = 2;
  std::string written;
  Location location;
  std::array<bool, 2> antiprotons{};  ///< whether an incoming leg is written p~, which has the same partons as p
};

/// Reads one line and checks its number of legs: 2 > 1 needs `protons` as beams. Throws InputError.
ProcessLine parse_process_line(const CardEntry& entry, const Model& model, Request::Order order, bool protons);

/// What `p` and `j` stand for.
std::vector<std::size_t> massless_partons(const Model& model);

/// The distinct channels of all lines, for the model under the card's settings. Throws InputError.
std::vector<Process> expand_processes(const std::vector<ProcessLine>& lines, const Model& model,
                                      std::vector<std::string>& notes);

}  // namespace amplgen
