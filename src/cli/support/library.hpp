// A generated library, and the options that set up its evaluators.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "cli/support/command_line.hpp"

namespace amplgen::cli {

/// Loads the library of a generated directory, for the rest of the process's life. Throws InputError if there is none.
const Library& load_library(const std::filesystem::path& directory);

/// --set and --param-card.
std::vector<Option> parameter_options();

/// Those, --channel and --reduction.
std::vector<Option> evaluator_options();

/// The channel that --channel names, by its number or its process line.
std::optional<std::size_t> chosen_channel(const Library& library, const CommandLine& line);

/// The same among these process lines. `owner` is what has them, such as "card".
std::optional<std::size_t> chosen_channel(const std::vector<std::string>& processes, const CommandLine& line,
                                          const std::string& owner);

/// Sets what --param-card, --set, --precision, --reduction and --accuracy ask for, in this order.
void apply_settings(const CommandLine& line, Evaluator& evaluator);

Reduction chosen_reduction(const CommandLine& line);

/// Whether --set gives this parameter a value.
bool sets_parameter(const CommandLine& line, const std::string& name);

/// An evaluator for the chosen channel, by default the first, of the directory that is the operand.
Evaluator evaluator_for(const CommandLine& line);

/// The size against which an error of the virtual part is measured: max(|finite|, alpha_s / (2 pi) * born).
double virtual_scale(const Evaluator& evaluator, const Result& result);

/// |a - b| / scale; 0 if they are equal, and infinite if one is not a number.
double scaled_difference(double a, double b, double scale);

}  // namespace amplgen::cli
