#include "generator/card/entries.hpp"

#include <algorithm>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <optional>
#include <sstream>
#include <utility>

#include "text/text_file.hpp"

namespace amplgen {
namespace {

constexpr std::size_t max_card_entries = 2000;
constexpr std::size_t max_card_line_bytes = 10'000;

/// Boost.Program_options knows neither quotes nor line numbers, so it gets one line at a time, under its `[section]`,
/// with each '#' that is within quotes hidden as a zero byte, which decoded text cannot hold.
std::optional<CardEntry> parse_card_line(const std::string& section, std::string line, const Location& where) {
  namespace options = boost::program_options;
  const auto malformed = [&] {
    return InputError(where, "expected 'key = value', but found " + in_quotes(line) + "; a comment starts with '#'");
  };
  std::string hidden = line;
  std::ranges::replace(hidden, '#', '\0');
  std::istringstream stream(section + "\n" + hidden + "\n");
  std::vector<options::option> parsed;
  try {
    parsed = options::parse_config_file(stream, options::options_description(), /*allow_unregistered=*/true).options;
  } catch (const options::error&) {
    throw malformed();
  }
  if (parsed.empty()) return std::nullopt;
  CardEntry entry{std::string(trim(fold_case(plain_punctuation(parsed[0].string_key)))), "", "", where};
  if (entry.key.empty() || entry.key.find('\0') != std::string::npos) throw malformed();
  std::string value = parsed[0].value.at(0);
  std::ranges::replace(value, '\0', '#');
  entry.written = without_quotes(trim_unicode(value));
  entry.value = trim(fold_case(plain_punctuation(entry.written)));
  return entry;
}

}  // namespace

std::vector<std::string> card_keys() {
  return {"process",
          "model",
          "name",
          "order",
          "alpha_s_power",
          "scheme",
          "nf",
          "only_diagrams",
          "exclude_diagrams",
          "exclude",
          "exclude_in_loops",
          "exclude_outside_loops",
          "width_scheme",
          "param_card",
          "card_version"};
}

CardEntries::CardEntries(std::string_view bytes, const std::string& file_name) {
  std::istringstream stream{std::string(bytes)};
  TextFile file(stream, file_name);
  std::string section;
  for (std::string written; file.read_line(written);) {
    const std::string line(trim_unicode(without_comment(written)));
    if (line.empty()) continue;
    const Location where = file.location();
    if (line.size() > max_card_line_bytes)
      throw InputError(where, "the line is longer than the limit of 10000 characters");
    if (line.size() > 2 && line.size() < 64 && line.starts_with('[') && line.ends_with(']')) {
      section = line;
      continue;
    }
    std::optional<CardEntry> entry = parse_card_line(section, line, where);
    if (!entry) throw InputError(where, "expected 'key = value', but found " + in_quotes(line));
    if (const CardEntry* first = find(entry->key); first != nullptr && entry->key != "process") {
      throw InputError(where,
                       in_quotes(entry->key) + " is already set on line " + std::to_string(first->location.line));
    }
    if (entries_.size() >= max_card_entries) throw InputError(where, "the card is past the limit of 2000 keys");
    entries_.push_back(std::move(*entry));
  }
}

const CardEntry* CardEntries::find(std::string_view key) const {
  const auto found = std::ranges::find(entries_, key, &CardEntry::key);
  return found == entries_.end() ? nullptr : &*found;
}

}  // namespace amplgen
