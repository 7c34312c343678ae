// From a card to the channels of its cross section, with the libraries that they need.
#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "cli/integrate/run_card.hpp"
#include "generator/build/build.hpp"
#include "montecarlo/parallel/workers.hpp"
#include "montecarlo/process/channels.hpp"

namespace amplgen::cli {

/// The leader builds the card's library in `options.directory`, and within that those of the real emission, as `real`
/// and `other_borns`. Every rank loads them. Refuses a cross section that diverges. May add a default cut to `run`.
std::unique_ptr<mc::Channels> prepare_channels(const Request& request, const std::string& card_text, RunCard& run,
                                               const BuildOptions& options, Workers& workers);

}  // namespace amplgen::cli
