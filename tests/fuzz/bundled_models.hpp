// Lets a fuzzed card or model name the bundled models and one parameter card, and nothing else on the disk.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "generator/model/statements.hpp"

namespace amplgen {

inline InputFiles files_for_fuzzing() {
  const std::filesystem::path folder = AMPLGEN_SOURCE_DIR "/models";
  std::map<std::filesystem::path, std::optional<std::string>> files{
      {"param_card.dat", "block mass\n5 4.7\n23 91.188\nblock sminputs\n1 132.507\n2 1.16639e-5\ndecay 6 1.5\n"}};
  for (const char* name : {"massless-qcd", "sm", "examples/zprime"})
    files[folder / name] = load_from_disk(folder / name);
  return {folder,
          [files](const std::filesystem::path& path) { return files.contains(path) ? files.at(path) : std::nullopt; }};
}

}  // namespace amplgen
