// The options that choose a channel of a generated library and set up its evaluator.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <vector>

#include "amplgen/evaluator.hpp"
#include "cli/support/command_line.hpp"
#include "generator/build/load.hpp"

namespace amplgen::cli {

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

}  // namespace amplgen::cli
