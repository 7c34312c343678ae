#include "generator/diagrams/selection.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "text/words.hpp"

namespace amplgen {
namespace {

/// The card's entry, unless it lists nothing.
const CardEntry* listed_diagrams(const std::optional<CardEntry>& entry) {
  const bool is_empty =
      !entry || (entry->key == "exclude_diagrams" && (entry->value.empty() || entry->value == "none"));
  return is_empty ? nullptr : &*entry;
}

std::set<int> numbers_of_entry(const CardEntry& entry, const DiagramList& list) {
  try {
    return parse_diagram_numbers(entry.value, list, entry.key);
  } catch (const InputError& error) {
    throw InputError(entry.location, error.what());
  }
}

std::string span_of_numbers(std::size_t first, std::size_t last) {
  return first == last ? std::to_string(first) : fmt::format("{}-{}", first, last);
}

std::string numbering_of(const DiagramList& list) {
  std::vector<std::string> parts;
  if (list.trees > 0) parts.push_back("trees " + span_of_numbers(1, list.trees));
  if (list.trees < list.diagrams.size())
    parts.push_back("loops " + span_of_numbers(list.trees + 1, list.diagrams.size()));
  return join(parts, " and ");
}

/// With ".." as a dash, and no blanks round a dash.
std::string with_tight_ranges(std::string_view text) {
  std::string tight;
  for (const char c : plain_punctuation(text)) {
    const bool is_second_dot = c == '.' && tight.ends_with('.');
    if (is_second_dot) tight.pop_back();
    if (c == '-' || is_second_dot) {
      tight = std::string(trim(tight)) + '-';
    } else if (!tight.ends_with('-') || (c != ' ' && c != '\t')) {
      tight += c;
    }
  }
  return tight;
}

}  // namespace

std::set<int> parse_diagram_numbers(std::string_view text, const DiagramList& list, const std::string& what) {
  const auto refuse = [&](std::string_view word) {
    return InputError(what + " takes diagram numbers and rising ranges, such as '1-4, 9', not " + in_quotes(word));
  };
  std::set<int> numbers;
  for (const std::string& word : split_words(with_tight_ranges(text), " \t,;")) {
    const std::size_t dash = word.find('-');
    const std::optional<int> first = parse_integer(word.substr(0, dash));
    const std::optional<int> last = dash == std::string::npos ? first : parse_integer(word.substr(dash + 1));
    if (!first || !last || *last < *first) throw refuse(word);
    if (*first < 1 || static_cast<std::size_t>(*last) > list.diagrams.size()) {
      throw InputError(fmt::format("{} names diagram {}, but the process has the {}", what, *first < 1 ? *first : *last,
                                   numbering_of(list)));
    }
    for (int number = *first; number <= *last; ++number) numbers.insert(number);
  }
  if (numbers.empty()) throw refuse(text);
  return numbers;
}

std::string diagram_numbers_text(const std::set<int>& numbers) {
  std::vector<std::string> runs;
  int first = 0;
  for (const int number : numbers) {
    if (!numbers.contains(number - 1)) first = number;
    if (!numbers.contains(number + 1)) runs.push_back(span_of_numbers(first, number));
  }
  return join(runs, ", ");
}

bool selects_diagrams(const Request& request, std::size_t channels) {
  const CardEntry* entry = listed_diagrams(request.only_diagrams);
  if (entry == nullptr) entry = listed_diagrams(request.exclude_diagrams);
  if (entry != nullptr && channels > 1) {
    throw InputError(entry->location, fmt::format("{} is ambiguous: the card has {} channels, and each numbers its "
                                                  "diagrams from 1; give this channel a card of its own",
                                                  entry->key, channels));
  }
  return entry != nullptr;
}

std::set<int> dropped_diagrams(const Request& request, const DiagramList& list) {
  const CardEntry* only = listed_diagrams(request.only_diagrams);
  const CardEntry* exclude = listed_diagrams(request.exclude_diagrams);
  if (only == nullptr && exclude == nullptr) return {};
  std::set<int> dropped = exclude != nullptr ? numbers_of_entry(*exclude, list) : std::set<int>{};
  if (only != nullptr) {
    const std::set<int> kept = numbers_of_entry(*only, list);
    for (const Diagram& diagram : list.diagrams) {
      if (!kept.contains(diagram.number)) dropped.insert(diagram.number);
    }
  }
  const Location& where = (only != nullptr ? only : exclude)->location;
  if (dropped.size() == list.diagrams.size()) throw InputError(where, "the card keeps no diagram");
  const auto dropped_trees = std::distance(dropped.begin(), dropped.upper_bound(static_cast<int>(list.trees)));
  if (list.trees > 0 && static_cast<std::size_t>(dropped_trees) == list.trees) {
    throw InputError(where,
                     "the card keeps no tree diagram, so its loops have no Born to interfere with; for the "
                     "whole Born, keep " +
                         span_of_numbers(1, list.trees) + " too");
  }
  return dropped;
}

}  // namespace amplgen
