// Generates the libraries that the stand-in for OpenLoops serves from its store.
#pragma once

#include <functional>
#include <string>

#include "generator/build/installation.hpp"
#include "generator/card/request.hpp"

namespace amplgen {

/// Adds each channel of the card that the store lacks, with the others that share its amplitude. Returns the number of
/// the card's channels. Throws InputError, also for a card that no client of the stand-in could ask for.
std::size_t fill_store(const Request& card, std::size_t parallel, const Installation& installation,
                       const std::function<void(const std::string&)>& report);

}  // namespace amplgen
