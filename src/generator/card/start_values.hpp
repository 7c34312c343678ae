// The values that a card and its parameter card give to the inputs of a model.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "generator/card/entries.hpp"
#include "generator/model/definition.hpp"

namespace amplgen {

/// Where each input that is not left at the model's value was set, by its name.
using InputOrigins = std::map<std::string, Location>;

/// Puts the values into `definition`; the card's own come before those of its `param_card`, which is relative to
/// `folder`. Every key that is not among card_keys() must be a run key or name an input. Throws InputError.
InputOrigins set_start_values(ModelDefinition& definition, const CardEntries& entries,
                              const std::filesystem::path& folder, const InputFiles& files,
                              std::vector<std::string>& notes);

}  // namespace amplgen
