// What `amplgen model` prints.
#pragma once

#include <filesystem>
#include <string>

namespace amplgen {

/// A model's particles, parameters and vertices, as text or as one JSON document, ending in a line break. It shows
/// all that a card can switch on, with the model's own start values. Throws InputError.
std::string list_model(const std::string& name_or_path, const std::filesystem::path& model_folder, bool json);

}  // namespace amplgen
