#pragma once

#include <string>

#include "checks/stability.hpp"

namespace amplgen::checks {

/// An SVG page, for a ReportFile, with the distributions of errors and estimates and with one against the other.
std::string stability_plot(const Survey& survey, const std::string& title);

}  // namespace amplgen::checks
