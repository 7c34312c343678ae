#include <algorithm>
#include <cmath>

#include "cross_section/run_card.hpp"
#include "generator/card/run_keys.hpp"
#include "text/words.hpp"

namespace amplgen {
namespace {

std::vector<CardEntry> entries_of_run_keys(std::vector<CardEntry> entries, const Model& model) {
  std::erase_if(entries, [&](const CardEntry& entry) { return !is_run_key(entry.key, model); });
  return entries;
}

double number_in_range(const CardEntry& entry, std::optional<double> value, double least, double most) {
  if (value && *value >= least && *value <= most) return *value;
  throw InputError(entry.location, in_quotes(entry.key) + " must be a number from " + number_text(least) + " to " +
                                       number_text(most) + ", not " + in_quotes(entry.written));
}

}  // namespace

RunEntries::RunEntries(const CardEntries& entries, const Model& model, const std::filesystem::path& card)
    : entries_(entries_of_run_keys(entries.all(), model)), card_{card.string()} {}

void RunEntries::refuse(const std::string& key, const std::string& cause) const {
  throw InputError(find(key) != nullptr ? find(key)->location : card_, cause);
}

double RunEntries::number(const std::string& key, double fallback, double least, double most) const {
  const CardEntry* entry = find(key);
  return entry == nullptr ? fallback : number_in_range(*entry, parse_number(entry->value), least, most);
}

double RunEntries::energy(const std::string& key, double fallback, double least) const {
  const CardEntry* entry = find(key);
  if (entry == nullptr) return fallback;
  std::string_view text = entry->value;
  const double unit = text.ends_with("tev") ? 1000 : 1;
  if (text.ends_with("tev") || text.ends_with("gev")) text.remove_suffix(3);
  std::optional<double> value = parse_number(trim(text));
  if (value) *value *= unit;
  return number_in_range(*entry, value, least, 1e9);
}

std::uint64_t RunEntries::count(const std::string& key, std::uint64_t fallback, std::uint64_t least) const {
  const double value = number(key, static_cast<double>(fallback), static_cast<double>(least), 1e15);
  if (value != std::floor(value))
    refuse(key, in_quotes(key) + " must be a whole number, not " + in_quotes(find(key)->written));
  return static_cast<std::uint64_t>(value);
}

std::size_t RunEntries::choice(const std::string& key, const std::string& word,
                               const std::vector<std::string>& words) const {
  const auto found = std::ranges::find(words, word);
  if (found == words.end()) {
    refuse(key,
           in_quotes(key) + " takes " + join(words, ", ") + ", not " + in_quotes(word) + did_you_mean(word, words));
  }
  return found - words.begin();
}

}  // namespace amplgen
