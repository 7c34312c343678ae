// Libraries for tests. They are kept under the build tree, and rebuilt only when amplgen or their card has changed.
#pragma once

#include <filesystem>
#include <string>

#include "amplgen/evaluator.hpp"
#include "generator/build/load.hpp"
#include "support/programs.hpp"

namespace amplgen::test {

/// Runs amplgen on a card with this text, and returns the generated directory. Give each card a `name` of its own.
inline std::string generated_directory(const std::string& name, const std::string& card_text) {
  const Scratch scratch;
  std::string directory = AMPLGEN_BINARY_DIR "/generated/" + name;
  output_of({amplgen_program, save(scratch / (name + ".card"), card_text), "-o", directory});
  return directory;
}

/// For example: Evaluator evaluator(generated_library("quarks", "model = massless-qcd\nprocess = u u~ > d d~\n"));
inline const Library& generated_library(const std::string& name, const std::string& card_text) {
  return load_library(generated_directory(name, card_text));
}

}  // namespace amplgen::test
