// Plans all channels of a card. Crossings and equal flavours share one amplitude.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "generator/plan/workshop.hpp"

namespace amplgen {

struct WantedChannel {
  Process process;
  int alpha_s_power = 0;
};

/// `report` receives lines for the user. Throws InputError.
LibraryPlan plan_library(Workshop& workshop, const std::function<void(const std::string&)>& report);

/// The channels that the request's library has, in the order of their numbers. Plans nothing. Throws InputError.
std::vector<WantedChannel> wanted_channels(const Request& request);

/// Those of the request's channels that would share their amplitude with `process`. Throws InputError.
std::vector<Process> channels_of_one_amplitude(const Request& request, const Process& process);

}  // namespace amplgen
