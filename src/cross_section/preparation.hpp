// From a card to the channels of its cross section, with the libraries that they need.
#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "cross_section/run_card.hpp"
#include "generator/build/build.hpp"
#include "montecarlo/channels/channels.hpp"
#include "montecarlo/parallel/workers.hpp"

namespace amplgen {

/// Receives lines for the user.
using Tell = std::function<void(const std::string&)>;

/// The leader builds the card's library in `options.directory`, and within that those of the real emission, as `real`
/// and `other_borns`. Every rank loads them. Refuses a cross section that diverges. May add a default cut to `run`.
std::unique_ptr<mc::Channels> prepare_channels(const Request& request, const std::string& card_text, RunCard& run,
                                               const BuildOptions& options, Workers& workers, const Tell& tell);

}  // namespace amplgen
