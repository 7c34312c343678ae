// The statements of a model file that declare particles and their charges, and the pieces that statements share.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "generator/model/model.hpp"
#include "generator/model/statements.hpp"

namespace amplgen {

/// A statement's words, and then its `key=value` pairs.
struct Attributes {
  std::vector<std::string> words;
  std::map<std::string, std::string> values;
};

/// Throws InputError for a key that is repeated or not among `keys`.
Attributes parse_attributes(const std::string& text, const std::vector<std::string>& keys, const Location& where);

/// `conserved NAME [DESCRIPTION]`
void declare_charge(Model& model, const Statement& statement);

/// `particle NAME [ANTINAME] KEY=VALUE...`
void declare_particle(Model& model, const Statement& statement);

}  // namespace amplgen
