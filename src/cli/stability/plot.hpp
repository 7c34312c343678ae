#pragma once

#include <string>

#include "cli/stability/survey.hpp"

namespace amplgen::cli {

/// An SVG page, for a ReportFile, with the distributions of errors and estimates and with one against the other.
std::string stability_plot(const Survey& survey, const std::string& title);

}  // namespace amplgen::cli
