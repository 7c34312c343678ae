// The `key = value` lines of a card, before their meaning is known.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "text/input_error.hpp"

namespace amplgen {

struct CardEntry {
  std::string key;      ///< in lower case
  std::string written;  ///< the value as it is written, without quotes: for names and paths
  std::string value;    ///< the value in lower case, with plain punctuation
  Location location;
};

/// An entry whose key and value are in lower case already.
inline CardEntry plain_entry(const std::string& key, const std::string& value, const Location& where) {
  return {key, value, value, where};
}

/// The keys that every card has, whatever its model.
std::vector<std::string> card_keys();

class CardEntries {
 public:
  /// Reads a card's undecoded bytes. Throws InputError for a malformed line or a repeated key.
  CardEntries(std::string_view bytes, const std::string& file_name);
  /// For a card that another kind of file stands for.
  explicit CardEntries(std::vector<CardEntry> entries) : entries_(std::move(entries)) {}

  /// Null if the card does not have the key.
  [[nodiscard]] const CardEntry* find(std::string_view key) const;
  [[nodiscard]] const std::vector<CardEntry>& all() const { return entries_; }

 private:
  std::vector<CardEntry> entries_;
};

}  // namespace amplgen
