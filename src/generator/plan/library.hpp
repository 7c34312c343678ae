// Plans all channels of a card. Crossings and equal flavours share one amplitude.
#pragma once

#include <functional>
#include <string>

#include "generator/plan/workshop.hpp"

namespace amplgen {

/// `report` receives lines for the user. Throws InputError.
LibraryPlan plan_library(Workshop& workshop, const std::function<void(const std::string&)>& report);

}  // namespace amplgen
